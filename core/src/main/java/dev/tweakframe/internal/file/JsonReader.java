package dev.tweakframe.internal.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON file as people save it, into maps, lists, strings, exact numbers, booleans and null. Whatever it cannot
 * read is a {@link Refusal} that says where.
 */
public final class JsonReader {
    public static final int MAX_BYTES = 16 << 20;
    private static final int MAX_DEPTH = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNameLength(MAX_BYTES).build())
            .build();

    private final JsonParser parser;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /**
     * One section of a file of the form {@code {"format": 1, "section": {"name": {...}}}}.
     *
     * @throws Refusal with the file's name and the cause
     */
    public static Map<String, Map<String, @Nullable Object>> read(Path file, int format, String section) {
        try {
            return section(parse(TextDecoder.decode(bytesOf(file))), format, section);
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

    private static @Nullable Object parse(String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                return new JsonReader(parser).document();
            } catch (JsonProcessingException e) {
                throw at(
                        e.getLocation() != null ? e.getLocation() : parser.currentLocation(),
                        plain(e.getOriginalMessage()));
            } catch (Refusal refusal) {
                throw at(parser.currentTokenLocation(), refusal.reason());
            }
        }
    }

    /** Jackson's message, without its advice to the programmer. */
    private static String plain(String message) {
        return message.replaceAll("\\s*\\([^()]*\\[Source:.*", "")
                .replaceAll("(?s)[:,]? \\(?(enable|consider enabling|from) `.*", "");
    }

    private static Refusal at(JsonLocation location, String reason) {
        return new Refusal(
                "line " + location.getLineNr() + ", column " + Math.max(1, location.getColumnNr()) + ": " + reason);
    }

    private @Nullable Object document() throws IOException {
        if (parser.nextToken() == null) {
            throw new Refusal("the file is empty");
        }
        Object document = value(1);
        if (parser.nextToken() != null) {
            throw new Refusal("there is more after the closing brace");
        }
        return document;
    }

    private @Nullable Object value(int depth) throws IOException {
        if (parser.currentToken().isStructStart() && depth > MAX_DEPTH) {
            throw new Refusal("it is nested more than " + MAX_DEPTH + " deep");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NumberText.parse(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private Object object(int depth) throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (members.containsKey(name)) {
                throw new Refusal("duplicate key " + Texts.quote(name) + "; remove one of the two");
            }
            parser.nextToken();
            members.put(name, value(depth + 1));
        }
        return members;
    }

    private Object array(int depth) throws IOException {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(depth + 1));
        }
        return elements;
    }
}
