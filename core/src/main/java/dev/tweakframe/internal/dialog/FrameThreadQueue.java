package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.fault.Faults;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/**
 * Work for the frame's thread, done once the frame's windows are closed. What the user did while they were drawn comes
 * through here, and so does whatever another thread asks for.
 */
public final class FrameThreadQueue implements Executor {
    /** So that a task which keeps posting itself cannot hold up a frame. */
    private static final int MAX_PER_FRAME = 10_000;

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private volatile Thread frameThread = Thread.currentThread();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** Runs a task now if this is the frame's thread, and else at the end of the next frame. */
    public void soon(Runnable task) {
        if (Thread.currentThread() == frameThread) {
            task.run();
        } else {
            execute(task);
        }
    }

    public void drain(Faults faults) {
        if (frameThread != Thread.currentThread()) {
            frameThread = Thread.currentThread();
        }
        for (int i = 0; i < MAX_PER_FRAME && !tasks.isEmpty(); i++) {
            faults.guard("Tweakframe", tasks.remove());
        }
    }
}
