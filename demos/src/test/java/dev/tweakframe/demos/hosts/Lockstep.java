package dev.tweakframe.demos.hosts;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.tweakframe.imgui.testing.Picture;
import java.util.concurrent.CompletableFuture;

/** Lets a test run the loop of a program that owns its loop, a frame at a time. Between frames it stands still. */
public final class Lockstep implements AutoCloseable {
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile CompletableFuture<Void> drawn = new CompletableFuture<>();
    private volatile CompletableFuture<Void> resumed = new CompletableFuture<>();
    private volatile Runnable errand = () -> {};
    private volatile boolean free;

    /** Runs a program's main method on a thread of its own, up to the end of its first frame. */
    public void start(Runnable main) {
        Thread thread = new Thread(() -> {
            try {
                main.run();
                ended.complete(null);
            } catch (Throwable failure) {
                ended.completeExceptionally(failure);
            }
        });
        thread.setDaemon(true);
        thread.start();
        awaitFrame();
    }

    /** The program calls this when it has drawn a frame, before it swaps. */
    public void frameDrawn() {
        errand.run();
        errand = () -> {};
        CompletableFuture<Void> gate = resumed;
        drawn.complete(null);
        if (!free) {
            gate.join();
        }
    }

    public void frame() {
        CompletableFuture<Void> gate = resumed;
        drawn = new CompletableFuture<>();
        resumed = new CompletableFuture<>();
        gate.complete(null);
        awaitFrame();
    }

    /** Runs a frame, and then a task on the thread that drew it. */
    public void frame(Runnable task) {
        errand = task;
        frame();
    }

    public Picture picture(int width, int height) {
        CompletableFuture<Picture> picture = new CompletableFuture<>();
        frame(() -> picture.complete(Picture.read(width, height)));
        return picture.getNow(null);
    }

    public boolean hasEnded() {
        return ended.isDone();
    }

    private void awaitFrame() {
        CompletableFuture.anyOf(drawn, ended).orTimeout(120, SECONDS).join();
    }

    /** Lets a program that has been told to stop run to its end. */
    @Override
    public void close() {
        free = true;
        resumed.complete(null);
        ended.orTimeout(120, SECONDS).join();
    }
}
