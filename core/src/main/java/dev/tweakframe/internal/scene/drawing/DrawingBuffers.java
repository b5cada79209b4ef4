package dev.tweakframe.internal.scene.drawing;

import org.jspecify.annotations.Nullable;

/**
 * Carries debug shapes from the threads that draw them to the thread that shows them.
 *
 * <p>The frame's thread and the thread that runs a step each fill a drawing of their own, without a lock. Other threads
 * share a locked drawing, which joins the step that is running, or else the next frame. Finished steps pass to the
 * frame's thread through a triple buffer, so neither thread waits for the other, and no frame shows half a step.
 */
final class DrawingBuffers {
    private volatile @Nullable Thread frameThread;
    private volatile @Nullable Thread steppingThread;
    private volatile @Nullable Thread lastSteppingThread;

    // Belong to the frame's thread.
    private final Drawing ofFrame = new Drawing();
    private Drawing shownStep = new Drawing();

    // Belong to the thread that steps. The last step is also either the finished or the shown one, and is only read.
    private Drawing runningStep = new Drawing();
    private Drawing lastStep = shownStep;

    // Guarded by this object's lock.
    private final Drawing sharedOfFrame = new Drawing();
    private final Drawing sharedOfStep = new Drawing();
    private Drawing finishedStep = new Drawing();
    private boolean finishedIsNew;

    void line(float x1, float y1, float z1, float x2, float y2, float z2, int style, double lifetime) {
        Drawing own = ofCurrentThread();
        if (own != null) {
            own.line(x1, y1, z1, x2, y2, z2, style, lifetime);
        } else {
            synchronized (this) {
                shared().line(x1, y1, z1, x2, y2, z2, style, lifetime);
            }
        }
    }

    void mark(float x, float y, float z, @Nullable String text, int style, double lifetime) {
        Drawing own = ofCurrentThread();
        if (own != null) {
            own.mark(x, y, z, text, style, lifetime);
        } else {
            synchronized (this) {
                shared().mark(x, y, z, text, style, lifetime);
            }
        }
    }

    private @Nullable Drawing ofCurrentThread() {
        Thread current = Thread.currentThread();
        return current == steppingThread ? runningStep : current == frameThread ? ofFrame : null;
    }

    private Drawing shared() {
        return steppingThread != null ? sharedOfStep : sharedOfFrame;
    }

    void beginStep() {
        runningStep.clear();
        lastSteppingThread = Thread.currentThread();
        steppingThread = lastSteppingThread;
    }

    /** Whether the caller is the frame's thread, and another thread runs the steps. */
    boolean isSeparateFrameThread() {
        Thread current = Thread.currentThread();
        return current == frameThread && lastSteppingThread != null && current != lastSteppingThread;
    }

    /** Shows what the step drew, and returns it. The result is valid until the next step ends. */
    synchronized Drawing endStep(double seconds) {
        steppingThread = null;
        runningStep.addAll(sharedOfStep);
        sharedOfStep.clear();
        runningStep.addSurvivors(lastStep, seconds);
        publish();
        return lastStep;
    }

    /** Shows what a recorded step drew. Call it on the thread that steps. */
    synchronized void restoreStep(@Nullable Drawing recorded) {
        steppingThread = null;
        runningStep.clear();
        sharedOfStep.clear();
        if (recorded != null) {
            runningStep.addAll(recorded);
        }
        publish();
    }

    private void publish() {
        lastStep = runningStep;
        runningStep = finishedStep;
        runningStep.clear();
        finishedStep = lastStep;
        finishedIsNew = true;
    }

    /** Takes over what other threads have drawn since the last frame. */
    synchronized void beginFrame() {
        frameThread = Thread.currentThread();
        if (steppingThread == frameThread) {
            endStep(0); // The step threw an exception, or was never reported. Its shapes may help to find out why.
        }
        ofFrame.addAll(sharedOfFrame);
        sharedOfFrame.clear();
        if (finishedIsNew) {
            Drawing spare = shownStep;
            shownStep = finishedStep;
            finishedStep = spare;
            finishedIsNew = false;
        }
    }

    Drawing ofFrame() {
        return ofFrame;
    }

    Drawing ofLastStep() {
        return shownStep;
    }
}
