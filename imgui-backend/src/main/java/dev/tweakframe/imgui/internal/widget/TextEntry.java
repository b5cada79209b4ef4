package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.fault.Refusal;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiWindowFlags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text entry. Only one thing is typed in at a time, so there is one for the overlay, and it is drawn in the place of
 * whichever control is being edited.
 *
 * <p>Only the user ends it, by a key or a click. If its control is no longer drawn, it stays in a small window of its
 * own, so that half a number is not applied and the rest does not reach the game.
 */
public final class TextEntry {
    public static final int MAX_LENGTH = 100_000;

    private static final String LABEL = "##entry";
    private static final int INCREMENTS_PER_PAGE = 10;

    /** ImGui gives an entry the keyboard in the frame after it was asked to. If it has not, it is asked again. */
    private static final int FRAMES_TO_ASK_AGAIN = 3;

    private static final int DETACHED_FLAGS = ImGuiWindowFlags.NoDecoration
            | ImGuiWindowFlags.NoMove
            | ImGuiWindowFlags.NoNavInputs
            | ImGuiWindowFlags.NoDocking
            | ImGuiWindowFlags.NoFocusOnAppearing
            | ImGuiWindowFlags.NoSavedSettings;

    public enum Style {
        PLAIN,
        MASKED,
        MULTILINE
    }

    public enum Exit {
        ENTER,
        ESCAPE,
        TAB,
        /** A click elsewhere, or the focus went back to the program. */
        LEFT
    }

    /** Hears how typing ended. */
    public interface Listener {
        /** {@code text} is null if it was not changed, or the edit was cancelled. */
        void ended(@Nullable String text, Exit exit);

        /** Whether there is nothing left to edit. It is asked in each frame that does not draw the control. */
        default boolean isGone() {
            return false;
        }
    }

    /** What Up and Down do in a number's entry. */
    public interface Incrementer {
        /** Applies the number so many increments from the typed one and returns its text, or null if there is none. */
        @Nullable
        String increment(String typed, int count);
    }

    private final Ui ui;
    private final int id = Ui.newId();
    private @Nullable TextBuffer buffer;
    private @Nullable Listener listener;
    private @Nullable Incrementer incrementer;
    private String applied = "";
    private String caption = "";
    private Style style = Style.PLAIN;
    private int owner;
    private int serial;
    private int imGuiId;
    private int inactiveFrames;
    private boolean wasActive;
    private boolean justBegun;
    private boolean drawn;
    private float x;
    private float y;
    private float width;
    private float height;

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
        finish();
        buffer = buffer == null ? new TextBuffer(MAX_LENGTH) : buffer;
        if (!setText(buffer, text)) {
            ui.notice("This text is too long to edit here: the limit is " + MAX_LENGTH
                    + " characters. Copy and paste it with the row's menu.");
            return;
        }
        this.listener = listener;
        this.style = style;
        owner = id;
        caption = "";
        justBegun = true;
        ui.focus.moveTo(id);
    }

    /** Names what the entry that has just begun is for, in case it has to be shown without its control. */
    public void setCaption(String caption) {
        this.caption = caption;
    }

    /** Makes Up and Down work in the entry that has just begun. */
    public void setIncrementer(Incrementer incrementer) {
        this.incrementer = isOn() ? incrementer : null;
    }

    /** ImGui keeps a copy of the text that it edits, so new text needs a new id. */
    private boolean setText(TextBuffer buffer, String text) {
        applied = text;
        serial++;
        inactiveFrames = 0;
        wasActive = false;
        return buffer.set(text);
    }

    public void draw(float x, float y, float width, float height) {
        TextBuffer text = Objects.requireNonNull(buffer);
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        drawn = true;
        ui.focus.stop(owner, x, y, width, height, true);
        increment(text);
        if (wasActive && text.watchPaste(ui.keys)) {
            ui.notice("Nothing was pasted: the text would be too long to edit here. Paste it with the row's menu.");
        }
        ImGui.setCursorScreenPos(x, y);
        // The same id in every window, so that the cursor and the selection survive a move to another.
        imgui.internal.ImGui.pushOverrideID(Ui.partOf(id, serial));
        imGuiId = ImGui.getID(LABEL);
        takeKeyboard();
        // With a completion callback ImGui leaves Tab alone.
        int flags = ImGuiInputTextFlags.CallbackCompletion | (style == Style.MASKED ? ImGuiInputTextFlags.Password : 0);
        if (style == Style.MULTILINE) {
            ImGui.inputTextMultiline(LABEL, text.bytes, width, height, flags);
        } else {
            ImGui.setNextItemWidth(Math.max(1, width));
            ImGui.inputText(LABEL, text.bytes, flags | ImGuiInputTextFlags.AutoSelectAll);
        }
        ImGui.popID();
        wasActive |= isActive();
        inactiveFrames = isActive() ? 0 : inactiveFrames + 1;
        text.watchCopy(ui.keys);
        ui.painter.outline(x, y, width, height, Theme.ACCENT);
        if (ui.probe != null) {
            ui.probe.control(new Probe.Area(x, y, width, height));
            ui.probe.text(style == Style.MASKED ? "" : text.get(), Theme.ACCENT, new Probe.Area(x, y, width, height));
        }
    }

    private void increment(TextBuffer text) {
        int count = incrementer == null || ui.windowFocus.isModalOpen() ? 0 : Shortcuts.linesUp(INCREMENTS_PER_PAGE);
        String next = count == 0 || incrementer == null ? null : incrementer.increment(text.get(), count);
        if (next != null) {
            // While no item is active, typed characters wait. The entry with the old text would take and lose them.
            deactivate();
            setText(text, next);
        }
    }

    /** ImGui takes the keyboard away whenever another window gets the focus, as when the program closes one. */
    private void takeKeyboard() {
        boolean fresh = !wasActive && inactiveFrames == 0;
        if (ui.windowFocus.isModalOpen() || (!fresh && (ImGui.isAnyItemActive() || ui.isMouseDown()))) {
            inactiveFrames = Math.min(inactiveFrames, 1);
        } else if (fresh || inactiveFrames % FRAMES_TO_ASK_AGAIN == FRAMES_TO_ASK_AGAIN - 1) {
            ImGui.setKeyboardFocusHere();
        } else if (wasActive) {
            // Unlike asking for the focus, this does not select all the text.
            imgui.internal.ImGui.setActiveID(imGuiId, imgui.internal.ImGui.getCurrentWindow());
        }
    }

    private boolean isActive() {
        return imgui.internal.ImGui.getActiveID() == imGuiId;
    }

    private void deactivate() {
        if (isActive()) {
            imgui.internal.ImGui.clearActiveID();
        }
    }

    void endFrame() {
        if (listener != null && !drawn && !justBegun) {
            if (listener.isGone()) {
                drop();
            }
            if (isOn()) {
                drawDetached();
            }
        }
        if (isOn() && !justBegun && !ui.windowFocus.isModalOpen()) {
            endIfAsked();
        }
        drawn = false;
        justBegun = false;
    }

    /** Tells the user at once that the edit is lost. If typing has begun, the entry stays to take the rest of it. */
    private void drop() {
        listener = (text, exit) -> {};
        incrementer = null;
        if (buffer == null || buffer.get().equals(applied)) {
            finish();
        } else {
            ui.notice(caption + ": " + Refusal.gone().reason());
            caption += " is gone";
        }
    }

    private void drawDetached() {
        float padding = ui.theme.padding();
        float above = caption.isEmpty() ? 0 : ui.theme.line();
        float left = Math.max(padding, Math.min(x, ui.placer.right() - width - padding));
        float top = Math.max(ui.placer.top() + padding + above, Math.min(y, ui.placer.bottom() - height - padding));
        ImGui.setNextWindowPos(left - padding, top - above - padding);
        ImGui.setNextWindowSize(width + 2 * padding, height + above + 2 * padding);
        ImGui.begin("###tweakframe entry", DETACHED_FLAGS);
        try {
            if (!ui.windowFocus.isModalOpen()) {
                ui.bringToFront();
            }
            ui.enterWindow("entry");
            ui.text.fitted(caption, left, top - above, width, Theme.LABEL);
            draw(left, top, width, height);
        } finally {
            ImGui.end();
        }
    }

    private void endIfAsked() {
        boolean inside = ui.mouseX() >= x && ui.mouseX() < x + width && ui.mouseY() >= y && ui.mouseY() < y + height;
        if (ImGui.isKeyPressed(ImGuiKey.Escape, false)) {
            end(Exit.ESCAPE);
        } else if (Shortcuts.isEnterPressed()
                && (style != Style.MULTILINE || ImGui.getIO().getKeyCtrl())) {
            end(Exit.ENTER);
        } else if (ImGui.isKeyPressed(ImGuiKey.Tab)) {
            end(Exit.TAB);
            ui.focus.moveLater(ui.keys.isShiftDown() ? FocusMove.PREVIOUS : FocusMove.NEXT);
        } else if (ImGui.isMouseClicked(ImGuiMouseButton.Left) && !inside) {
            finish();
        }
    }

    /** Ends the typing, if there is any, as a click elsewhere does. */
    void finish() {
        end(Exit.LEFT);
    }

    private void end(Exit exit) {
        Listener ended = listener;
        if (ended != null && buffer != null) {
            deactivate();
            String text = buffer.get();
            boolean changed = exit != Exit.ESCAPE && !text.equals(applied);
            listener = null;
            incrementer = null;
            setText(buffer, "");
            ended.ended(changed ? text : null, exit);
        }
    }
}
