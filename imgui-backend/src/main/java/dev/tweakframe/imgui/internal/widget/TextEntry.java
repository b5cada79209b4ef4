package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text entry. Only one thing is typed in at a time, so there is one for the overlay, and it is drawn in the place of
 * whichever control is being edited.
 */
public final class TextEntry {
    public static final int MAX_LENGTH = 100_000;

    /** ImGui gives an entry the keyboard in the frame after it was asked to. */
    private static final int FRAMES_TO_START = 4;

    public enum Style {
        PLAIN,
        MASKED,
        MULTILINE
    }

    public enum Exit {
        ENTER,
        ESCAPE,
        TAB,
        BACK_TAB,
        /** The focus went elsewhere, or the control out of view. */
        LEFT
    }

    /** Hears how typing ended. */
    public interface Listener {
        /** {@code text} is null if it was not changed, or the edit was cancelled. */
        void ended(@Nullable String text, Exit exit);
    }

    private final Ui ui;
    private @Nullable TextBuffer buffer;
    private @Nullable Listener listener;
    private String initial = "";
    private Style style = Style.PLAIN;
    private int owner;
    private int serial;
    private int waited;
    private boolean started;
    private boolean drawn;

    TextEntry(Ui ui) {
        this.ui = ui;
    }

    public boolean isOn() {
        return listener != null;
    }

    public boolean isOn(int id) {
        return listener != null && owner == id;
    }

    public void begin(int id, String text, Style style, Listener listener) {
        end(Exit.LEFT);
        buffer = buffer == null ? new TextBuffer(MAX_LENGTH) : buffer;
        if (!buffer.set(text)) {
            ui.notice("This text is too long to edit here: the limit is " + MAX_LENGTH
                    + " characters. Copy and paste it with the row's menu.");
            return;
        }
        this.listener = listener;
        this.style = style;
        owner = id;
        initial = text;
        serial++;
        waited = 0;
        started = false;
        drawn = true;
    }

    public void draw(float x, float y, float width, float height) {
        TextBuffer text = Objects.requireNonNull(buffer);
        drawn = true;
        if (started && text.watchPaste(ui.keys)) {
            ui.notice("Nothing was pasted: the text would be too long to edit here. Paste it with the row's menu.");
        }
        ImGui.setCursorScreenPos(x, y);
        ImGui.pushID(serial);
        if (waited++ == 0) {
            ImGui.setKeyboardFocusHere();
        }
        // With a completion callback ImGui leaves Tab to us, who also know the fields that are out of view.
        int flags = ImGuiInputTextFlags.CallbackCompletion | (style == Style.MASKED ? ImGuiInputTextFlags.Password : 0);
        if (style == Style.MULTILINE) {
            ImGui.inputTextMultiline("##entry", text.bytes, width, height, flags);
        } else {
            ImGui.setNextItemWidth(Math.max(1, width));
            ImGui.inputText("##entry", text.bytes, flags | ImGuiInputTextFlags.AutoSelectAll);
        }
        ImGui.popID();
        text.watchCopy(ui.keys);
        ui.painter.outline(x, y, width, height, Theme.ACCENT);
        if (ui.probe != null) {
            ui.probe.control(new Probe.Area(x, y, width, height));
            ui.probe.text(style == Style.MASKED ? "" : text.get(), Theme.ACCENT, new Probe.Area(x, y, width, height));
        }
        boolean scrolling = style == Style.MULTILINE
                && ui.painter.isOver(x, y, width, height)
                && (ImGui.isMouseDown(0) || ImGui.isMouseReleased(0));
        follow(ImGui.isItemActive() || (started && scrolling));
    }

    private void follow(boolean active) {
        if (active && started && ImGui.isKeyPressed(ImGuiKey.Tab)) {
            imgui.internal.ImGui.clearActiveID();
            end(ui.keys.isShiftDown() ? Exit.BACK_TAB : Exit.TAB);
        } else if (active) {
            started = true;
        } else if (started || waited > FRAMES_TO_START) {
            end(
                    ImGui.isKeyPressed(ImGuiKey.Escape, false)
                            ? Exit.ESCAPE
                            : Shortcuts.isEnterPressed() ? Exit.ENTER : Exit.LEFT);
        }
    }

    void endFrame() {
        if (!drawn) {
            end(Exit.LEFT);
        }
        drawn = false;
    }

    private void end(Exit exit) {
        Listener ended = listener;
        if (ended != null && buffer != null) {
            String text = buffer.get();
            boolean changed = exit != Exit.ESCAPE && !text.equals(initial);
            listener = null;
            initial = "";
            buffer.set("");
            ended.ended(changed ? text : null, exit);
        }
    }
}
