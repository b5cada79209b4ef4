package dev.tweakframe.agent.overlay;

import dev.tweakframe.agent.boot.GameTime;
import dev.tweakframe.clock.Clock;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Puts a game under the overlay's clock, with one of its frames as one step. When the game must wait, it is held inside
 * its call to swap the buffers: its time stops, and the overlay is drawn over a copy of its last frame.
 *
 * <p>Slow motion holds the game between frames, and does not shorten them. So it also slows a game that moves by a fixed
 * amount in each frame, and any game takes the same steps as at full speed.
 */
final class FrameGate {
    /** The game's window, as the render thread uses it. */
    interface Window {
        void drawOverlay();

        /** Swaps the buffers, and takes the input. */
        void showHeldFrame();

        /** Says that a hold has ended. */
        void released();

        /** Whether the game should run, whatever the clock says, so that it can close the window. */
        boolean isClosing();
    }

    private static final long HELD_FRAME_NANOS = 16_000_000;

    /** Slow motion saves shorter waits up, since a hold has to copy the frame. */
    private static final long SHORTEST_HOLD_NANOS = 4_000_000;

    /** A frame that loads a level must not be followed by a wait of minutes. */
    private static final long LONGEST_FRAME_NANOS = 250_000_000;

    private static final long NOT_REDRAWING = -1;

    private final Window window;
    private final SimulationClock clock;
    private final FrameCopy copy;
    private final AtomicInteger holds = new AtomicInteger();
    private volatile boolean holding;

    /** Whether the frame that the game is working on is a step of the clock. */
    private boolean stepping;

    /** The step that the game is drawing again after a rewind. */
    private long redrawnStep = NOT_REDRAWING;

    private long frameStart = GameTime.nanoTime();
    private long owedNanos;
    private double rate = 1;

    FrameGate(Window window, Clock clock, FrameCopy copy) {
        this.copy = copy;
        this.window = window;
        this.clock = (SimulationClock) clock;
    }

    /** Safe from any thread. */
    boolean isHolding() {
        return holding;
    }

    /** How many holds have begun. Safe from any thread. */
    int holds() {
        return holds.get();
    }

    /** Draws the overlay on the game's frame, and returns when the game may go on to its next. */
    void frameDrawn() {
        finishFrame();
        long step = clock.now();
        stepping = mayStep();
        if (stepping || window.isClosing()) {
            window.drawOverlay();
        } else {
            hold(step);
        }
        if (clock.now() != step && clock.isPaused()) {
            redrawAfterRewind();
        }
    }

    /** For a frame that a callback draws, as libGDX does on a resize. GLFW cannot process events there. */
    void frameDrawnInCallback() {
        if (holding) {
            copy.capture();
        }
        window.drawOverlay();
    }

    private void finishFrame() {
        long now = GameTime.nanoTime();
        long length = now - frameStart;
        frameStart = now;
        double speed = clock.speed();
        if (redrawnStep != NOT_REDRAWING) {
            clock.seek(redrawnStep);
            redrawnStep = NOT_REDRAWING;
        } else if (stepping) {
            clock.reportStep(length / 1e9);
            owedNanos = speed < 1 ? owedNanos + (long) (Math.min(length, LONGEST_FRAME_NANOS) * (1 / speed - 1)) : 0;
        }
        if (rate != Math.max(1, speed)) {
            rate = Math.max(1, speed);
            GameTime.rate(rate);
        }
    }

    private boolean mayStep() {
        if (clock.isPaused() || clock.speed() >= 1) {
            owedNanos = 0;
        }
        return clock.shouldStep() && owedNanos < SHORTEST_HOLD_NANOS;
    }

    /** It ends with the overlay drawn and not yet shown, which the game's own swap does. */
    private void hold(long step) {
        GameTime.stop();
        holds.incrementAndGet();
        holding = true;
        try {
            long last = System.nanoTime();
            copy.capture();
            window.drawOverlay();
            while (!stepping && clock.now() == step && !mustRelease()) {
                window.showHeldFrame();
                long frame = owedNanos > 0 ? Math.min(owedNanos, HELD_FRAME_NANOS) : HELD_FRAME_NANOS;
                LockSupport.parkNanos(last + frame - System.nanoTime());
                if (mustRelease()) {
                    break;
                }
                copy.draw();
                window.drawOverlay();
                long now = System.nanoTime();
                owedNanos = Math.max(-HELD_FRAME_NANOS, owedNanos - (now - last));
                last = now;
                stepping = mayStep();
            }
        } finally {
            holding = false;
            GameTime.start();
            window.released();
        }
    }

    private boolean mustRelease() {
        return window.isClosing() || Thread.currentThread().isInterrupted();
    }

    /**
     * The copy does not show the state that was rewound to, and the game cannot draw without taking a step. So it runs
     * the step before once more, and afterwards the recorded state is restored again.
     */
    private void redrawAfterRewind() {
        redrawnStep = clock.now();
        stepping = false;
        clock.seek(redrawnStep - 1);
    }

    /** With the window's context current. */
    void close() {
        copy.close();
    }
}
