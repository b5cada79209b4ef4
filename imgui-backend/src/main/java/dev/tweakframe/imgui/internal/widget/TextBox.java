package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.flag.ImGuiKey;

/** A one-line entry that is always there, such as a filter or a file's name. */
public final class TextBox {
    private static final int MAX_LENGTH = 1024;

    /** ImGui gives an entry the keyboard some frames after it was asked to. */
    private static final int FRAMES_TO_FOCUS = 3;

    private final TextBuffer buffer = new TextBuffer(MAX_LENGTH);
    private final Ui ui;
    private final String hint;
    private String text = "";
    private boolean focus;
    private boolean active;
    private boolean entered;
    private boolean escaped;
    private int serial;
    private int waiting;

    public TextBox(Ui ui, String hint) {
        this.ui = ui;
        this.hint = hint;
    }

    public String text() {
        return text;
    }

    public void set(String text) {
        this.text = buffer.set(text) ? text : "";
        // An active entry keeps a copy of its text, and under a new id it is a new entry.
        serial++;
    }

    public void focus() {
        focus = true;
    }

    /** Whether Enter ended the typing in this frame. */
    public boolean wasEntered() {
        return entered;
    }

    public boolean wasEscaped() {
        return escaped;
    }

    /** Tells whether the text changed. */
    public boolean draw(float x, float y, float width) {
        if (!active && !focus && waiting == 0 && !ui.painter.isOver(x, y, width, ui.theme.frame())) {
            drawIdle(x, y, width);
            return false;
        }
        waiting = focus ? FRAMES_TO_FOCUS : Math.max(0, waiting - 1);
        if (active) {
            buffer.watchPaste(ui.keys);
        }
        ImGui.setCursorScreenPos(x, y);
        ImGui.setNextItemWidth(Math.max(1, width));
        if (focus) {
            focus = false;
            ImGui.setKeyboardFocusHere();
            ui.keepKeyboard();
        }
        ImGui.pushID(serial);
        boolean changed = ImGui.inputTextWithHint("##box", hint, buffer.bytes);
        ImGui.popID();
        if (active) {
            buffer.watchCopy(ui.keys);
        }
        boolean wasActive = active;
        active = ImGui.isItemActive();
        entered = wasActive && !active && Shortcuts.isEnterPressed();
        escaped = wasActive && !active && ImGui.isKeyPressed(ImGuiKey.Escape, false);
        text = changed ? buffer.get() : text;
        ui.probeItem(text.isEmpty() ? hint : text, text.isEmpty() ? Theme.DIM : Theme.TEXT, true);

        return changed;
    }

    /** Its picture, for a fraction of what ImGui's entry costs. */
    private void drawIdle(float x, float y, float width) {
        float inset = ui.theme.px(6);
        entered = false;
        escaped = false;
        ui.painter.fill(x, y, width, ui.theme.frame(), Theme.FRAME);
        ui.text.line(
                text.isEmpty() ? hint : text, x + inset, y, width - 2 * inset, text.isEmpty() ? Theme.DIM : Theme.TEXT);
        if (ui.probe != null) {
            ui.probe.control(new Probe.Area(x, y, width, ui.theme.frame()));
        }
    }
}
