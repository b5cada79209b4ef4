package dev.tweakframe.internal.file;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a preset or layout file, and checks its size, its format number and its outer structure. */
public final class JsonReader {
    public static final int MAX_BYTES = 16 << 20;

    private JsonReader() {}

    /**
     * One section of a file of the form {@code {"format": 1, "section": {"name": {...}}}}.
     *
     * @throws Refusal with the file's name and the cause
     */
    public static Map<String, Map<String, @Nullable Object>> read(Path file, int format, String section) {
        try {
            return section(JsonParser.parse(TextDecoder.decode(bytesOf(file))), format, section);
        } catch (Refusal refusal) {
            throw new Refusal(file + ": " + refusal.reason());
        } catch (IOException e) {
            throw new Refusal(
                    e instanceof FileSystemException ? Failures.describe(e) : file + ": " + Failures.describe(e));
        }
    }

    private static byte[] bytesOf(Path file) throws IOException {
        // Opening a pipe would wait for its writer.
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new Refusal("it is not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new Refusal("it is larger than 16 MB");
            }
            return bytes;
        }
    }

    private static Map<String, Map<String, @Nullable Object>> section(
            @Nullable Object document, int format, String name) {
        if (!(document instanceof Map<?, ?> top) || top.get("format") == null) {
            throw new Refusal("it must be an object that has \"format\": " + format);
        }
        String given = String.valueOf(top.get("format")).strip();
        if (!given.matches("[1-9]\\d{0,8}(\\.0*)?")) {
            throw new Refusal("its format must be a whole number from 1, not " + Texts.quote(given));
        }
        if (Double.parseDouble(given) > format) {
            throw new Refusal("it has format " + given + ", from a newer Tweakframe; this one reads format " + format);
        }
        if (!(top.get(name) instanceof Map<?, ?> section)) {
            throw new Refusal("it has no object called " + Texts.quote(name));
        }
        section.forEach((key, value) -> {
            if (!(value instanceof Map)) {
                throw new Refusal(Texts.quote(key.toString()) + " in " + Texts.quote(name)
                        + " must be an object, named after a dialog");
            }
        });
        return Types.cast(section);
    }
}
