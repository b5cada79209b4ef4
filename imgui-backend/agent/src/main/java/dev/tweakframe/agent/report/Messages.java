package dev.tweakframe.agent.report;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Tells the user what went wrong in the agent. Each message is printed once, and kept for the overlay to show. Safe from
 * any thread, and inside a class file transformer.
 *
 * <p>It does not log: starting the JDK's logging before {@code main} would override a game's choice of log manager.
 */
public final class Messages implements Consumer<String> {
    private final PrintStream out;
    private final CopyOnWriteArrayList<String> printed = new CopyOnWriteArrayList<>();

    public Messages(PrintStream out) {
        this.out = out;
    }

    /** Takes whole sentences that name the cause and the cure. */
    @Override
    public void accept(String message) {
        if (printed.addIfAbsent(message)) {
            out.println("Tweakframe: ".concat(message));
        }
    }

    public int count() {
        return printed.size();
    }

    public List<String> all() {
        return List.copyOf(printed);
    }
}
