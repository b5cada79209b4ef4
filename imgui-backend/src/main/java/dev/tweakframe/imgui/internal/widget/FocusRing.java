package dev.tweakframe.imgui.internal.widget;

import imgui.ImDrawList;
import imgui.ImGui;

/** The frame around the control with the focus. It is drawn last, so that nothing in its window covers it. */
final class FocusRing {
    private final Ui ui;
    private final ImDrawList list = new ImDrawList(0);
    private String title = "";
    private float left;
    private float top;
    private float right;
    private float bottom;

    FocusRing(Ui ui) {
        this.ui = ui;
    }

    /** Remembers the current window, whose draw list this is. */
    void drawIn(ImDrawList window) {
        list.ptr = window.ptr;
        title = ui.windowTitle();
        left = ImGui.getWindowPosX();
        top = ImGui.getWindowPosY();
        right = left + ImGui.getWindowWidth();
        bottom = top + ImGui.getWindowHeight();
    }

    void draw(FocusStops.Stop stop) {
        Scroller area = stop.scroller;
        float thickness = ui.theme.px(2);
        float inset = (thickness - 1) / 2;
        list.pushClipRect(left, area == null ? top : area.top(), right, area == null ? bottom : area.bottom(), false);
        list.addRect(
                stop.x + inset,
                stop.y + inset,
                stop.x + stop.width - inset,
                stop.y + stop.height - inset,
                Theme.FOCUS,
                0,
                0,
                thickness);
        list.popClipRect();
        if (ui.probe != null) {
            ui.probe.focus(title, new Probe.Area(stop.x, stop.y, stop.width, stop.height));
        }
    }
}
