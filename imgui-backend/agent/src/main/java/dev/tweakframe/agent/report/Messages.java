package dev.tweakframe.agent.report;

import java.io.PrintStream;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user what went wrong in the agent. Each message is printed once, and kept for the overlay to show. Safe from
 * any thread, and inside a class file transformer.
 *
 * <p>It does not log: starting the JDK's logging before {@code main} would override a game's choice of log manager.
 */
public final class Messages implements Consumer<String> {
    private final PrintStream out;
    private final Set<String> printed = ConcurrentHashMap.newKeySet();
    private final Queue<String> notShown = new ConcurrentLinkedQueue<>();

    public Messages(PrintStream out) {
        this.out = out;
    }

    /** Takes whole sentences that name the cause and the cure. */
    @Override
    public void accept(String message) {
        if (printed.add(message)) {
            out.println("Tweakframe: ".concat(message));
            notShown.add(message);
        }
    }

    /** Removes and returns the oldest message that the overlay has not shown, if there is one. */
    public @Nullable String nextToShow() {
        return notShown.poll();
    }
}
