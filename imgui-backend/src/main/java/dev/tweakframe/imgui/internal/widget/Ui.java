package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.preset.WindowPlacements;
import dev.tweakframe.internal.workspace.Workspace;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiMouseButton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The widgets that all views share, and the state of the frame that is being drawn. */
public final class Ui {

    private static final AtomicInteger IDS = new AtomicInteger();

    public final Theme theme = new Theme();
    public final TextPainter text = new TextPainter(this);
    public final Painter painter = new Painter(this);
    public final Shortcuts keys;
    public final TextEntry entry = new TextEntry(this);
    public final Popup popup = new Popup(this);
    public final WindowPlacer placer = new WindowPlacer(theme);
    public final WindowFocus windowFocus = new WindowFocus(this);
    public final Focus focus = new Focus(this, windowFocus);
    public final RawImGuiNavigation rawNavigation = new RawImGuiNavigation(this);

    /** What the overlay's own tools offer to the palette, by name. */
    public final Map<String, Runnable> commands = new LinkedHashMap<>();

    /** For the digits of one number at a time. */
    public final StringBuilder digits = new StringBuilder(64);

    @Nullable
    Probe probe;

    /** True until the first frame ends. */
    boolean starting = true;

    final MenuItems menuItems = new MenuItems(this);

    private final Tooltip tooltip = new Tooltip(this);
    private final Workspace workspace;
    private float mouseX;
    private float mouseY;
    private float wheel;
    private boolean mouseDown;
    private boolean mousePressed;
    private boolean mouseMoved;
    private boolean typing;
    private boolean wasTyping;
    private float seconds;

    private String windowTitle = "";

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
        workspace.afterFrame(() -> {
            try {
                action.run();
            } catch (Refusal refusal) {
                // This is no fault. For example, another thread may have removed what the user clicked.
                notice(refusal.reason());
            }
        });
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

    public boolean isMouseDown() {
        return mouseDown;
    }

    /** Whether the left or the right button went down in this frame. */
    boolean wasMousePressed() {
        return mousePressed;
    }

    boolean hasMouseMoved() {
        return mouseMoved;
    }

    /** Notes that one of the overlay's own text boxes has the keyboard in this frame. */
    void noteTyping() {
        typing = true;
    }

    /** Notes that the text box that had the keyboard has gone with its popup. */
    void endTyping() {
        typing = false;
    }

    /** Whether text is being typed in the overlay, as far as this frame has been drawn. */
    boolean isTyping() {
        return typing || entry.isOn();
    }

    /** Whether text was being typed in the overlay when the last frame ended. */
    boolean wasTyping() {
        return wasTyping;
    }

    /** Puts the current ImGui window in front of the others, without giving it the focus. */
    public void bringToFront() {
        imgui.internal.ImGui.bringWindowToDisplayFront(imgui.internal.ImGui.getCurrentWindow());
    }

    /** The time since the last frame. */
    public float seconds() {
        return seconds;
    }

    /** Shows a tooltip once the mouse has rested. A second one in a frame goes under the first. */
    public void tooltip(String text) {
        tooltip.showAtMouse(text);
    }

    /** Shows a tooltip at a position, once the keyboard focus has rested. */
    public void tooltipOfFocus(String text, float x, float y) {
        tooltip.showAtFocus(text, x, y);
    }

    /** Shows a tooltip for a part of a line, once the mouse rests on that part or the focus on that line. */
    public void tooltipFor(String text, float x, float y, float width) {
        if (painter.isOver(x, y, width, theme.frame())) {
            tooltip.showAtMouse(text);
        }
        if (focus.isOnLine(y)) {
            tooltip.showAtFocus(text, x, y + theme.line());
        }
    }

    public void beginFrame() {
        ImGuiIO io = ImGui.getIO();
        probe = Probe.INSTALLED.get();
        if (probe != null) {
            probe.frame();
        }
        theme.push();
        text.beginFrame();
        keys.beginFrame(io, io.getWantTextInput() || wasTyping);
        seconds = io.getDeltaTime();
        float x = io.getMousePosX();
        float y = io.getMousePosY();
        mouseMoved = Math.abs(x - mouseX) + Math.abs(y - mouseY) >= 2;

        mouseX = x;
        mouseY = y;
        wheel = io.getMouseWheel();
        boolean wasDown = mouseDown;
        mouseDown = ImGui.isMouseDown(ImGuiMouseButton.Left);
        mousePressed = (mouseDown && !wasDown) || ImGui.isMouseClicked(ImGuiMouseButton.Right);
        typing = false;
        painter.beginFrame();
        tooltip.beginFrame();
        focus.beginFrame();
        rawNavigation.beginFrame();
    }

    public void endFrame() {
        try {
            popup.draw();
            entry.endFrame();
            focus.endFrame();
            placer.endFrame();
            tooltip.draw();
            wasTyping = isTyping() && !windowFocus.isModalOpen();
            // ImGui itself says that it wants text only some frames after an entry was asked for.
            if (wasTyping) {
                ImGui.getIO().setWantTextInput(true);
            }
        } finally {
            starting = false;
            theme.pop();
        }
    }

    /** Frees the windows' ids. It calls nothing in ImGui, whose context may be gone. */
    public void close() {
        placer.clear();
    }

    /** Call this after beginning an ImGui window that is not a {@link Window}. */
    public void enterWindow(String title) {
        painter.enterWindow();
        focus.leave();
        windowTitle = title;
        menuItems.enterWindow();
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

    String windowTitle() {
        return windowTitle;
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

    /** Starts a section of a menu. A line is drawn only between two sections that have items. */
    public void menuSection() {
        menuItems.beginSection();
    }

    /** An item of a menu or a context menu, with one of our own labels. */
    public boolean menuItem(String label, boolean enabled) {
        return menuItem(label, label, "", false, enabled);
    }

    /** {@code name} is the label itself if that is our own, and else made by {@link TextPainter#label}. */
    public boolean menuItem(String label, String name, String shortcut, boolean ticked, boolean enabled) {
        return menuItems.draw(label, name, shortcut, ticked, enabled);
    }
}
