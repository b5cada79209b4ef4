package dev.tweakframe.imgui.internal.host;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.imgui.testing.Xvfb;
import dev.tweakframe.spec.Spec;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real dialogs at other scales, in other window sizes and in other scripts. */
class OverlayDisplayTest {
    @AutoClose
    private final Xvfb server = Xvfb.start();

    private final Hero hero = new Hero();
    private Stage stage;
    private Overlay overlay;

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2})
    void dialogsAreSizedAndHitAtTheDesktopsScale(double scale) {
        server.setContentScale(scale);
        play(user -> {
            overlay.open("Staged", new Hero().spec().staged());
            overlay.status("Scale " + scale);
            user.settle().in("Hero").click("Flying").type("Speed", "12");

            assertThat(hero.flying).isTrue();
            assertThat(hero.speed).isEqualTo(12);
            assertThat((double) user.control("Speed", 0).height()).isCloseTo(21 * scale, withinPercentage(5));
            stage.window.picture().save("scale-" + scale);
        });
    }

    @Test
    void openDialogsFollowAChangeOfScaleAndComeBackTheSame() {
        play(user -> {
            Picture before = stage.window.picture();
            float width = user.sight().window("Hero").width();
            overlay.display().scale(2);
            assertThat(user.settle().sight().window("Hero").width()).isEqualTo(2 * width);

            overlay.display().scale(1);
            user.settle();
            assertThat(stage.window.picture().differences(before)).isZero();

            overlay.display().scale(1.5);
            user.settle().click("Flying");
            assertThat(hero.flying).isTrue();
        });
    }

    @Test
    void afterAShrinkADialogCanStillBeReached() {
        play(user -> {
            Area at = user.sight().window("Hero");
            user.drag(new Area(at.x() + 150, at.y() + 10, 0, 0), 400, 380);
            assertThat(user.sight().window("Hero").y()).isGreaterThan(380);

            glfwSetWindowSize(stage.handle, 260, 180);
            user.settle().click("Flying");
            stage.window.picture().save("shrunk");
            user.closeWindow("Hero");

            assertThat(hero.flying).isTrue();
            assertThat(user.windows()).doesNotContain("Hero");
        });
    }

    @Test
    void anAddedFontShowsInDialogsThatAreAlreadyOpen() {
        Path droid = Needs.cjkFont();

        play(user -> {
            overlay.open("世界", Spec.of(field("重力加速度", 9.81), field("なまえ", hero, "name"), field("Сила Ω", 1)));
            assertThat(pictureOf("勇者", user).differences(pictureOf("魔王", user))).isZero();

            overlay.display().addFont(droid);

            assertThat(pictureOf("勇者", user).differences(pictureOf("魔王", user))).isPositive();
            stage.window.picture().save("dialog-cjk");
        });
    }

    private Picture pictureOf(String name, Operator user) {
        hero.name = name;
        user.settle();
        return stage.window.picture();
    }

    private void play(Consumer<Operator> scenario) {
        try (Stage opened = new Stage(GlWindow.on(server, 760, 720));
                Operator user = new Operator(server, this::frame);
                Overlay attached = Overlay.attach(opened.handle)) {
            stage = opened;
            overlay = attached;
            overlay.open("Hero", hero.spec());
            scenario.accept(user.perform(mouse -> mouse.move(750, 710)));
        }
    }

    private void frame() {
        stage.frame();
        overlay.render();
    }
}
