package dev.tweakframe.internal.fault;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Logs each distinct fault once, and hands every occurrence to the overlay. */
public final class FaultLog implements Faults {
    private static final System.Logger LOG = System.getLogger("dev.tweakframe");
    private static final int MAX_REMEMBERED = 1000;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final BiConsumer<String, String> show;

    /** {@code show} gets a key that is the same for each repetition of a fault, and its message. */
    public FaultLog(BiConsumer<String, String> show) {
        this.show = show;
    }

    @Override
    public void report(String source, Throwable fault) {
        Throwable cause = Failures.unwrap(fault);
        // Not the message: it often holds a number that differs in every frame.
        String identity = source + '/' + cause.getClass().getName();
        if (logged.size() < MAX_REMEMBERED && logged.add(identity)) {
            LOG.log(System.Logger.Level.ERROR, source + " failed", cause);
        }
        show.accept(identity, source + " failed.\n" + Failures.describe(cause));
    }
}
