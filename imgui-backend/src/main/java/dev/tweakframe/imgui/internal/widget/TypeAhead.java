package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.ImGuiInputTextCallbackData;
import imgui.callback.ImGuiInputTextCallback;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiStyleVar;
import imgui.type.ImString;
import java.util.List;

/**
 * Finds an item of a list by the first letters of its name. A letter that leads nowhere starts a new search, and the same
 * letter again goes on to the next item with that initial.
 *
 * <p>imgui-java tells typed characters to nothing but a text entry, so an invisible one has the keyboard.
 */
public final class TypeAhead {
    // A pause starts a new search too. It is counted in frames as well, since slow frames pass keys on slowly.
    private static final float PAUSE_SECONDS = 1.5f;
    private static final int PAUSE_FRAMES = 10;

    private final Ui ui;
    private final ImString empty = new ImString(8);
    private final StringBuilder typed = new StringBuilder();
    private final ImGuiInputTextCallback collector = new ImGuiInputTextCallback() {
        @Override
        public void accept(ImGuiInputTextCallbackData event) {
            typed.append((char) event.getEventChar());
            event.setEventChar(0);
        }
    };

    private String prefix = "";
    private float idleSeconds;
    private int idleFrames;
    private int inactiveFrames;

    public TypeAhead(Ui ui) {
        this.ui = ui;
    }

    /** Starts a new search with the next letter. */
    public void reset() {
        prefix = "";
    }

    /** Takes this frame's letters, and returns the index that they lead to from the current one. */
    public int follow(List<String> names, int current) {
        listen();
        idleSeconds = typed.isEmpty() ? idleSeconds + ui.seconds() : 0;
        idleFrames = typed.isEmpty() ? idleFrames + 1 : 0;
        if (idleSeconds > PAUSE_SECONDS && idleFrames > PAUSE_FRAMES) {
            reset();
        }
        int index = current;
        for (int i = 0; i < typed.length(); i++) {
            String letter = typed.substring(i, i + 1);
            int found = prefix.isEmpty() ? -1 : find(names, prefix + letter, index);
            prefix = found >= 0 ? prefix + letter : letter;
            found = found >= 0 ? found : find(names, letter, index + 1);
            index = found >= 0 ? found : index;
        }
        typed.setLength(0);
        return index;
    }

    private static int find(List<String> names, String start, int from) {
        for (int i = 0; i < names.size(); i++) {
            int index = (Math.max(0, from) + i) % names.size();
            if (names.get(index).regionMatches(true, 0, start, 0, start.length())) {
                return index;
            }
        }
        return -1;
    }

    private void listen() {
        ImGui.setCursorScreenPos(ImGui.getWindowPosX() + 1, ImGui.getWindowPosY() + 1);
        if (!ui.isMouseDown() && !ImGui.isAnyItemActive() && inactiveFrames++ % 2 == 0) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.pushStyleVar(ImGuiStyleVar.Alpha, 0);
        ImGui.setNextItemWidth(ui.theme.padding() - 2);
        ImGui.inputText("##type ahead", empty, ImGuiInputTextFlags.CallbackCharFilter, collector);
        ImGui.popStyleVar();
        inactiveFrames = ImGui.isItemActive() ? 0 : inactiveFrames;
        ui.noteTyping();
    }
}
