package dev.tweakframe.internal.clock;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Runs work on the simulation's objects between two steps, on the thread that steps. No other thread ever waits. */
final class StepThreadQueue {
    private final ReentrantLock lock = new ReentrantLock();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread stepper;

    /** Makes the calling thread the one that steps. Pair it with {@link #leave}. */
    @SuppressWarnings("LockNotBeforeTry")
    void enter() {
        lock.lock();
        stepper = Thread.currentThread();
    }

    /** Takes a turn for a thread that does not step, if none is in progress. */
    boolean tryEnter() {
        return !lock.isHeldByCurrentThread() && lock.tryLock();
    }

    void leave() {
        lock.unlock();
    }

    /** Runs the task now if that cannot disturb a step, and else before the next one. */
    void submit(Runnable task) {
        waiting.add(task);
        Thread owner = stepper;
        if ((owner == null || owner == Thread.currentThread() || !owner.isAlive()) && tryEnter()) {
            try {
                runWaiting();
            } finally {
                leave();
            }
        }
    }

    void runWaiting() {
        for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
            task.run();
        }
    }

    void clear() {
        waiting.clear();
    }
}
