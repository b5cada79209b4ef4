package dev.tweakframe.internal.file;

import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what {@link JsonReader} reads: strict JSON in UTF-8, sorted, with one value to a line so that it diffs well. */
public final class JsonWriter {
    private JsonWriter() {}

    public static void write(Path file, int format, String section, Map<String, ? extends Map<String, ?>> dialogs)
            throws IOException {
        String body = block(dialogs, "  ", values -> block(values, "    ", JsonWriter::inline));
        byte[] bytes = ("{\n  \"format\": " + format + ",\n  " + quote(section) + ": " + body + "\n}\n")
                .getBytes(StandardCharsets.UTF_8);
        if (bytes.length > JsonReader.MAX_BYTES) {
            throw new IOException(file + ": it would be larger than 16 MB, and could not be loaded");
        }
        AtomicFile.write(file, out -> out.write(bytes));
    }

    private static <V> String block(Map<String, V> members, String indent, Function<V, String> value) {
        return members.isEmpty()
                ? "{}"
                : new TreeMap<>(members)
                        .entrySet().stream()
                                .map(member ->
                                        indent + "  " + quote(member.getKey()) + ": " + value.apply(member.getValue()))
                                .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }

    private static String inline(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(JsonWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> inline(member.getKey()) + ": " + inline(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        // JSON has no NaN and no infinities, so they go as text.
        if (value instanceof Number number && (value instanceof BigDecimal || Double.isFinite(number.doubleValue()))) {
            return NumberText.exact(number);
        }
        return value == null || value instanceof Boolean ? String.valueOf(value) : quote(value.toString());
    }

    private static String quote(String text) {
        // Half a surrogate pair has no UTF-8 form.
        return '"' + Texts.escape(text, character -> Character.getType(character) == Character.SURROGATE) + '"';
    }
}
