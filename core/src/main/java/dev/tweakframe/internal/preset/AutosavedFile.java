package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A file that is kept up to date with some state. It is written once the state has been still for a moment, and never
 * while it holds something that cannot be read, which may be a person's work with one typo in it.
 */
final class AutosavedFile {
    static final Duration INTERVAL = Duration.ofMillis(250);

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
    private int saved;
    private int seen;
    private FileStamp lastReadable = FileStamp.MISSING;
    private FileStamp lastUnreadable = FileStamp.MISSING;
    private String why = "";
    private String told = "";

    AutosavedFile(Path file, Content content, Consumer<String> errors) {
        this.file = file;
        this.content = content;
        this.errors = errors;
        saved = content.version();
        seen = saved;
    }

    void poll() {
        int version = content.version();
        if (version == seen) {
            flush();
        }
        seen = version;
    }

    void flush() {
        int version = content.version();
        if (version == saved) {
            return;
        }
        try {
            FileStamp stamp = FileStamp.of(file);
            if (!stamp.equals(lastReadable) && !stamp.equals(FileStamp.MISSING)) {
                verify(stamp);
            }
            content.write(file);
            lastReadable = FileStamp.of(file);
            saved = version;
            told = "";
        } catch (Refusal refusal) {
            tell("Nothing is saved until this file is mended or removed.\n" + refusal.reason());
        } catch (IOException e) {
            saved = version;
            tell("Cannot save " + file + ".\n" + Failures.describe(e));
        }
    }

    /** Reads the file, unless this very version of it was refused before. */
    private void verify(FileStamp stamp) {
        try {
            if (!stamp.equals(lastUnreadable)) {
                content.verify(file);
                return;
            }
        } catch (Refusal refusal) {
            lastUnreadable = stamp;
            why = refusal.reason();
        }
        throw new Refusal(why);
    }

    private void tell(String trouble) {
        if (!trouble.equals(told)) {
            told = trouble;
            errors.accept(trouble);
        }
    }
}
