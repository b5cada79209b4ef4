package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_HIDDEN;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_NORMAL;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetInputMode;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwSetInputMode;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memPutDouble;

import org.jspecify.annotations.Nullable;

/**
 * Frees a disabled or hidden cursor when the overlay is shown or the game is paused, and keeps that from the game. The
 * game still reads its own mode, and in mouse-look it reads a pointer that stands still.
 *
 * <p>{@code Display.freesCursor} is not enough: it cannot answer a game that polls the position, centres the pointer or
 * sets the mode again in every frame.
 */
public final class CursorLoan {
    private enum Reason {
        NONE,
        SHOWN,
        PAUSED
    }

    private final long window;
    private final double[] gameX = new double[1];
    private final double[] gameY = new double[1];
    private Reason reason = Reason.NONE;
    private int gameMode;
    private boolean mouseLook;
    private boolean wasShown;
    private boolean wasPaused;

    CursorLoan(long window) {
        this.window = window;
    }

    /** Whether the overlay has the cursor. */
    public boolean isActive() {
        return reason != Reason.NONE;
    }

    /** Whether the game has the cursor disabled, so that the overlay cannot be clicked. */
    public boolean isCaptured() {
        return glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_DISABLED;
    }

    boolean hidesMoves() {
        return isActive() && mouseLook;
    }

    public void update(boolean shown, boolean paused) {
        if (!shown || (reason == Reason.PAUSED && !paused)) {
            giveBack();
        } else if (!wasShown) {
            borrow(Reason.SHOWN);
        } else if (paused && !wasPaused) {
            borrow(Reason.PAUSED);
        }
        wasShown = shown;
        wasPaused = paused;
    }

    public int gameMode() {
        return gameMode;
    }

    /** A change of mode ends the loan, as when a game looks around only while a button is down. */
    public void setGameMode(int mode) {
        if (mode != gameMode) {
            reason = Reason.NONE;
            glfwSetInputMode(window, GLFW_CURSOR, mode);
        }
    }

    /** A game that moves a hidden pointer does so to centre it, which is the older way to do mouse-look. */
    public void setGamePosition(double x, double y) {
        mouseLook = true;
        gameX[0] = x;
        gameY[0] = y;
    }

    public void replacePosition(double @Nullable [] x, double @Nullable [] y) {
        if (mouseLook && x != null) {
            x[0] = gameX[0];
        }
        if (mouseLook && y != null) {
            y[0] = gameY[0];
        }
    }

    public void replacePosition(long xAddress, long yAddress) {
        if (mouseLook && xAddress != NULL) {
            memPutDouble(xAddress, gameX[0]);
        }
        if (mouseLook && yAddress != NULL) {
            memPutDouble(yAddress, gameY[0]);
        }
    }

    private void borrow(Reason why) {
        int mode = glfwGetInputMode(window, GLFW_CURSOR);
        if (mode == GLFW_CURSOR_DISABLED || mode == GLFW_CURSOR_HIDDEN) {
            reason = why;
            gameMode = mode;
            mouseLook = mode == GLFW_CURSOR_DISABLED;
            glfwGetCursorPos(window, gameX, gameY);
            glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_NORMAL);
        }
    }

    private void giveBack() {
        if (isActive()) {
            reason = Reason.NONE;
            glfwSetInputMode(window, GLFW_CURSOR, gameMode);
            if (mouseLook) {
                glfwSetCursorPos(window, gameX[0], gameY[0]); // Or the camera would jump.
            }
        }
    }
}
