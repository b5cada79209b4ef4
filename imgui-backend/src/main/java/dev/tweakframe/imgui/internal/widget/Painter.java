package dev.tweakframe.imgui.internal.widget;

import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiHoveredFlags;
import imgui.flag.ImGuiMouseButton;

/**
 * Draws in the current window, at screen positions, and asks ImGui about the mouse.
 *
 * <p>Rows are drawn with this and not with ImGui's sliders and entries, which round, clamp and cut what they show, and
 * cannot hold a long. It also costs less: only the area under the mouse is ever an ImGui item.
 */
public final class Painter {
    /** What the mouse does to an area in this frame. Enter or Space on the area with the focus is a click too. */
    public enum MouseState {
        NONE,
        HOVER,
        PRESS,
        HOLD,
        /** Released over the area. */
        CLICK,
        /** Released elsewhere. */
        RELEASE;

        public boolean isHot() {
            return this != NONE && this != RELEASE;
        }
    }

    final ImDrawList list = new ImDrawList(0);
    private final Ui ui;
    private boolean windowHovered;
    private float clipTop;
    private float clipBottom;
    private boolean holding;
    private boolean stillHeld;
    private int heldId;
    private boolean dragCancelled;

    // The area that is held, where it was when the button went down, and where the pointer was then.
    private float pressedLeft;
    private float pressedTop;
    private float pressedRight;
    private float pressedBottom;
    private float pressedMouseX;

    Painter(Ui ui) {
        this.ui = ui;
    }

    void beginFrame() {
        holding &= stillHeld;
        stillHeld = false;
        dragCancelled = holding && ui.keys.pressed(Shortcuts.ESCAPE);
        if (dragCancelled) {
            holding = false;
            imgui.internal.ImGui.clearActiveID();
        }
    }

    /** Whether Escape has just ended a drag. The area that was held gets neither a click nor a release. */
    public boolean wasDragCancelled() {
        return dragCancelled;
    }

    /** Whether the button is down on an area, and the pointer has not moved sideways. */
    boolean isClickUnderWay() {
        return holding && Math.abs(ui.mouseX() - pressedMouseX) < ui.theme.gap();
    }

    /** Call this after ImGui's current window has changed. */
    public void enterWindow() {
        list.ptr = CurrentPointers.DRAW_LIST.get();
        windowHovered =
                ImGui.isWindowHovered(ImGuiHoveredFlags.ChildWindows | ImGuiHoveredFlags.AllowWhenBlockedByActiveItem);
        unclipMouse();
    }

    /** The current window's draw list, for what has no method here. Text goes through {@link TextPainter}. */
    public ImDrawList list() {
        return list;
    }

    public void pushClip(float x, float y, float width, float height) {
        ImGui.pushClipRect(x, y, x + width, y + height, true);
        clipTop = y;
        clipBottom = y + height;
    }

    public void popClip() {
        ImGui.popClipRect();
        unclipMouse();
    }

    private void unclipMouse() {
        clipTop = Float.NEGATIVE_INFINITY;
        clipBottom = Float.POSITIVE_INFINITY;
    }

    public boolean isOver(float x, float y, float width, float height) {
        return windowHovered
                && ui.mouseX() >= x
                && ui.mouseX() < x + width
                && ui.mouseY() >= Math.max(y, clipTop)
                && ui.mouseY() < Math.min(y + height, clipBottom);
    }

    /** Whether the user asks for an area's context menu, by the right button or by the key for it. */
    public boolean isRightClicked(float x, float y, float width, float height) {
        return (isOver(x, y, width, height) && ImGui.isMouseReleased(ImGuiMouseButton.Right))
                || (ui.focus.wantsContextMenu() && ui.focus.isWithin(x, y, width, height));
    }

    /** Makes an area answer to the left button, and a stop for the keyboard focus. The id must be unique in the overlay. */
    public MouseState mouseArea(int id, float x, float y, float width, float height) {
        return mouseArea(id, x, y, width, height, true);
    }

    /** The same. Without {@code takesTab} only the arrows lead to it. */
    public MouseState mouseArea(int id, float x, float y, float width, float height, boolean takesTab) {
        boolean pressedByKey = ui.focus.stop(id, x, y, width, height, takesTab);
        MouseState mouse = mouseOnlyArea(id, x, y, width, height);
        if (mouse == MouseState.PRESS) {
            ui.focus.moveTo(id);
        }
        return pressedByKey ? MouseState.CLICK : mouse;
    }

    /** An area that the focus passes by, because the keyboard has another way to do what it does. */
    public MouseState mouseOnlyArea(int id, float x, float y, float width, float height) {
        if (ui.probe != null) {
            ui.probe.control(new Probe.Area(x, y, width, height));
        }
        boolean held = holding && heldId == id;
        if (!held && !isOver(x, y, width, height)) {
            return MouseState.NONE;
        }
        ImGui.setCursorScreenPos(x, y);
        ImGui.pushID(id);
        boolean clicked = ImGui.invisibleButton("##", Math.max(1, width), Math.max(1, height));
        ImGui.popID();
        if (ImGui.isItemActive()) {
            holding = true;
            stillHeld = true;
            heldId = id;
            if (!held) {
                pressedLeft = x;
                pressedTop = y;
                pressedRight = x + width;
                pressedBottom = y + height;
                pressedMouseX = ui.mouseX();
            }
            return held ? MouseState.HOLD : MouseState.PRESS;
        }
        if (clicked || (held && isReleasedWherePressed())) {
            return MouseState.CLICK;
        }
        return held ? MouseState.RELEASE : ImGui.isItemHovered() ? MouseState.HOVER : MouseState.NONE;
    }

    /** The press may have moved the area from under the pointer, as when it ends an entry whose value is refused. */
    private boolean isReleasedWherePressed() {
        return ImGui.isMouseReleased(ImGuiMouseButton.Left)
                && ui.mouseX() >= pressedLeft
                && ui.mouseX() < pressedRight
                && ui.mouseY() >= pressedTop
                && ui.mouseY() < pressedBottom;
    }

    /** Square, because round corners take twenty times the triangles and make a frame cost 40% more. */
    public void fill(float x, float y, float width, float height, int color) {
        if (width > 0) {
            list.addRectFilled(x, y, x + width, y + height, color);
        }
    }

    public void outline(float x, float y, float width, float height, int color) {
        list.addRect(x, y, x + width, y + height, color);
    }

    public void rule(float x, float y, float width) {
        list.addRectFilled(x, y, x + width, y + 1, Theme.BORDER);
    }

    public void dot(float centerX, float centerY, float radius, int color) {
        list.addCircleFilled(centerX, centerY, radius, color);
    }

    /** A button of a control's height, in the theme's colour or another. */
    public boolean button(int id, String label, float x, float y, float width, int color, boolean enabled) {
        MouseState mouse = enabled ? mouseArea(id, x, y, width, ui.theme.frame()) : MouseState.NONE;
        int fill = mouse.isHot() ? Theme.mix(color, Theme.TEXT, mouse == MouseState.HOVER ? 0.12f : 0.25f) : color;
        fill(x, y, width, ui.theme.frame(), enabled ? fill : Theme.BAND);
        ui.text.centered(label, x, y, width, enabled ? Theme.TEXT : Theme.DIM);
        return mouse == MouseState.CLICK;
    }

    public float buttonWidth(String label) {
        return ui.text.width(label) + 2 * ui.theme.px(10);
    }

    /** A square button. It has a frame only if it is to look like a part of a control. */
    public boolean iconButton(int id, Icon icon, float x, float y, boolean framed, String tooltip) {
        float size = ui.theme.frame();
        MouseState mouse = mouseArea(id, x, y, size, size);
        drawIconButton(mouse, icon, x, y, framed);
        if (mouse == MouseState.HOVER && !tooltip.isEmpty()) {
            ui.tooltip(tooltip);
        }
        if (ui.focus.isOn(id) && !tooltip.isEmpty()) {
            ui.tooltipOfFocus(tooltip, x, y + ui.theme.line());
        }
        return mouse == MouseState.CLICK;
    }

    /** Only draws such a button, for a caller that asks about the mouse itself. */
    public void drawIconButton(MouseState mouse, Icon icon, float x, float y, boolean framed) {
        if (framed || mouse.isHot()) {
            fill(x, y, ui.theme.frame(), ui.theme.frame(), mouse.isHot() ? Theme.BUTTON_HOT : Theme.BUTTON);
        }
        icon(icon, x, y, framed || mouse.isHot() ? Theme.TEXT : Theme.DIM);
    }

    /** Draws an icon in a square of a control's height. */
    public void icon(Icon icon, float x, float y, int color) {
        float half = ui.theme.frame() / 2;
        icon.draw(list, x + half, y + half, ui.theme.scale(), color);
    }
}
