package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A file that is kept up to date with some state. It is written once the state has stopped changing, or has kept
 * changing for a while. A save that fails is tried again until it succeeds. The file is never overwritten while it holds
 * something that cannot be read, which may be a person's work with one typo in it.
 */
final class AutosavedFile {
    static final Duration INTERVAL = Duration.ofMillis(250);

    /** A save is put off for at most this many polls, whether the state keeps changing or saves keep failing. */
    private static final int MAX_POLLS_TO_WAIT = 20;

    /** A failure that has passed after this many attempts is not worth telling the user. */
    private static final int QUIET_FAILURES = 2;

    private static final int LAST_ATTEMPTS = 5;
    private static final Duration PAUSE_BETWEEN_LAST_ATTEMPTS = Duration.ofMillis(100);

    /** The state, and how it is stored. */
    interface Content {
        /** A number that changes whenever the state does. */
        int version();

        /** Throws a {@link Refusal} if the file is not one that can be loaded. */
        void verify(Path file);

        void write(Path file) throws IOException;
    }

    private final Path file;
    private final Content content;
    private final Consumer<String> errors;
    private int savedVersion;
    private int polledVersion;
    private int pollsWaited;
    private int failures;
    private FileStamp lastWritten = FileStamp.MISSING;
    private String reported = "";

    AutosavedFile(Path file, Content content, Consumer<String> errors) {
        this.file = file;
        this.content = content;
        this.errors = errors;
        savedVersion = content.version();
        polledVersion = savedVersion;
    }

    /** Saves if it is time to. Call it once per {@link #INTERVAL}. */
    synchronized void poll() {
        int version = content.version();
        // After failures the waits grow, since each attempt writes or parses a whole file.
        boolean due = version == polledVersion && pollsWaited >= failures - QUIET_FAILURES;
        polledVersion = version;
        if (version != savedVersion && (due || ++pollsWaited >= MAX_POLLS_TO_WAIT)) {
            pollsWaited = 0;
            try {
                save();
            } catch (Refusal unreadable) {
                failures++;
                report("Nothing is saved until this file is mended or removed.\n" + unreadable.reason());
            } catch (IOException e) {
                if (++failures > QUIET_FAILURES) {
                    report("Cannot save " + file + " yet, and will keep trying.\n" + Failures.describe(e));
                }
            }
        }
    }

    /** Saves for the last time. No box can be shown any more, so a failure is logged. */
    synchronized void flush() {
        for (int attempt = 1; content.version() != savedVersion; attempt++) {
            try {
                save();
                return;
            } catch (Refusal | IOException e) {
                if (e instanceof Refusal || attempt == LAST_ATTEMPTS) {
                    System.getLogger("dev.tweakframe")
                            .log(System.Logger.Level.WARNING, "The last changes were not saved: " + describe(e));
                    return;
                }
                LockSupport.parkNanos(PAUSE_BETWEEN_LAST_ATTEMPTS.toNanos());
            }
        }
    }

    private String describe(Exception failure) {
        return (failure instanceof Refusal ? "" : file + ": ") + Failures.describe(failure);
    }

    private void save() throws IOException {
        int version = content.version();
        FileStamp stamp = FileStamp.of(file);
        if (!stamp.equals(lastWritten) && !stamp.equals(FileStamp.MISSING)) {
            content.verify(file);
        }
        content.write(file);
        lastWritten = FileStamp.of(file);
        savedVersion = version;
        failures = 0;
        reported = "";
    }

    private void report(String problem) {
        if (!problem.equals(reported)) {
            reported = problem;
            errors.accept(problem);
        }
    }
}
