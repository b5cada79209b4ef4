package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;

/** The colours and sizes. They are pushed for each frame and popped after it, so a host's own style stays as it is. */
public final class Theme {
    public static final int TEXT = rgb(0xDFE2E8);
    public static final int LABEL = rgb(0xB4BAC5);
    public static final int DIM = rgb(0x808794);
    public static final int WINDOW = rgb(0x1C1F25);
    public static final int BAR = rgb(0x14161B);
    public static final int BAND = rgb(0x252931);
    public static final int FRAME = rgb(0x2D323C);
    public static final int FRAME_HOT = rgb(0x383E4A);
    public static final int BUTTON = rgb(0x3A414E);
    public static final int BUTTON_HOT = rgb(0x485162);
    public static final int BORDER = rgb(0x353A45);
    public static final int ACCENT = rgb(0x5AA2F5);
    public static final int ACCENT_DEEP = rgb(0x2F5C96);
    public static final int FOCUS = rgb(0xBFDCFF);
    public static final int ERROR = rgb(0xFF7B72);
    public static final int ERROR_DEEP = rgb(0x5A2A2C);

    /** The font size that the sizes here are given for. */
    private static final float BASE_FONT = 15;

    private static final int[][] COLORS = {
        {TEXT, ImGuiCol.Text},
        {DIM, ImGuiCol.TextDisabled},
        {WINDOW, ImGuiCol.WindowBg},
        {BAND, ImGuiCol.PopupBg},
        {BAR, ImGuiCol.TitleBg, ImGuiCol.TitleBgCollapsed, ImGuiCol.MenuBarBg},
        {rgb(0x24344B), ImGuiCol.TitleBgActive},
        {BORDER, ImGuiCol.Border, ImGuiCol.Separator},
        {FRAME, ImGuiCol.FrameBg},
        {FRAME_HOT, ImGuiCol.FrameBgHovered, ImGuiCol.FrameBgActive, ImGuiCol.Header},
        {BUTTON, ImGuiCol.Button, ImGuiCol.ScrollbarGrab},
        {BUTTON_HOT, ImGuiCol.ButtonHovered},
        {
            ACCENT_DEEP,
            ImGuiCol.ButtonActive,
            ImGuiCol.HeaderHovered,
            ImGuiCol.HeaderActive,
            ImGuiCol.TextSelectedBg,
            ImGuiCol.ResizeGripHovered,
            ImGuiCol.PlotHistogram
        },
        {ACCENT, ImGuiCol.CheckMark, ImGuiCol.SliderGrab, ImGuiCol.SliderGrabActive},
        {0, ImGuiCol.ResizeGrip, ImGuiCol.ScrollbarBg},
    };

    private float fontSize;
    private float scale;
    private float frame;
    private float gap;
    private int pushedColors;

    Theme() {
        measure(BASE_FONT);
    }

    private void measure(float fontSize) {
        this.fontSize = fontSize;
        scale = fontSize / BASE_FONT;
        frame = fontSize + 2 * px(3);
        gap = px(4);
    }

    /** ImGui's form of an opaque {@code 0xRRGGBB}. */
    public static int rgb(int rgb) {
        return Integer.reverseBytes(rgb << 8 | 0xFF);
    }

    /** A blend of two colours, from the first at 0 to the second at 1. */
    public static int mix(int from, int to, float amount) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            mixed |= Math.round((from >>> shift & 0xFF) * (1 - amount) + (to >>> shift & 0xFF) * amount) << shift;
        }
        return mixed;
    }

    public float scale() {
        return scale;
    }

    /** A size that is given for scale 1, in whole pixels. */
    public float px(float size) {
        return Math.max(1, (int) (size * scale + 0.5f));
    }

    public float fontSize() {
        return fontSize;
    }

    /** The height of a control. */
    public float frame() {
        return frame;
    }

    /** The height of a row, with the gap below it. */
    public float line() {
        return frame + gap;
    }

    public float gap() {
        return gap;
    }

    /** The room between a window's edge and its content. */
    public float padding() {
        return px(8);
    }

    void push() {
        measure(ImGui.getFontSize());
        pushedColors = 0;
        for (int[] uses : COLORS) {
            for (int i = 1; i < uses.length; i++, pushedColors++) {
                ImGui.pushStyleColor(uses[i], uses[0]);
            }
        }
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, padding(), padding());
        ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, px(6), px(3));
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, px(8), px(6));
        ImGui.pushStyleVar(ImGuiStyleVar.ItemInnerSpacing, px(6), gap());
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, px(5));
        ImGui.pushStyleVar(ImGuiStyleVar.PopupRounding, px(4));
        ImGui.pushStyleVar(ImGuiStyleVar.FrameRounding, 0);
    }

    void pop() {
        ImGui.popStyleVar(7);
        ImGui.popStyleColor(pushedColors);
    }
}
