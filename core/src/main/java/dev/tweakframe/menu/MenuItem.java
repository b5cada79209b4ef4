package dev.tweakframe.menu;

import dev.tweakframe.internal.handle.Handle;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.menu.design.MenuEntry;
import dev.tweakframe.internal.menu.design.Shortcut;
import java.util.List;
import java.util.Objects;

/**
 * A menu, an item or a separator. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * item("Grid", grid::show).offAction(grid::hide).key("grid").ticked().shortcut("Ctrl+G");
 * }</pre>
 */
@SuppressWarnings("exports") // the superclass has no members for the program
public final class MenuItem extends Handle<MenuEntry> {
    MenuItem(MenuEntry entry) {
        super(entry);
    }

    /**
     * {@return this item with a unique key, which makes it tickable} If a dialog is opened under the same key, the item
     * is ticked exactly while that is open, and without an off-action a click only raises the dialog.
     */
    public MenuItem key(String key) {
        return new MenuItem(Handles.open(this).withKey(Objects.requireNonNull(key)));
    }

    /** {@return this item, ticked at first} Its action does not run for that. A dialog item's dialog opens. */
    public MenuItem ticked() {
        return new MenuItem(Handles.open(this).withTick());
    }

    /** {@return this item with an action for when it is unticked} Without one, its action runs both ways. */
    public MenuItem offAction(Runnable action) {
        return new MenuItem(Handles.open(this).withOffAction(Objects.requireNonNull(action)));
    }

    /** {@return this item or menu, enabled only while the items with these keys are all ticked} */
    public MenuItem requires(String... keys) {
        return new MenuItem(Handles.open(this).withRequired(List.of(keys)));
    }

    /**
     * {@return this item with a keyboard shortcut, such as {@code "Ctrl+Shift+S"} or {@code "F5"}} Ctrl is Cmd on macOS.
     *
     * @throws IllegalArgumentException if it names no key
     */
    public MenuItem shortcut(String shortcut) {
        return new MenuItem(Handles.open(this).withShortcut(Shortcut.parse(shortcut)));
    }
}
