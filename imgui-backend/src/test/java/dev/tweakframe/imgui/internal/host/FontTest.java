package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Needs;
import imgui.ImGui;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontTest {
    private static final String BUILT_IN = "Łódź ğș Việt Ωμέγα Жизнь\n…•–—°±×µ−∞‹›";
    private static final String CJK = "重力 ひらがな";

    @AutoClose
    private final Stage stage = new Stage(GlWindow.offscreen(640, 480));

    private final Panel panel = stage.attach();

    @ParameterizedTest
    @CsvSource({"1, 15", "1.5, 23", "2, 30"})
    void latinGreekAndCyrillicAreRasterisedAtTheScale(double scale, int size) {
        stage.settle();
        panel.host.display().scale(scale);

        assertThat(missing(BUILT_IN)).isEmpty();
        assertThat(panel.fontSize).isEqualTo(size);
        assertThat(stage.window.picture().save("font-" + scale).drawn()).isGreaterThan(170L * size * size);
        assertThat(panel.faults).isEmpty();
    }

    @Test
    void glyphsAdvanceByWholePixels() {
        float[] width = new float[1];
        panel.extra = () -> width[0] = ImGui.getFont().calcTextSizeAX(ImGui.getFontSize(), 999, 0, "-12.5e3");
        stage.settle();

        assertThat(width[0]).isPositive().isEqualTo((float) Math.round(width[0]));
    }

    @Test
    void anAddedFontFillsTheGaps() {
        Path droid = Needs.cjkFont();
        assertThat(missing(CJK)).isEqualTo("重力ひらがな");

        panel.host.display().addFont(droid);

        assertThat(missing(BUILT_IN + "\n" + CJK)).isEmpty();
        assertThat(panel.faults).isEmpty();
        stage.window.picture().save("font-cjk");
    }

    @Test
    void aDamagedFontIsReportedOnceAndRobotoStays(@TempDir Path folder) throws IOException {
        panel.host.display().addFont(Files.writeString(folder.resolve("cut.otf"), "OTTO and no more"));

        assertThat(missing(BUILT_IN)).isEmpty();
        assertThat(panel.faults).singleElement().asString().contains("cut.otf", "damaged");
    }

    @Test
    void badArgumentsAreRefusedByName(@TempDir Path folder) throws IOException {
        var display = panel.host.display();
        Path text = Files.writeString(folder.resolve("notes.txt"), "Plain text");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.addFont(text))
                .withMessageContaining("notes.txt is not a TrueType");
        assertThatThrownBy(() -> display.addFont(folder.resolve("gone.ttf")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("gone.ttf");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.scale(Double.NaN))
                .withMessageContaining("from 0.5 to 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> display.toggleKey(1000))
                .withMessageContaining("not a GLFW key");
    }

    /** Draws the text, and returns those of its characters that have no glyph. */
    private String missing(String text) {
        String[] missing = new String[1];
        panel.extra = () -> {
            ImGui.textUnformatted(text);
            missing[0] = text.chars()
                    .filter(c -> c != '\n' && ImGui.getFont().findGlyphNoFallback(c).ptr == 0)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
        };
        stage.settle();
        return missing[0];
    }
}
