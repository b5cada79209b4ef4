package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.menu.design.Shortcut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A move of the focus within one window. */
public enum FocusMove {
    UP("Up"),
    DOWN("Down"),
    LEFT("Left"),
    RIGHT("Right"),
    PAGE_UP("PageUp"),
    PAGE_DOWN("PageDown"),
    HOME("Home"),
    END("End"),
    NEXT("Tab"),
    PREVIOUS("Shift+Tab");

    private static final List<FocusMove> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // a record of a string and flags
    private final Shortcut shortcut;

    FocusMove(String key) {
        shortcut = Shortcut.parse(key);
    }

    /** The move whose key was pressed, of either the two Tab moves or all the others. Asking claims those keys. */
    static @Nullable FocusMove pressed(Shortcuts keys, boolean tab) {
        FocusMove pressed = null;
        for (int i = 0; i < ALL.size(); i++) {
            FocusMove move = ALL.get(i);
            pressed = move.isTab() == tab && keys.repeated(move.shortcut) ? move : pressed;
        }
        return pressed;
    }

    boolean isTab() {
        return this == NEXT || this == PREVIOUS;
    }

    /** 1 for down, right or forwards, and -1 for the opposite. */
    int direction() {
        return switch (this) {
            case DOWN, RIGHT, PAGE_DOWN, END, NEXT -> 1;
            case UP, LEFT, PAGE_UP, HOME, PREVIOUS -> -1;
        };
    }
}
