package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.Overlay;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** For tests with a new {@link Driver} each. A fault that the test has not asked for fails it. */
public abstract class Driven {
    private static final Logger LOG = Logger.getLogger("dev.tweakframe");

    protected Driver user;
    protected Overlay overlay;
    private final List<LogRecord> logged = new CopyOnWriteArrayList<>();

    @BeforeEach
    protected final void startDriver() {
        LOG.setFilter(record -> !logged.add(record));
        user = new Driver();
        overlay = user.overlay();
    }

    @AfterEach
    protected final void stopDriver() {
        user.close();
        LOG.setFilter(null);
        if (!logged.isEmpty()) {
            throw new AssertionError(logged.get(0).getMessage(), logged.get(0).getThrown());
        }
    }

    /** What was logged since this was last called. */
    protected final List<String> takeLog() {
        List<String> messages = logged.stream().map(LogRecord::getMessage).toList();
        logged.clear();
        return messages;
    }
}
