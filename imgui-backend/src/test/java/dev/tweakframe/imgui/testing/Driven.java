package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.Overlay;
import java.util.List;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** For tests with a new {@link Driver} each. A fault that the test has not asked for fails it. */
public abstract class Driven {

    protected Driver user;
    protected Overlay overlay;
    private Logbook log;

    @BeforeEach
    protected final void startDriver() {
        log = new Logbook();
        user = new Driver();
        overlay = user.overlay();
    }

    @AfterEach
    protected final void stopDriver() {
        user.close();
        log.close();
    }

    /** What was logged since this was last called. */
    protected final List<String> takeLog() {
        return log.take().stream().map(LogRecord::getMessage).toList();
    }
}
