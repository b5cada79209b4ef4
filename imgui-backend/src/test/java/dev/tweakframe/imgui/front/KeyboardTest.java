package dev.tweakframe.imgui.front;

import static dev.tweakframe.menu.Menus.*;
import static dev.tweakframe.spec.Fields.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everything without a mouse. */
class KeyboardTest extends Driven {
    private final List<String> done = new ArrayList<>();

    private Dialog form() {
        Dialog dialog = overlay.open(
                "Form",
                Spec.of(
                        text("Read me"),
                        field("Speed", 2.5).range(0, 10).tooltip("In metres a second"),
                        field("Alive", false),
                        field("Fruit", "Apple").options("Apple", "Banana", "Blueberry", "Cherry", "Вишня"),
                        field("Size", "S").options("S", "M").radio(),
                        field("At", new Vector3f(1, 2, 3)),
                        group("More", field("Lives", 3)).collapsed(),
                        button("Go", () -> done.add("Go"))));
        user.frames(2).press("Ctrl+T");
        return dialog;
    }

    private List<String> visit(String key, int times) {
        List<String> seen = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            seen.add(user.press(key).focused());
        }
        return seen;
    }

    @Test
    void tabVisitsEveryControlAndGoesRound() {
        form();
        assertThat(user.focused()).isEqualTo("Speed 2.500");
        user.screenshot("focus");
        assertThat(visit("Tab", 10))
                .containsExactly(
                        "Alive",
                        "Fruit Apple",
                        "Size S",
                        "Size S M",
                        "At 1",
                        "At 1.000 2",
                        "At 1.000 2.000 3",
                        "More",
                        "Go",
                        "Speed 2.5");
        assertThat(visit("Shift+Tab", 2)).containsExactly("Go", "More");
    }

    @Test
    void theArrowsGoByLinesAndEnterOrSpacePresses() {
        Dialog dialog = form();
        assertThat(user.press("Up").focused()).isEqualTo("Read me");
        user.press("Down").press("Right", 3).press("Left");
        user.press("Down").press("Space");
        user.press("Down", 2).press("Right").press("Enter");
        user.press("Down").press("Right").press("Enter").write("9").press("Enter");
        user.press("Down").press("Right").press("Down").press("Right");
        assertThat(user.press("Up").press("Left").texts()).doesNotContain("Lives");
        user.press("End").press("Enter");

        assertThat(List.of(dialog.get("Speed"), dialog.get("Alive"), dialog.get("Size"), dialog.get("Lives")))
                .containsExactly(2.7, true, "M", 4);
        assertThat(dialog.get("At")).isEqualTo(new Vector3f(1, 2, 9));
        assertThat(done).containsExactly("Go");
    }

    @Test
    void aHeldArrowIsOneEntryOfTheUndoHistory() {
        Dialog dialog = form();
        user.key("Right", true).frames(40).key("Right", false);
        assertThat(dialog.get("Speed", double.class)).isGreaterThan(3);
        user.press("Ctrl+Z");
        assertThat(dialog.get("Speed")).isEqualTo(2.5);
    }

    @Test
    void aTooltipShowsOnceTheFocusRests() {
        form();
        assertThat(user.frames(70).texts("tooltip")).containsExactly("In metres a second");
    }

    @Test
    void aDropDownFindsAnOptionByItsFirstLetters() {
        Dialog dialog = form();
        user.press("Down", 2).press("Enter").write("bl").screenshot("type-ahead");
        assertThat(user.press("Enter").shown("Fruit")).isEqualTo("Blueberry");
        assertThat(user.press("Space")
                        .write("b")
                        .write("b")
                        .write("b")
                        .press("Enter")
                        .shown("Fruit"))
                .isEqualTo("Banana");
        assertThat(user.press("Enter").write("ви").press("Up").press("Enter").shown("Fruit"))
                .isEqualTo("Cherry");
        assertThat(user.press("Enter").press("Home").press("Escape").focused()).isEqualTo("Fruit Cherry");
        assertThat(dialog.isOpen()).isTrue();
    }

    @Test
    void aRowsMenuOpensUnderTheFocus() {
        Dialog dialog = form();
        user.press("Right").press("Shift+F10").screenshot("row-menu-by-key");
        assertThat(user.focused()).isEqualTo("Reset");
        assertThat(user.press("Enter").focused()).isEqualTo("Speed 2.500");
        assertThat(dialog.isOpen()).isTrue();
    }

    @Test
    void theFocusScrollsThroughAMillionRows() {
        int[] numbers = new int[1_000_000];
        overlay.inspect("List", numbers);
        user.frames(2).press("Ctrl+T").press("Down", 42);
        assertThat(user.focused()).isEqualTo("[40] 0");
        assertThat(user.press("PageDown").focused()).matches("\\[6\\d] 0");
        assertThat(user.press("End").press("Right").focused()).isEqualTo("[999999] 1");
        assertThat(user.press("Tab").focused()).isEqualTo("Filter");
        assertThat(user.press("Down").press("Down").focused()).isEqualTo("[0] 0");
    }

    static final class Node {
        int value;
        Node next;
    }

    @Test
    void rightAndLeftOpenAndCloseATreeRowAndThePaletteMovesTheFocus() {
        Node root = new Node();
        root.next = new Node();
        overlay.inspect("Tree", root);
        user.frames(2)
                .press("Ctrl+T")
                .press("Down")
                .press("Right")
                .press("Down")
                .press("Right");
        assertThat(root.next.value).isOne();
        assertThat(user.press("Up").press("Left").texts("Tree")).containsOnlyOnce("value");

        user.press("Ctrl+T")
                .press("Ctrl+P")
                .write("next.value")
                .frames(5)
                .press("Enter")
                .frames(5)
                .press("Right");
        assertThat(root.next.value).isEqualTo(2);
    }

    @Test
    void menusAreWalkedWithTheArrowsWhereverThePointerLies() {
        overlay.menuBar(
                menu(
                        "File",
                        item("Off", () -> {}).requires("never"),
                        item("New", () -> done.add("New")),
                        menu("Recent", item("One", () -> done.add("One")), item("Two", () -> done.add("Two")))),
                menu("Edit", item("Never", () -> {}).key("never")));
        user.moveTo(20, 10).press("Ctrl+T");
        assertThat(user.focused()).isEqualTo("File");
        assertThat(user.press("Down").focused()).isEqualTo("New");
        assertThat(user.press("Right").focused()).isEqualTo("Never");
        assertThat(user.press("Left").press("Up").press("Right").focused()).endsWith("One");
        user.screenshot("menu-by-key");
        assertThat(user.press("Left").texts()).contains("Recent").doesNotContain("One");
        assertThat(user.press("Escape").focused()).isEqualTo("File");
        user.press("Enter").press("Down").press("Enter").press("Down").press("Enter");

        assertThat(done).containsExactly("Two");
        assertThat(user.windows()).containsExactly("menu bar");
        assertThat(user.focused()).isEmpty();
    }

    @Test
    void f6GoesRoundTheWindowsAndTheMenuBar() {
        overlay.open("First", Spec.of(field("A", true)));
        overlay.open("Second", Spec.of(field("B", true)));
        user.frames(2).press("Ctrl+T");
        assertThat(visit("F6", 3)).containsExactly("B", "Tools", "A");
        assertThat(user.press("F10").focused()).isEqualTo("Tools");
        assertThat(user.press("Escape").focused()).isEqualTo("A");
        assertThat(user.press("Escape").focused()).isEqualTo("B");
        assertThat(user.press("Ctrl+T").focused()).isEmpty();
        assertThat(user.press("Escape").windows()).containsOnly("menu bar", "Second");
    }

    @Test
    void altWithTheArrowsMovesAndResizesAWindow() {
        form();
        Area before = user.sight().window("Form");
        user.press("Alt+Right", 2).press("Alt+Down").press("Shift+Alt+Up");
        assertThat(user.sight().window("Form"))
                .isEqualTo(new Area(before.x() + 50, before.y() + 25, before.width(), before.height() - 25));
    }

    @Test
    void enterPressesTheButtonWithTheFocusAndNotTheDefault() {
        form();
        var answer = overlay.boxes().confirm("Sure?");
        assertThat(user.frames(3).press("Right").focused()).endsWith("No");
        user.press("Enter");
        assertThat(answer).isCompletedWithValue(false);
        assertThat(user.frames(3).focused()).isEqualTo("Speed 2.500");
    }

    @Test
    void aFileIsPickedFromTheList(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("a.json"));
        Path second = Files.createFile(folder.resolve("b.json"));
        var answer = overlay.boxes()
                .openFile("Presets", "*.json", folder.resolve("x.json").toString());
        user.untilShown("b.json").press("Up");
        assertThat(user.focused()).isEqualTo("b.json");
        user.press("Enter").press("Enter").until(answer::isDone);
        assertThat(answer).isCompletedWithValue(Optional.of(second));
    }

    @Test
    void escapeClosesAPopupOfRawImGuiBeforeItsDialog() {
        boolean[] listIsOpen = {false};
        overlay.open("D", Spec.of(custom(() -> {
            listIsOpen[0] = ImGui.beginCombo("##list", "one");
            if (listIsOpen[0]) {
                ImGui.selectable("one");
                ImGui.endCombo();
            }
        })));
        Area window = user.frames(3).sight().window("D");
        user.click(new Area(window.x() + 40, window.y() + 40, 0, 0));
        assertThat(listIsOpen).containsExactly(true);

        assertThat(user.press("Escape").windows()).contains("D");
        assertThat(listIsOpen).containsExactly(false);
        assertThat(user.press("Escape").windows()).doesNotContain("D");
    }

    @Test
    void rawImGuiIsEnteredWithEnterAndLeftWithEscape() {
        Dialog dialog = overlay.open(
                "Raw",
                Spec.of(
                        custom(() -> {
                            for (String label : List.of("One", "Two")) {
                                if (ImGui.button(label)) {
                                    done.add(label);
                                }
                            }
                        }),
                        field("After", true)));
        user.frames(3)
                .press("Ctrl+T")
                .press("Enter")
                .frames(3)
                .press("Down")
                .press("Space")
                .screenshot("raw-by-key");
        assertThat(done).containsExactly("Two");
        assertThat(user.press("Escape").press("Down").focused()).isEqualTo("After");
        assertThat(dialog.isOpen()).isTrue();
        assertThat(ImGui.getIO().getConfigFlags()).isZero();
    }
}
