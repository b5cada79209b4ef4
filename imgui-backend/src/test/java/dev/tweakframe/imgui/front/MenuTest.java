package dev.tweakframe.imgui.front;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.menu.Menus.separator;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.menu.MenuBar;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuTest extends Driven {
    private final List<String> events = new ArrayList<>();

    private Runnable note(String event) {
        return () -> events.add(event);
    }

    @Test
    void itemsRunFromSubmenusAndShortcuts() {
        overlay.menuBar(menu(
                "File",
                item("New", note("new")).shortcut("Ctrl+Shift+N"),
                separator(),
                menu("Recent", item("One", note("one")))));
        user.menu("File", "Recent").screenshot("menu");
        user.pick("One").press("Ctrl+N").press("Ctrl+Shift+N");
        assertThat(events).containsExactly("one", "new");
    }

    @Test
    void aShortcutDoesNotFireWhileTextIsTyped() {
        overlay.menuBar(menu("M", item("Go", note("go")).shortcut("G")));
        overlay.open("D", Spec.of(field("T", "")));
        user.click("T", 0).press("G").press("Enter");
        assertThat(events).isEmpty();
        user.press("G");
        assertThat(events).containsExactly("go");
    }

    @Test
    void ticksEnableOtherItems() {
        MenuBar bar = overlay.menuBar(menu(
                "View",
                item("Grid", note("on")).offAction(note("off")).key("grid").ticked(),
                item("Snap", note("snap")).requires("grid").shortcut("F2")));
        assertThat(user.isTicked("View", "Grid")).isTrue();
        user.menu("View", "Snap")
                .menu("View", "Grid")
                .menu("View", "Snap")
                .press("Escape")
                .press("F2");
        assertThat(bar.isTicked("grid")).isFalse();
        assertThat(events).containsExactly("snap", "off");

        bar.setTicked("grid", true);
        assertThat(user.isTicked("View", "Grid")).isTrue();
        bar.switchTo("grid", false);
        bar.switchTo("grid", true);
        assertThat(events).containsExactly("snap", "off", "off", "on");
    }

    @Test
    void aMalformedDesignThrowsWhereItIsBuilt() {
        MenuItem keyed = item("A", () -> {}).key("a");
        assertThatThrownBy(() -> overlay.menuBar(menu("M", keyed, keyed)))
                .hasMessage("Menu entry \"A\": another item has the key \"a\"");
        assertThatThrownBy(() -> overlay.menuBar(menu("M", keyed.requires("b"))))
                .hasMessageContaining("requires the key \"b\", which no item has");
        assertThatThrownBy(() -> keyed.shortcut("Ctrl+Spcae")).hasMessageContaining("Nearest: \"Space\"");
    }

    @Test
    void anItemWithADialogsKeyFollowsItAndRaisesIt() {
        Runnable open = () -> overlay.open("tools", Spec.of(field("A", 1)));
        overlay.menuBar(menu("M", item("Item", open).key("tools")));
        open.run();
        Dialog other = overlay.open("other", Spec.of(field("B", 1)));
        assertThat(user.isTicked("M", "Item")).isTrue();
        user.menu("M", "Item").press("Escape");
        assertThat(other.isOpen()).isTrue();
        assertThat(overlay.dialog("tools")).isEmpty();
        assertThat(user.isTicked("M", "Item")).isFalse();
    }

    @Test
    void withAnOffActionAClickRunsThat() {
        overlay.menuBar(menu(
                "M",
                item("Item", () -> overlay.inspect("k", new int[1])).key("k").offAction(note("off"))));
        user.menu("M", "Item").menu("M", "Item");
        assertThat(events).containsExactly("off");
        assertThat(user.isTicked("M", "Item")).as("its dialog is still open").isTrue();
    }

    @Test
    void aDialogItemOpensAndClosesAndKeepsItsValues() {
        overlay.menuBar(menu("M", dialogItem("Spawn", Spec.of(field("Count", 1)))));
        user.menu("M", "Spawn").type("Count", "5").menu("M", "Spawn");
        assertThat(user.windows()).doesNotContain("Spawn");
        assertThat(user.menu("M", "Spawn").shown("Count")).isEqualTo("5");
    }

    @Test
    void openingAnOpenKeyGivesThatDialog() {
        Dialog first = overlay.open("k", Spec.of(field("A", 1)).title("Title"));
        assertThat(overlay.inspect("k", new int[1]))
                .isSameAs(first)
                .isSameAs(overlay.dialog("k").orElseThrow());
        assertThat(user.windows()).containsExactlyInAnyOrder("menu bar", "Title");
    }

    @Test
    void theHomePanelIsColouredAndStays() {
        overlay.home(Spec.of(
                text("Hello").tint("#102030").sameLine(),
                button("Go", note("go")).tint("red")));
        overlay.status("All well");
        user.click("Go").press("Escape");
        assertThat(user.colorOf("Hello")).isEqualTo(Theme.rgb(0x102030));
        assertThat(user.texts("menu bar")).contains("All well");
        assertThat(events).containsExactly("go");
    }

    @Test
    void quitAsksOnceAndThenShutsDown() {
        overlay.onQuit(note("quit"));
        overlay.quit();
        overlay.quit();
        user.click("No");
        assertThat(user.windows()).containsExactly("menu bar");
        assertThat(events).isEmpty();
        overlay.quit();
        user.click("Yes");
        assertThat(events).containsExactly("quit");
    }
}
