package dev.tweakframe.demos.engines;

import com.jme3.app.Application;
import com.jme3.system.AppSettings;
import java.util.concurrent.CompletableFuture;

/** One run of a jMonkeyEngine game, which has a thread of its own. The game reports here how it has ended. */
public final class JmeRun {
    private final CompletableFuture<Thread> destroyedOn = new CompletableFuture<>();

    /** Starts the game in the screen's top left corner, and returns when it has ended. Throws if it has failed. */
    public void toEnd(Application game, AppSettings settings) {
        settings.setCenterWindow(false);
        game.setSettings(settings);
        game.start();
        try {
            destroyedOn.join().join(); // The engine's thread still has GLFW to terminate.
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The game calls this at the end of {@code destroy}. */
    public void destroyed() {
        destroyedOn.complete(Thread.currentThread());
    }

    /** The game calls this from {@code handleError}, in place of showing the engine's error box. */
    public void failed(String message, Throwable cause) {
        destroyedOn.completeExceptionally(new AssertionError(message, cause));
    }
}
