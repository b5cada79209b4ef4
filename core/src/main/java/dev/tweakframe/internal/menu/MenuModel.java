package dev.tweakframe.internal.menu;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.menu.design.MenuEntry;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.menu.MenuBar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A menu design with the state of its ticks. */
public final class MenuModel implements MenuBar {
    /** One entry of the design. {@code path} is the labels that lead to it. */
    public final class Item {
        private final MenuEntry entry;
        private final String path;
        private final List<Item> children;
        private final @Nullable Item parent;
        private volatile boolean ticked;

        /** Whether a dialog has been open under its key. From then on the tick is the dialog's. */
        private volatile boolean followsDialog;

        private Item(MenuEntry entry, @Nullable Item parent) {
            this.entry = entry;
            this.parent = parent;
            path = parent == null ? entry.label() : parent.path + " › " + entry.label();
            ticked = entry.ticked();
            followsDialog = entry.dialog() != null;
            all.add(this);
            children = entry.children().stream()
                    .map(child -> new Item(child, this))
                    .toList();
        }

        public MenuEntry entry() {
            return entry;
        }

        public String path() {
            return path;
        }

        public List<Item> children() {
            return children;
        }

        public boolean isTicked() {
            return dialog() != null || (ticked && !followsDialog);
        }

        public boolean isEnabled() {
            for (int i = 0; i < entry.required().size(); i++) {
                if (!MenuModel.this.isTicked(entry.required().get(i))) {
                    return false;
                }
            }
            return parent == null || parent.isEnabled();
        }

        /** The open dialog that has this item's key. */
        private @Nullable DialogModel dialog() {
            return entry.key() == null ? null : dialogs.find(entry.key());
        }

        public void click() {
            DialogModel dialog = dialog();
            if (dialog != null && entry.offAction() == null && entry.dialog() == null) {
                dialog.raise();
            } else if (entry.key() == null) {
                run(entry.action());
            } else {
                switchTo(!isTicked(), true);
            }
        }

        private void switchTo(boolean on, boolean act) {
            DialogModel dialog = dialog();
            if (on == isTicked()) {
                return;
            }
            ticked = on;
            if (on && entry.dialog() != null && entry.key() != null) {
                dialogs.open(entry.key(), entry.dialog());
            }
            boolean offActionDecides = act && entry.offAction() != null && entry.dialog() == null;
            if (dialog != null && !offActionDecides) {
                dialog.close();
            }
            if (act) {
                run(on || (entry.offAction() == null && dialog == null) ? entry.action() : entry.offAction());
            }
        }

        private void run(@Nullable Runnable action) {
            if (action != null) {
                dialogs.faults().guard("The menu item " + Texts.quote(entry.label()), action);
            }
        }
    }

    private final Dialogs dialogs;
    private final List<Item> all = new ArrayList<>();
    private final Map<String, Item> byKey = new HashMap<>();
    private final List<Item> menus;

    /** @throws IllegalArgumentException if the design is malformed */
    public MenuModel(List<MenuEntry> design, Dialogs dialogs) {
        this.dialogs = dialogs;
        menus = design.stream().map(entry -> new Item(entry, null)).toList();
        Set<Shortcut> shortcuts = new HashSet<>();
        for (Item item : all) {
            MenuEntry entry = item.entry;
            if (entry.key() != null && byKey.put(entry.key(), item) != null) {
                throw entry.malformed("another item has the key " + Texts.quote(entry.key()));
            }
            if (entry.shortcut() != null && !shortcuts.add(entry.shortcut())) {
                throw entry.malformed("another item has the shortcut " + entry.shortcut());
            }
            if (entry.key() == null && (entry.ticked() || entry.offAction() != null)) {
                throw entry.malformed("it needs a key to be tickable");
            }
        }
        for (Item item : all) {
            for (String key : item.entry.required()) {
                if (!byKey.containsKey(key)) {
                    throw item.entry.malformed("it requires the key " + Texts.quote(key) + ", which no item has. "
                            + Texts.suggest(key, byKey.keySet()));
                }
            }
        }
    }

    /** Takes over the dialogs that are open, and opens those that start ticked. */
    public void start() {
        dialogs.all().forEach(this::opened);
        all.stream()
                .filter(item -> item.entry.dialog() != null && item.entry.ticked())
                .forEach(item -> item.switchTo(true, false));
    }

    public List<Item> menus() {
        return menus;
    }

    /** Every entry, in the order of the design. */
    public List<Item> all() {
        return all;
    }

    /** Opens or closes the dialog of an item, if there is one with this key, to be as it was last time. */
    public void restore(String key, boolean open) {
        Item item = byKey.get(key);
        if (item != null && (open || item.entry.dialog() != null)) {
            item.switchTo(open, open);
        }
    }

    /** Whether a dialog is one that an item holds on to anyway. */
    @SuppressWarnings("ReferenceEquality") // the same spec, not an equal one
    public boolean declares(DialogModel dialog) {
        Item item = byKey.get(dialog.key());
        return item != null && item.entry.dialog() == dialog.definition();
    }

    /** Whether one of the program's items opens the dialog with a key. */
    public boolean hasDialogItem(String key) {
        Item item = byKey.get(key);
        return item != null && item.entry.dialog() != null;
    }

    public void opened(DialogModel dialog) {
        Item item = byKey.get(dialog.key());
        if (item != null) {
            item.followsDialog = true;
        }
    }

    @Override
    public boolean isTicked(String key) {
        return item(key).isTicked();
    }

    @Override
    public void setTicked(String key, boolean ticked) {
        item(key).switchTo(ticked, false);
    }

    @Override
    public void switchTo(String key, boolean ticked) {
        item(key).switchTo(ticked, true);
    }

    private Item item(String key) {
        Item item = byKey.get(key);
        if (item == null) {
            throw new IllegalArgumentException(
                    "No menu item has the key " + Texts.quote(key) + ". " + Texts.suggest(key, byKey.keySet()));
        }
        return item;
    }
}
