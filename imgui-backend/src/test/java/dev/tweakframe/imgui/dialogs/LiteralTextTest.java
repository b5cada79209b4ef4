package dev.tweakframe.imgui.dialogs;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that ImGui would take for a format or an id is shown as it is, wherever it goes. */
@ParameterizedClass
@ValueSource(strings = {"100% done %s%n", "a##b", "a###b", "#", ""})
class LiteralTextTest extends Driven {
    private final String text;

    LiteralTextTest(String text) {
        this.text = text;
    }

    @Test
    void inADialog() {
        overlay.open(
                        text,
                        Spec.of(
                                field(text, text),
                                text(text),
                                button(text, () -> {}),
                                group(
                                        "Group",
                                        field("Unit", 1).unit(text),
                                        group(text, field("Tip", 1).tooltip(text))),
                                field("Choice", text).options(text, "other"),
                                field("Radio", text).options(text, "else").radio()))
                .status(text);
        assertThat(user.texts(text)).filteredOn(text::equals).hasSize(text.isEmpty() ? 7 : 8);
        assertThat(user.shown("Unit")).isEqualTo(("1 " + text).strip());
        assertThat(user.tooltip("Tip")).isEqualTo(text);
        assertThat(user.click("Choice", 0).texts("popup")).containsExactly(text, "other");
    }

    @Test
    void inMessages() {
        var unused = overlay.boxes().about(text, text);
        unused = overlay.boxes().error(text);
        overlay.open("D", Spec.of(field("On", false).validate(change -> text)));
        assertThat(user.texts(text)).contains(text);
        assertThat(user.texts("Error")).contains(text);
        assertThat(user.click("On").texts("D")).contains(text);
    }

    /** ImGui draws menus and titles itself, so it is their pixels that count. */
    @Test
    void inWhatImGuiDrawsItself() {
        int[] clicks = new int[2];
        overlay.menuBar(
                menu("M", item(text, () -> clicks[0]++), item("b", () -> clicks[1]++)),
                menu(text, item("x", () -> {})));
        user.menu("M", text).menu("M", "b");
        assertThat(clicks).containsExactly(1, 1);

        int without = user.frames(2).vertices();
        overlay.menuBar(menu("M", item("x", () -> {})), menu("", item("x", () -> {})));
        assertThat(without - user.frames(2).vertices()).isEqualTo(quads());

        Dialog untitled = overlay.open("D", Spec.of().title(""));
        int bare = user.frames(3).vertices();
        untitled.close();
        overlay.open("D", Spec.of().title(text));
        assertThat(user.frames(3).vertices() - bare).isEqualTo(quads());
    }

    private int quads() {
        return 4 * text.replace(" ", "").length();
    }

    @Test
    void twoDialogsWithOneTitleAreTwoWindows() {
        Dialog first = overlay.open("1", Spec.of(field("A", 1)).title(text));
        Dialog second = overlay.open("2", Spec.of(field("B", 1)).title(text));
        user.type("A", "2").type("B", "3");
        assertThat(List.of(first.get("A"), second.get("B"))).containsExactly(2, 3);
    }
}
