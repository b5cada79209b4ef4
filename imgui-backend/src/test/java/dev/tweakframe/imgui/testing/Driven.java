package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.Overlay;
import java.util.List;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.TestAbortedException;

/** For tests with a new {@link Driver} each. A fault that the test has not asked for fails it. */
public abstract class Driven {

    protected Driver user;
    protected Overlay overlay;
    private Logbook log;

    /** A test that is skipped half way, as at a screenshot without OpenGL, has had no chance to ask for its faults. */
    @RegisterExtension
    final AfterTestExecutionCallback dropLogOfSkippedTest = test -> test.getExecutionException()
            .filter(TestAbortedException.class::isInstance)
            .ifPresent(skipped -> log.take());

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
