package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.preset.WindowPlacements;
import dev.tweakframe.internal.workspace.Workspace;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiMouseButton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What every view draws with, and what is known about the frame that is being drawn. */
public final class Ui {
    private static final float TOOLTIP_DELAY = 0.35f;
    private static final int FRAMES_TO_KEEP_KEYBOARD = 3;
    private static final AtomicInteger IDS = new AtomicInteger();

    public final Theme theme = new Theme();
    public final TextPainter text = new TextPainter(this);
    public final Painter painter = new Painter(this);
    public final Shortcuts keys;
    public final TextEntry entry = new TextEntry(this);
    public final Popup popup = new Popup(this);
    public final WindowPlacer placer = new WindowPlacer(theme);

    /** What the overlay's own tools offer to the palette, by name. */
    public final Map<String, Runnable> commands = new LinkedHashMap<>();

    /** For the digits of one number at a time. */
    public final StringBuilder digits = new StringBuilder(64);

    @Nullable
    Probe probe;

    /** Until the first frame ends. */
    boolean starting = true;

    private final Workspace workspace;
    private float mouseX;
    private float mouseY;
    private float wheel;
    private boolean mouseDown;
    private float seconds;
    private float secondsStill;
    private int keyboardKept;
    private @Nullable String tooltip;

    public Ui(Workspace workspace, Shortcuts keys) {
        this.workspace = workspace;
        this.keys = keys;
    }

    /** An id for a control that is not a row's. Those of rows are positive. */
    public static int newId() {
        return -IDS.incrementAndGet();
    }

    /** An id for one of the areas of a control. */
    public static int partOf(int id, int part) {
        return id * 0x9E3779B1 + part;
    }

    public Workspace workspace() {
        return workspace;
    }

    WindowPlacements placements() {
        return workspace.placements();
    }

    /** Does something once the frame's windows are closed. Whatever can run the program's code goes through here. */
    public void later(Runnable action) {
        workspace.frameThread().execute(action);
    }

    public void notice(String message) {
        workspace.boxes().notice(message);
    }

    public float mouseX() {
        return mouseX;
    }

    public float mouseY() {
        return mouseY;
    }

    float wheel() {
        return wheel;
    }

    boolean isMouseDown() {
        return mouseDown;
    }

    /** The time since the last frame. */
    public float seconds() {
        return seconds;
    }

    /** Shows a tooltip once the mouse has rested. A second one in a frame goes under the first. */
    public void tooltip(String text) {
        if (secondsStill >= TOOLTIP_DELAY && !mouseDown) {
            tooltip = tooltip == null || tooltip.equals(text) ? text : tooltip + "\n" + text;
        }
    }

    /** Keeps keys from the host, and from shortcuts, while an entry is about to get the keyboard. */
    public void keepKeyboard() {
        keyboardKept = FRAMES_TO_KEEP_KEYBOARD;
    }

    public void beginFrame() {
        ImGuiIO io = ImGui.getIO();
        probe = Probe.INSTALLED.get();
        if (probe != null) {
            probe.frame();
        }
        theme.push();
        text.beginFrame();
        painter.beginFrame();
        keys.beginFrame(io, io.getWantTextInput() || entry.isOn());
        seconds = io.getDeltaTime();
        float x = io.getMousePosX();
        float y = io.getMousePosY();
        secondsStill = Math.abs(x - mouseX) + Math.abs(y - mouseY) < 2 ? secondsStill + seconds : 0;
        mouseX = x;
        mouseY = y;
        wheel = io.getMouseWheel();
        mouseDown = ImGui.isMouseDown(ImGuiMouseButton.Left);
    }

    public void endFrame() {
        try {
            popup.draw();
            entry.endFrame();
            placer.endFrame();
            drawTooltip();
            // ImGui itself says that it wants text only some frames after an entry was asked for.
            if (entry.isOn() || keyboardKept > 0) {
                keyboardKept = Math.max(0, keyboardKept - 1);
                ImGui.getIO().setWantTextInput(true);
            }
        } finally {
            starting = false;
            theme.pop();
        }
    }

    /** Lets go of the windows' ids. It calls nothing in ImGui, whose context may be gone. */
    public void close() {
        placer.clear();
    }

    private void drawTooltip() {
        String shown = tooltip;
        tooltip = null;
        if (shown != null && !shown.isEmpty()) {
            ImGui.beginTooltip();
            enterWindow("tooltip");
            text.paragraph(shown, theme.px(420), Theme.TEXT);
            ImGui.endTooltip();
        }
    }

    /** Call this after beginning an ImGui window that is not a {@link Window}. */
    public void enterWindow(String title) {
        painter.enterWindow();
        if (probe != null) {
            probe.window(
                    title,
                    new Probe.Area(
                            ImGui.getWindowPosX(),
                            ImGui.getWindowPosY(),
                            ImGui.getWindowWidth(),
                            ImGui.getWindowHeight()));
        }
    }

    /** Tells a test about the ImGui item that was just drawn. */
    public void probeItem(String label, int color, boolean isControl) {
        if (probe != null) {
            Probe.Area area = new Probe.Area(
                    ImGui.getItemRectMinX(),
                    ImGui.getItemRectMinY(),
                    ImGui.getItemRectSizeX(),
                    ImGui.getItemRectSizeY());
            probe.text(label, color, area);
            if (isControl) {
                probe.control(area);
            }
        }
    }

    /** Tells a test about text that ImGui has drawn at a position. */
    public void probeText(String label, int color, float x, float y) {
        if (probe != null) {
            probe.text(label, color, new Probe.Area(x, y, Math.max(theme.gap(), text.width(label)), theme.fontSize()));
        }
    }

    /** An item of a menu or a context menu, with one of our own labels. */
    public boolean menuItem(String label, boolean enabled) {
        return menuItem(label, label, "", false, enabled);
    }

    /** {@code name} is the label itself if that is our own, and else made by {@link TextPainter#label}. */
    public boolean menuItem(String label, String name, String shortcut, boolean ticked, boolean enabled) {
        boolean clicked = ImGui.menuItem(name, shortcut, ticked, enabled);
        probeItem(label, !enabled ? Theme.DIM : ticked ? Theme.ACCENT : Theme.TEXT, true);
        return clicked;
    }
}
