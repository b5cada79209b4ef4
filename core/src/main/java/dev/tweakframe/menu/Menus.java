package dev.tweakframe.menu;

import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.menu.design.MenuEntry;
import dev.tweakframe.spec.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Makes the entries of a menu bar. Labels are literal text. Meant for a static import.
 *
 * <pre>{@code
 * overlay.menuBar(
 *         menu("File", item("Save", game::save).shortcut("Ctrl+S"), separator(), item("Exit", overlay::quit)),
 *         menu("Dialogs", dialogItem("Player", player)));
 * }</pre>
 */
public final class Menus {
    private Menus() {}

    /** {@return a menu, or a submenu if it is inside another} */
    public static MenuItem menu(String label, MenuItem... items) {
        return menu(label, Arrays.asList(items));
    }

    /** {@return a menu of the items in a list} */
    public static MenuItem menu(String label, List<MenuItem> items) {
        return new MenuItem(
                MenuEntry.menu(label, items.stream().map(Handles::open).toList()));
    }

    /** {@return an item that runs an action} */
    public static MenuItem item(String label, Runnable action) {
        return new MenuItem(MenuEntry.item(label, Objects.requireNonNull(action, "action"), null));
    }

    /** {@return an item that opens and closes a dialog, and is ticked while that is open} Its label is the dialog's key. */
    public static MenuItem dialogItem(String label, Spec dialog) {
        return new MenuItem(MenuEntry.item(label, null, Handles.open(dialog)));
    }

    /** {@return a line between items} */
    public static MenuItem separator() {
        return new MenuItem(MenuEntry.separator());
    }
}
