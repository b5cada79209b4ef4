package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A file that is kept up to date with some state. It is written once the state has been still for a moment, and never
 * while it holds something that cannot be read, which may be a person's work with one typo in it.
 */
final class KeptFile {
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
    private Stamp sound = Stamp.MISSING;
    private Stamp unsound = Stamp.MISSING;
    private String why = "";
    private String told = "";

    KeptFile(Path file, Content content, Consumer<String> errors) {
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
            Stamp stamp = Stamp.of(file);
            if (!stamp.equals(sound) && !stamp.equals(Stamp.MISSING)) {
                verify(stamp);
            }
            content.write(file);
            sound = Stamp.of(file);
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
    private void verify(Stamp stamp) {
        try {
            if (!stamp.equals(unsound)) {
                content.verify(file);
                return;
            }
        } catch (Refusal refusal) {
            unsound = stamp;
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
