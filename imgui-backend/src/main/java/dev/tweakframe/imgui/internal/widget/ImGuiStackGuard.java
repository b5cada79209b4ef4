package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.host.context.Assertions;
import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.internal.flag.ImGuiItemFlags;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs the program's raw ImGui calls, and closes whatever they leave open. Otherwise one exception between a begin and its
 * end would spoil every later frame.
 *
 * <p>The binding has neither ImGui's own recovery nor the depth of any stack. So an invisible marker is pushed on each
 * stack first, and afterwards each stack is popped until its marker is gone.
 */
public final class ImGuiStackGuard {
    /** The most that is popped, in case the program itself has popped a marker. */
    private static final int MAX_DEPTH = 64;

    private static final int MARKED_COLOR = ImGuiCol.NavWindowingDimBg;
    private static final float NUDGE = 0.125f;
    private static final float NOWHERE = -1e6f;

    private ImGuiStackGuard() {}

    /**
     * Draws at a screen position, and returns the height of what was drawn.
     *
     * @throws IllegalStateException if something was left open, unless {@code draw} itself throws
     */
    public static float run(int id, float x, float y, boolean enabled, Runnable draw) {
        long window = CurrentPointers.DRAW_LIST.get();
        long font = CurrentPointers.FONT.get();
        float red = ImGui.getStyleColorVec4X(MARKED_COLOR);
        float alpha = ImGui.getStyle().getDisabledAlpha();
        boolean disabled = isDisabled();
        boolean disabling = !enabled && !disabled;
        int outerId = ImGui.getID("");
        ImGui.pushID(id);
        int innerId = ImGui.getID("");
        ImGui.pushStyleColor(MARKED_COLOR, red + NUDGE, 0f, 0f, 0f);
        ImGui.pushStyleVar(ImGuiStyleVar.DisabledAlpha, Math.nextDown(alpha));
        if (disabling) {
            ImGui.beginDisabled();
        }
        ImGui.setCursorScreenPos(x + NUDGE, y);
        ImGui.beginGroup();
        ImGui.setCursorScreenPos(x, y);
        boolean tidy;
        float height;
        try {
            draw.run();
        } finally {
            // Every window, table, tab bar and tree node pushes an id.
            tidy = ImGui.getID("") == innerId;
            Faults faults = Assertions.reportTo((source, expected) -> {});
            if (!tidy) {
                endWindowsAndTables(window);
                endTabBars();
            }
            tidy &= endGroups(x + NUDGE) == 1;
            height = ImGui.getItemRectSizeY();
            tidy &= disabled || endDisabled() == (disabling ? 1 : 0);
            tidy &= popFonts(font) + popStyleVars(alpha) + popColors(red) == 2;
            popIds(outerId);
            Assertions.reportTo(faults);
        }
        if (!tidy) {
            throw new IllegalStateException("Raw ImGui code must end or pop whatever it begins or pushes.");
        }
        return height;
    }

    private static void endWindowsAndTables(long window) {
        for (int i = 0; i < MAX_DEPTH; i++) {
            if (isInTable()) {
                ImGui.endTable();
            } else if (CurrentPointers.DRAW_LIST.get() != window) {
                ImGui.end();
            }
        }
    }

    /** Whether the innermost table is in the current window, as opposed to around it: only then does it move the cursor. */
    private static boolean isInTable() {
        if (ImGui.tableGetColumnCount() == 0) {
            return false;
        }
        ImGui.setCursorScreenPos(NOWHERE, ImGui.getCursorScreenPosY());
        ImGui.tableNextColumn();
        return ImGui.getCursorScreenPosX() != NOWHERE;
    }

    /** With no tab bar open, ImGui asserts and does nothing. */
    private static void endTabBars() {
        AtomicBoolean none = new AtomicBoolean();
        Faults before = Assertions.reportTo((source, expected) -> none.set(true));
        for (int i = 0; i < MAX_DEPTH && !none.get(); i++) {
            ImGui.pushID(i); // endTabBar pops an id, and the tab bar's own may have gone with a window.
            ImGui.endTabBar();
        }
        Assertions.reportTo(before);
    }

    private static int endGroups(float markedX) {
        int count = 0;
        do {
            ImGui.endGroup();
        } while (++count < MAX_DEPTH && ImGui.getItemRectMinX() != markedX);
        return count;
    }

    private static int endDisabled() {
        int count = 0;
        for (; count < MAX_DEPTH && isDisabled(); count++) {
            ImGui.endDisabled();
        }
        return count;
    }

    private static boolean isDisabled() {
        ImGui.dummy(0, 0);
        return (imgui.internal.ImGui.getItemFlags() & ImGuiItemFlags.Disabled) != 0;
    }

    private static int popFonts(long font) {
        int count = 0;
        for (; count < MAX_DEPTH && CurrentPointers.FONT.get() != font; count++) {
            ImGui.popFont();
        }
        return count;
    }

    private static int popStyleVars(float alpha) {
        int count = 0;
        for (; count < MAX_DEPTH && ImGui.getStyle().getDisabledAlpha() != alpha; count++) {
            ImGui.popStyleVar();
        }
        return count;
    }

    private static int popColors(float red) {
        int count = 0;
        for (; count < MAX_DEPTH && ImGui.getStyleColorVec4X(MARKED_COLOR) != red; count++) {
            ImGui.popStyleColor();
        }
        return count;
    }

    private static void popIds(int id) {
        for (int i = 0; i < MAX_DEPTH && ImGui.getID("") != id; i++) {
            ImGui.popID();
        }
    }
}
