package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.host.input.KeyClaims;
import dev.tweakframe.internal.menu.design.Shortcut;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/** Keyboard shortcuts. A key is taken from the program only if the last frame asked whether it was pressed. */
public final class Shortcuts implements KeyClaims {
    public static final Shortcut ESCAPE = Shortcut.parse("Escape");
    public static final Shortcut ENTER = Shortcut.parse("Enter");

    private static final boolean MAC = COMMAND == SUPER;
    private static final int COMBINATIONS = (SHIFT | CTRL | ALT | SUPER) + 1;
    private static final Map<String, Integer> CODES = codes();

    /** The frame in which each key with each set of modifiers was last asked for. The event thread reads it. */
    private final AtomicIntegerArray askedIn = new AtomicIntegerArray(ImGuiKey.COUNT * COMBINATIONS);

    private int frame = 1;
    private volatile int finishedFrame = 1;
    private int modifiers;
    private boolean consumed;
    private volatile boolean navigating;
    private boolean focusInTransit;
    private boolean giveUpFocus;

    private static Map<String, Integer> codes() {
        Map<String, Integer> codes = new HashMap<>();
        for (int i = 0; i < 26; i++) {
            codes.put(Character.toString('A' + i), ImGuiKey.A + i);
            codes.put(Integer.toString(i % 10), ImGuiKey._0 + i % 10);
            codes.put("F" + (i % 12 + 1), ImGuiKey.F1 + i % 12);
        }
        // Each of these lists is in ImGui's order.
        String punctuation = "',-./;=[\\]`";
        IntStream.range(0, punctuation.length())
                .forEach(i -> codes.put(punctuation.substring(i, i + 1), ImGuiKey.Apostrophe + i));
        List<String> named = List.of(
                "Tab",
                "Left",
                "Right",
                "Up",
                "Down",
                "PageUp",
                "PageDown",
                "Home",
                "End",
                "Insert",
                "Delete",
                "Backspace",
                "Space",
                "Enter",
                "Escape");
        named.forEach(name -> codes.put(name, ImGuiKey.Tab + named.indexOf(name)));
        codes.put("Pause", ImGuiKey.Pause);
        return codes;
    }

    /** The {@code ImGuiKey} of a shortcut. */
    public static int code(Shortcut shortcut) {
        return Objects.requireNonNull(CODES.get(shortcut.key()));
    }

    /** A shortcut as this platform writes it. */
    public static String describe(Shortcut shortcut) {
        return MAC ? shortcut.toString().replace("Ctrl", "Cmd") : shortcut.toString();
    }

    void beginFrame(ImGuiIO io, boolean typing) {
        frame++;
        modifiers = (io.getKeyShift() ? SHIFT : 0)
                | (io.getKeyCtrl() ? CTRL : 0)
                | (io.getKeyAlt() ? ALT : 0)
                | (io.getKeySuper() ? SUPER : 0);
        consumed = typing;
    }

    /** Keeps every later shortcut from firing in this frame. */
    public void consume() {
        consumed = true;
    }

    public boolean isShiftDown() {
        return (modifiers & SHIFT) != 0;
    }

    boolean isCommandDown() {
        return (modifiers & COMMAND) != 0;
    }

    /** Whether a shortcut was pressed. Only the first to ask gets it, and nobody does while text is being typed. */
    public boolean pressed(Shortcut shortcut) {
        return pressed(shortcut, false);
    }

    /** Like {@link #pressed}, and again and again while it is held. */
    public boolean repeated(Shortcut shortcut) {
        return pressed(shortcut, true);
    }

    private boolean pressed(Shortcut shortcut, boolean repeat) {
        int wanted = (shortcut.shift() ? SHIFT : 0) | (shortcut.ctrl() ? COMMAND : 0) | (shortcut.alt() ? ALT : 0);
        int key = code(shortcut);
        return pressed(key, wanted, repeat) || (key == ImGuiKey.Enter && pressed(ImGuiKey.KeypadEnter, wanted, repeat));
    }

    /** The same for an {@code ImGuiKey} with some of the modifier bits. */
    boolean pressed(int key, int wanted, boolean repeat) {
        askedIn.lazySet(key * COMBINATIONS + wanted, frame);
        boolean pressed = !consumed && modifiers == wanted && ImGui.isKeyPressed(key, repeat);
        consumed |= pressed;
        return pressed;
    }

    /** Whether Enter went down, for an entry that has the keyboard anyway. */
    public static boolean isEnterPressed() {
        return ImGui.isKeyPressed(ImGuiKey.Enter, false) || ImGui.isKeyPressed(ImGuiKey.KeypadEnter, false);
    }

    /** How far Up, Down, PageUp or PageDown asks to go up, for an entry that has the keyboard anyway. */
    static int linesUp(int perPage) {
        int lines = (ImGui.isKeyPressed(ImGuiKey.UpArrow) ? 1 : 0) - (ImGui.isKeyPressed(ImGuiKey.DownArrow) ? 1 : 0);
        int pages = (ImGui.isKeyPressed(ImGuiKey.PageUp) ? 1 : 0) - (ImGui.isKeyPressed(ImGuiKey.PageDown) ? 1 : 0);
        return lines + pages * perPage;
    }

    void endFrame(boolean navigating, boolean inTransit) {
        finishedFrame = frame;
        this.navigating = navigating;
        focusInTransit = inTransit;
    }

    boolean takeRequestToGiveUpFocus() {
        boolean asked = giveUpFocus;
        giveUpFocus = false;
        return asked;
    }

    @Override
    public boolean isNavigating() {
        return navigating;
    }

    @Override
    public boolean isFocusInTransit() {
        return focusInTransit;
    }

    @Override
    public void giveUpFocus() {
        giveUpFocus = true;
    }

    @Override
    public boolean claims(int imguiKey, int modifiers) {
        int index = imguiKey * COMBINATIONS + modifiers % COMBINATIONS;
        return index >= 0 && index < askedIn.length() && askedIn.get(index) - finishedFrame >= 0;
    }
}
