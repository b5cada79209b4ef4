package dev.tweakframe.imgui.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Catches what the overlay logs in place of throwing. Closing it fails the test if anything was not taken. */
public final class Logbook implements AutoCloseable {
    private final Logger logger = Logger.getLogger("dev.tweakframe");
    private final List<LogRecord> records = new CopyOnWriteArrayList<>();

    public Logbook() {
        logger.setFilter(record -> !records.add(record));
    }

    public List<LogRecord> take() {
        List<LogRecord> taken = List.copyOf(records);
        records.removeAll(taken);
        return taken;
    }

    @Override
    public void close() {
        logger.setFilter(null);
        for (LogRecord unexpected : take()) {
            throw new AssertionError(unexpected.getMessage(), unexpected.getThrown());
        }
    }
}
