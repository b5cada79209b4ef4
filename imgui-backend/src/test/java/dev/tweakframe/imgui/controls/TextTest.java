package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest extends Driven {
    private Dialog open(Field<?> field) {
        return overlay.open("D", Spec.of(field));
    }

    @Test
    void longTextIsNotCut() {
        Dialog dialog = open(field("T", "x".repeat(5000)));
        user.click("T", 0).press("End").write("y").press("Enter");
        assertThat(dialog.get("T")).isEqualTo("x".repeat(5000) + "y");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a😀b👍🏽",
                "日本語",
                "Größe Ελλάδα Москва",
                "nul\0inside",
                "half \uD83D pair",
                "\uE000\uFFFD",
                "tab\there\r"
            })
    void whatCannotBeDrawnSurvivesAnEdit(String text) {
        Dialog dialog = open(field("T", text));
        user.click("T", 0).press("Home").write("!").press("Enter");
        assertThat(dialog.get("T")).isEqualTo("!" + text);
    }

    @Test
    void aPastedEmojiArrivesWhole() {
        Dialog dialog = open(field("T", "😀"));
        user.clipboard("🚀 go").click("T", 0).press("End").press("Ctrl+V").press("Enter");
        assertThat(dialog.get("T")).isEqualTo("😀🚀 go");
    }

    @Test
    void anEmojiCanBeCutAndPastedElsewhere() {
        Dialog dialog = overlay.open("D", Spec.of(field("From", "a😀b"), field("To", "")));
        user.click("From", 0).press("Ctrl+X").press("Enter");
        assertThat(user.clipboard()).isEqualTo("a😀b");
        user.click("To", 0).press("Ctrl+V").press("Enter");
        assertThat(List.of(dialog.get("From"), dialog.get("To"))).containsExactly("", "a😀b");
    }

    @Test
    void enterBreaksTheLineInMultilineText() {
        Dialog dialog = open(field("T", "one").multiline());
        user.click("T", 0).press("End").press("Enter").write("two").clickScene();
        assertThat(dialog.get("T")).isEqualTo("one\ntwo");
    }

    @Test
    void maskedTextIsNeverDrawn() {
        Dialog dialog = open(field("T", "secret").masked());
        user.type("T", "hunter")
                .menu("Tools", "History")
                .menu("Tools", "Changes")
                .click("Copy as Java");
        assertThat(dialog.get("T")).isEqualTo("hunter");
        assertThat(user.texts() + user.clipboard()).doesNotContain("secret", "hunter");
    }

    @Test
    void aTypeableDropDownTakesBoth() {
        Dialog dialog = open(field("T", "alpha").options("alpha", "beta").typeable());
        user.click("T", 1).pick("beta");
        assertThat(dialog.get("T")).isEqualTo("beta");
        user.type("T", "gamma");
        assertThat(dialog.get("T")).isEqualTo("gamma");
    }
}
