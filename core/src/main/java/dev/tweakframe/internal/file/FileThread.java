package dev.tweakframe.internal.file;

import dev.tweakframe.internal.fault.Faults;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The thread for file work, so that none is done in a frame. It starts when it is first needed. */
public final class FileThread implements Executor {
    private static final int SECONDS_TO_FINISH = 5;

    private final Faults faults;
    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, FileThread::daemon, new ThreadPoolExecutor.DiscardPolicy());

    private final List<Runnable> lastWork = new CopyOnWriteArrayList<>();
    private final Thread shutdownHook = daemon(this::finish);

    public FileThread(Faults faults) {
        this.faults = faults;
    }

    /** A thread that does not keep the host's JVM alive. */
    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tweakframe-files");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void execute(Runnable work) {
        thread.execute(() -> faults.guard("File work", work));
    }

    public void repeat(Duration interval, Runnable work) {
        Future<?> unused = thread.scheduleWithFixedDelay(
                () -> faults.guard("File work", work), interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Has work done when this closes, or when the JVM exits if the program never closes it. */
    public synchronized void doLast(Runnable work) {
        if (lastWork.isEmpty()) {
            unlessExiting(() -> Runtime.getRuntime().addShutdownHook(shutdownHook));
        }
        lastWork.add(work);
    }

    /** Waits a bounded time for the saves that are under way. */
    public void close() {
        finish();
        unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(shutdownHook));
    }

    private void finish() {
        lastWork.forEach(this::execute);
        thread.shutdown();
        // A game's thread is often stopped by an interrupt, and must still wait for the last save.
        boolean interrupted = Thread.interrupted();
        try {
            thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void unlessExiting(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException exiting) {
            // The hooks are running already.
        }
    }
}
