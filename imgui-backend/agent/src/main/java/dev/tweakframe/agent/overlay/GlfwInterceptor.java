package dev.tweakframe.agent.overlay;

import static dev.tweakframe.agent.overlay.input.CallbackKind.CHAR;
import static dev.tweakframe.agent.overlay.input.CallbackKind.CHAR_MODS;
import static dev.tweakframe.agent.overlay.input.CallbackKind.CURSOR_ENTER;
import static dev.tweakframe.agent.overlay.input.CallbackKind.CURSOR_POS;
import static dev.tweakframe.agent.overlay.input.CallbackKind.KEY;
import static dev.tweakframe.agent.overlay.input.CallbackKind.MOUSE_BUTTON;
import static dev.tweakframe.agent.overlay.input.CallbackKind.SCROLL;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;

import dev.tweakframe.agent.AgentContext;
import dev.tweakframe.agent.boot.GlfwHooks;
import dev.tweakframe.agent.overlay.input.CallbackKind;
import dev.tweakframe.agent.overlay.input.CursorLoan;
import dev.tweakframe.agent.overlay.input.IdleGamepad;
import dev.tweakframe.agent.overlay.input.SharedInput;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;

/** Answers the game's GLFW calls. Those for a window without the overlay go straight to GLFW. */
public final class GlfwInterceptor implements GlfwHooks {
    /** How long a game may sleep in GLFW while the overlay has something to draw. */
    private static final double FRAME_SECONDS = 1.0 / 60;

    private final WindowTracker windows;
    private final GlfwTimer timer = new GlfwTimer();

    public GlfwInterceptor(AgentContext context) {
        windows = new WindowTracker(context);
    }

    @Override
    public void detachForGood() {
        windows.detachForGood();
    }

    @Override
    public boolean glfwInit() {
        boolean initialised = GLFW.glfwInit();
        if (initialised) {
            timer.start();
        }
        return initialised;
    }

    @Override
    public void glfwTerminate() {
        windows.destroyingAll();
        timer.stop();
        GLFW.glfwTerminate();
    }

    @Override
    public long nglfwCreateWindow(int width, int height, long title, long monitor, long share) {
        long window = GLFW.nglfwCreateWindow(width, height, title, monitor, share);
        windows.created(window);
        return window;
    }

    @Override
    public void glfwDestroyWindow(long window) {
        windows.destroying(window);
        GLFW.glfwDestroyWindow(window);
    }

    @Override
    public void glfwSwapBuffers(long window) {
        windows.swapping(window);
        GLFW.glfwSwapBuffers(window);
    }

    @Override
    public void glfwPollEvents() {
        processEvents(0);
    }

    @Override
    public void glfwWaitEvents() {
        processEvents(Double.POSITIVE_INFINITY);
    }

    @Override
    public void glfwWaitEventsTimeout(double seconds) {
        if (seconds > 0 && Double.isFinite(seconds)) {
            processEvents(seconds);
        } else if (seconds == 0) {
            processEvents(0);
        } else {
            GLFW.glfwWaitEventsTimeout(seconds); // GLFW tells the game of its mistake.
        }
    }

    private void processEvents(double timeout) {
        OverlaySession session = windows.polling();
        if (session == null) {
            EventPump.process(timeout);
        } else {
            session.processEvents(session.wantsFrame() ? Math.min(timeout, FRAME_SECONDS) : timeout);
        }
    }

    @Override
    public long nglfwSetKeyCallback(long window, long callback) {
        return setCallback(KEY, window, callback);
    }

    @Override
    public long nglfwSetCharCallback(long window, long callback) {
        return setCallback(CHAR, window, callback);
    }

    @Override
    public long nglfwSetCharModsCallback(long window, long callback) {
        return setCallback(CHAR_MODS, window, callback);
    }

    @Override
    public long nglfwSetMouseButtonCallback(long window, long callback) {
        return setCallback(MOUSE_BUTTON, window, callback);
    }

    @Override
    public long nglfwSetScrollCallback(long window, long callback) {
        return setCallback(SCROLL, window, callback);
    }

    @Override
    public long nglfwSetCursorPosCallback(long window, long callback) {
        return setCallback(CURSOR_POS, window, callback);
    }

    @Override
    public long nglfwSetCursorEnterCallback(long window, long callback) {
        return setCallback(CURSOR_ENTER, window, callback);
    }

    private long setCallback(CallbackKind kind, long window, long callback) {
        SharedInput input = windows.inputOf(window);
        return input == null ? kind.set(window, callback) : input.setGameCallback(kind, callback);
    }

    @Override
    public void glfwFreeCallbacks(long window) {
        SharedInput input = windows.inputOf(window);
        if (input != null) {
            input.uninstall(); // Or it would free the agent's callbacks and leak the game's.
        }
        Callbacks.glfwFreeCallbacks(window);
    }

    @Override
    public int glfwGetKey(long window, int key) {
        int state = GLFW.glfwGetKey(window, key);
        SharedInput input = windows.inputOf(window);
        return input != null && input.hidesKey(key) ? GLFW_RELEASE : state;
    }

    @Override
    public int glfwGetMouseButton(long window, int button) {
        int state = GLFW.glfwGetMouseButton(window, button);
        SharedInput input = windows.inputOf(window);
        return input != null && input.hidesButton(button) ? GLFW_RELEASE : state;
    }

    @Override
    public int glfwGetInputMode(long window, int mode) {
        CursorLoan loan = mode == GLFW_CURSOR ? activeLoan(window) : null;
        return loan == null ? GLFW.glfwGetInputMode(window, mode) : loan.gameMode();
    }

    @Override
    public void glfwSetInputMode(long window, int mode, int value) {
        CursorLoan loan = mode == GLFW_CURSOR ? activeLoan(window) : null;
        if (loan == null) {
            GLFW.glfwSetInputMode(window, mode, value);
        } else {
            loan.setGameMode(value);
        }
    }

    @Override
    public void glfwGetCursorPos(long window, double @Nullable [] x, double @Nullable [] y) {
        GLFW.glfwGetCursorPos(window, x, y);
        CursorLoan loan = activeLoan(window);
        if (loan != null) {
            loan.replacePosition(x, y);
        }
    }

    @Override
    public void nglfwGetCursorPos(long window, long xAddress, long yAddress) {
        GLFW.nglfwGetCursorPos(window, xAddress, yAddress);
        CursorLoan loan = activeLoan(window);
        if (loan != null) {
            loan.replacePosition(xAddress, yAddress);
        }
    }

    @Override
    public void glfwSetCursorPos(long window, double x, double y) {
        CursorLoan loan = activeLoan(window);
        if (loan == null) {
            GLFW.glfwSetCursorPos(window, x, y);
        } else {
            loan.setGamePosition(x, y);
        }
    }

    private @Nullable CursorLoan activeLoan(long window) {
        SharedInput input = windows.inputOf(window);
        return input != null && input.cursor().isActive() ? input.cursor() : null;
    }

    @Override
    public int nglfwGetGamepadState(int joystick, long state) {
        int present = GLFW.nglfwGetGamepadState(joystick, state);
        if (present != 0 && windows.hidesGamepad()) {
            IdleGamepad.write(state);
        }
        return present;
    }

    @Override
    public long nglfwGetJoystickButtons(int joystick, long countAddress) {
        long buttons = GLFW.nglfwGetJoystickButtons(joystick, countAddress);
        return windows.hidesGamepad() ? IdleGamepad.insteadOf(buttons, countAddress) : buttons;
    }

    @Override
    public long nglfwGetJoystickHats(int joystick, long countAddress) {
        long hats = GLFW.nglfwGetJoystickHats(joystick, countAddress);
        return windows.hidesGamepad() ? IdleGamepad.insteadOf(hats, countAddress) : hats;
    }

    @Override
    public double glfwGetTime() {
        return timer.seconds();
    }

    @Override
    public void glfwSetTime(double seconds) {
        timer.seconds(seconds);
    }

    @Override
    public long glfwGetTimerValue() {
        return timer.ticks();
    }
}
