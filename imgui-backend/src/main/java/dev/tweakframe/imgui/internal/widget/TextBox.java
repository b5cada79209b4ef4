package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;

/** A one-line entry that is always there, such as a filter or a file's name. */
public final class TextBox {
    private static final int MAX_LENGTH = 1024;

    /** ImGui gives an entry the keyboard some frames after it was asked to. */
    private static final int FRAMES_TO_FOCUS = 3;

    private final TextBuffer buffer = new TextBuffer(MAX_LENGTH);
    private final Ui ui;
    private final String hint;
    private final int id = Ui.newId();
    private boolean keepsArrows;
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
        active = false;
    }

    public void focus() {
        focus = true;
    }

    /** Leaves Up, Down and Tab to the caller, which has a list under the box. Else they move the focus on. */
    public void keepArrows() {
        keepsArrows = true;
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
        focus |= ui.focus.stop(id, x, y, width, ui.theme.frame(), true) || ui.focus.wasTabbedTo(id);
        // A box that the program opens waits until the user has finished typing elsewhere.
        boolean taking = focus && !active && !ui.entry.isOn();
        focus &= !active && !taking;
        if (!active && !taking && waiting == 0 && !ui.painter.isOver(x, y, width, ui.theme.frame())) {
            drawIdle(x, y, width);
            return false;
        }
        waiting = taking ? FRAMES_TO_FOCUS : Math.max(0, waiting - 1);
        if (active) {
            buffer.watchPaste(ui.keys);
        }
        ImGui.setCursorScreenPos(x, y);
        ImGui.setNextItemWidth(Math.max(1, width));
        if (taking) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.pushID(serial);
        boolean changed = ImGui.inputTextWithHint("##box", hint, buffer.bytes, ImGuiInputTextFlags.CallbackCompletion);
        ImGui.popID();
        if (active) {
            buffer.watchCopy(ui.keys);
        }
        boolean wasActive = active;
        active = ImGui.isItemActive();
        entered = wasActive && !active && Shortcuts.isEnterPressed();
        escaped = wasActive && !active && ImGui.isKeyPressed(ImGuiKey.Escape, false);
        if (active) {
            waiting = 0;
            ui.focus.moveTo(id);
            leaveIfAsked();
        }
        if (active || waiting > 0) {
            ui.noteTyping();
        }
        text = changed ? buffer.get() : text;
        ui.probeItem(text.isEmpty() ? hint : text, text.isEmpty() ? Theme.DIM : Theme.TEXT, true);

        return changed;
    }

    private void leaveIfAsked() {
        int lines = Shortcuts.linesUp(0);
        boolean tab = ImGui.isKeyPressed(ImGuiKey.Tab) && !ImGui.getIO().getKeyCtrl();
        if (!keepsArrows && (tab || lines != 0)) {
            FocusMove byTab = ui.keys.isShiftDown() ? FocusMove.PREVIOUS : FocusMove.NEXT;
            ui.focus.moveLater(tab ? byTab : lines > 0 ? FocusMove.UP : FocusMove.DOWN);
            imgui.internal.ImGui.clearActiveID();
            active = false;
        }
    }

    /** Draws what the box looks like, which costs much less than ImGui's entry. */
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
