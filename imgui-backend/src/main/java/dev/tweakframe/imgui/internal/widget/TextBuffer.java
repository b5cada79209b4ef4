package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The bytes that ImGui edits. ImGui's characters are 16 bits wide, and it would turn an emoji into U+FFFD, so each
 * character that it cannot hold is replaced in the buffer by a stand-in from the private use area.
 */
final class TextBuffer {
    private static final char FIRST_STAND_IN = 0xE000;
    private static final char LAST_STAND_IN = 0xF8FF;
    private static final char REPLACEMENT = 0xFFFD;

    final ImString bytes;
    private final int capacity;
    private final Map<Integer, Integer> originals = new HashMap<>();

    /** The pasted characters that ImGui has replaced with U+FFFD, in order. */
    private final List<Integer> lost = new ArrayList<>();

    TextBuffer(int capacity) {
        this.capacity = capacity;
        bytes = new ImString(capacity * 3);
    }

    /** Takes a text, unless it would have to be cut. */
    boolean set(String text) {
        originals.clear();
        lost.clear();
        Arrays.fill(bytes.getData(), (byte) 0);
        if (text.length() > capacity) {
            return false;
        }
        Map<Integer, Integer> standIns = new HashMap<>();
        StringBuilder safe = new StringBuilder();
        text.codePoints()
                .forEach(character -> safe.appendCodePoint(
                        isSafe(character) ? character : standIns.computeIfAbsent(character, this::newStandIn)));
        if (originals.size() > LAST_STAND_IN - FIRST_STAND_IN) {
            return false;
        }
        byte[] encoded = safe.toString().getBytes(StandardCharsets.UTF_8);
        System.arraycopy(encoded, 0, bytes.getData(), 0, encoded.length);
        return true;
    }

    private static boolean isSafe(int character) {
        return (character != 0 && character < Character.MIN_SURROGATE)
                || (character > LAST_STAND_IN && character < REPLACEMENT);
    }

    private int newStandIn(int character) {
        int standIn = FIRST_STAND_IN + originals.size();
        originals.put(standIn, character);
        return standIn;
    }

    /** Call this while the buffer has the keyboard. Tells whether a paste is too long to be taken. */
    boolean watchPaste(Shortcuts keys) {
        boolean pasting = (keys.isCommandDown() && ImGui.isKeyPressed(ImGuiKey.V))
                || (keys.isShiftDown() && ImGui.isKeyPressed(ImGuiKey.Insert));
        if (!pasting) {
            return false;
        }
        String pasted = ImGuiClipboard.read();
        // Text crosses JNI with each half of a surrogate pair encoded on its own, and ImGui replaces each.
        pasted.chars()
                .filter(unit -> unit == REPLACEMENT || Character.isSurrogate((char) unit))
                .forEach(lost::add);
        return pasted.getBytes(StandardCharsets.UTF_8).length + length() >= bytes.getBufferSize();
    }

    /** Call this after ImGui has handled the frame's keys. It takes the stand-ins out of what was copied. */
    void watchCopy(Shortcuts keys) {
        boolean copying = (keys.isCommandDown()
                        && (ImGui.isKeyPressed(ImGuiKey.C)
                                || ImGui.isKeyPressed(ImGuiKey.X)
                                || ImGui.isKeyPressed(ImGuiKey.Insert)))
                || (keys.isShiftDown() && ImGui.isKeyPressed(ImGuiKey.Delete));
        if (copying && !originals.isEmpty()) {
            ImGuiClipboard.write(restore(ImGuiClipboard.read(), Collections.emptyIterator()));
        }
    }

    private int length() {
        byte[] data = bytes.getData();
        int length = 0;
        while (length < data.length && data[length] != 0) {
            length++;
        }
        return length;
    }

    String get() {
        String edited = new String(bytes.getData(), 0, length(), StandardCharsets.UTF_8);
        // The pasted ones can be put back only if all are still there, since otherwise it is not known which is which.
        Iterator<Integer> pasted =
                edited.chars().filter(character -> character == REPLACEMENT).count() == lost.size()
                        ? lost.iterator()
                        : Collections.emptyIterator();
        return restore(edited, pasted);
    }

    private String restore(String edited, Iterator<Integer> pasted) {
        StringBuilder text = new StringBuilder();
        edited.codePoints()
                .forEach(character -> text.appendCodePoint(
                        character == REPLACEMENT && pasted.hasNext()
                                ? pasted.next()
                                : originals.getOrDefault(character, character)));
        return text.toString();
    }
}
