package dev.tweakframe.imgui.internal.host;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.context.Assertions;
import dev.tweakframe.imgui.internal.host.context.OwnContext;
import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.ImGuiIO;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An overlay inside the program's own ImGui frame. The program's back ends keep input, fonts and drawing. */
final class GuestHost implements Host, Input, Display {
    private final Faults faults;
    private volatile boolean visible = true;
    private volatile boolean wantsMouse;
    private volatile boolean wantsKeyboard;
    private volatile boolean closed;
    private @Nullable Faults previousFaults;

    GuestHost(Faults faults) {
        this.faults = faults;
    }

    @Override
    public boolean beginFrame() {
        if (closed) {
            throw new IllegalStateException("The overlay is closed. Create a new one to draw again.");
        }
        if (!visible) {
            return false;
        }
        // ImGui locks the atlas for exactly as long as a frame lasts.
        if (!(OwnContext.anyCurrent() && ImGui.getIO().getFonts().getLocked())) {
            throw new IllegalStateException("A guest overlay draws inside your ImGui frame. Call its render() between"
                    + " ImGui.newFrame() and ImGui.render().");
        }
        previousFaults = Assertions.reportTo(faults);
        return true;
    }

    @Override
    public void endFrame() {
        Assertions.reportTo(previousFaults);
        ImGuiIO io = ImGui.getIO();
        wantsMouse = io.getWantCaptureMouse();
        wantsKeyboard = io.getWantCaptureKeyboard();
    }

    @Override
    public Input input() {
        return this;
    }

    @Override
    public Display display() {
        return this;
    }

    @Override
    public void close() {
        closed = true;
        visible = false;
    }

    @Override
    public boolean wantsMouse() {
        return visible && wantsMouse;
    }

    @Override
    public boolean wantsKeyboard() {
        return visible && wantsKeyboard;
    }

    @Override
    public boolean wantsGamepad() {
        return false;
    }

    @Override
    public boolean usesGamepad() {
        return false;
    }

    @Override
    public void useGamepad(boolean use) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean isVisible() {
        return visible;
    }

    @Override
    public Display visible(boolean visible) {
        this.visible = visible;
        return this;
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public Display scale(double scale) {
        throw leftToTheProgram("fonts");
    }

    @Override
    public Display addFont(Path file) {
        throw leftToTheProgram("fonts");
    }

    @Override
    public Display toggleKey(int key) {
        throw leftToTheProgram("input");
    }

    @Override
    public Display freesCursor(boolean frees) {
        throw leftToTheProgram("input");
    }

    @Override
    public void onKey(KeyListener listener) {
        throw leftToTheProgram("input");
    }

    @Override
    public void onCloseRequest(Runnable action) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean key(int key, int scancode, int action, int mods) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean character(int codePoint) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean mouseButton(int button, int action, int mods) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean scroll(double x, double y) {
        throw leftToTheProgram("input");
    }

    @Override
    public boolean cursorPos(double x, double y) {
        throw leftToTheProgram("input");
    }

    @Override
    public void cursorEnter(boolean entered) {
        throw leftToTheProgram("input");
    }

    @Override
    public void sync() {
        throw leftToTheProgram("input");
    }

    private static IllegalStateException leftToTheProgram(String subject) {
        return new IllegalStateException("A guest overlay leaves " + subject + " to your own ImGui context and back"
                + " ends. Do this there, or use Overlay.attach(window).");
    }
}
