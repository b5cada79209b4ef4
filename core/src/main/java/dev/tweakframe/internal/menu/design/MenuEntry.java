package dev.tweakframe.internal.menu.design;

import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of a menu design. A dialog item has a blueprint in place of an action. */
public record MenuEntry(
        Kind kind,
        String label,
        List<MenuEntry> children,
        @Nullable Runnable action,
        @Nullable DialogDefinition dialog,
        @Nullable Runnable offAction,
        @Nullable String key,
        boolean ticked,
        List<String> required,
        @Nullable Shortcut shortcut) {
    public enum Kind {
        MENU,
        ITEM,
        SEPARATOR
    }

    public static MenuEntry menu(String label, List<MenuEntry> children) {
        return new MenuEntry(
                Kind.MENU, Objects.requireNonNull(label), children, null, null, null, null, false, List.of(), null);
    }

    public static MenuEntry item(String label, @Nullable Runnable action, @Nullable DialogDefinition dialog) {
        String key = dialog == null ? null : label;
        return new MenuEntry(
                Kind.ITEM, Objects.requireNonNull(label), List.of(), action, dialog, null, key, false, List.of(), null);
    }

    public static MenuEntry separator() {
        return new MenuEntry(Kind.SEPARATOR, "", List.of(), null, null, null, null, false, List.of(), null);
    }

    public MenuEntry withKey(String key) {
        return new MenuEntry(
                item("a key"), label, children, action, dialog, offAction, key, ticked, required, shortcut);
    }

    public MenuEntry withTick() {
        return new MenuEntry(item("a tick"), label, children, action, dialog, offAction, key, true, required, shortcut);
    }

    public MenuEntry withOffAction(Runnable offAction) {
        return new MenuEntry(
                item("an off-action"), label, children, action, dialog, offAction, key, ticked, required, shortcut);
    }

    public MenuEntry withRequired(List<String> required) {
        return new MenuEntry(kind, label, children, action, dialog, offAction, key, ticked, required, shortcut);
    }

    public MenuEntry withShortcut(Shortcut shortcut) {
        return new MenuEntry(
                item("a shortcut"), label, children, action, dialog, offAction, key, ticked, required, shortcut);
    }

    private Kind item(String feature) {
        if (kind != Kind.ITEM) {
            throw malformed("only an item can have " + feature);
        }
        return kind;
    }

    public IllegalArgumentException malformed(String cause) {
        return new IllegalArgumentException("Menu entry " + Texts.quote(label) + ": " + cause);
    }
}
