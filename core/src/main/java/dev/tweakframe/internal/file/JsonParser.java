package dev.tweakframe.internal.file;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON into maps, lists, strings, exact numbers, booleans and null. It also takes what people write by hand:
 * comments, trailing commas, single quotes, {@code NaN}, {@code Infinity}, {@code +1}, {@code .5} and {@code 5.}.
 *
 * <p>No JSON library is used, because the host may have another version of the same library on its class path.
 */
final class JsonParser {
    private static final int MAX_DEPTH = 64;
    private static final int END = -1;
    private static final String ESCAPES = "\"'\\/bfnrt";
    private static final String ESCAPED = "\"'\\/\b\f\n\r\t";
    private static final Pattern NUMBER =
            Pattern.compile("NaN|[+-]?(Infinity|INF|((0|[1-9]\\d*+)(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?)");

    private final String text;
    private int position;

    private JsonParser(String text) {
        this.text = text;
    }

    /** Throws a {@link Refusal} with the line and column of whatever cannot be read. */
    static @Nullable Object parse(String text) {
        JsonParser parser = new JsonParser(text);
        if (parser.peek() == END) {
            throw parser.refusalAt(parser.position, "the file is empty");
        }
        Object document = parser.value(1);
        if (parser.peek() != END) {
            throw parser.refusalAt(parser.position, "there is more after the closing brace");
        }
        return document;
    }

    private @Nullable Object value(int depth) {
        int first = peek();
        if ((first == '{' || first == '[') && depth > MAX_DEPTH) {
            throw refusalAt(position, "it is nested more than " + MAX_DEPTH + " deep");
        }
        return switch (first) {
            case '{' -> object(depth);
            case '[' -> array(depth);
            case '"', '\'' -> string();
            default -> literal();
        };
    }

    private Map<String, @Nullable Object> object(int depth) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        position++;
        while (!skip('}')) {
            if (peek() != '"' && peek() != '\'') {
                throw unexpected("a name in double quotes or a closing brace");
            }
            int start = position;
            String name = string();
            if (members.containsKey(name)) {
                throw refusalAt(start, "duplicate key " + Texts.quote(name) + "; remove one of the two");
            }
            if (!skip(':')) {
                throw unexpected("a colon");
            }
            members.put(name, value(depth + 1));
            if (!skip(',') && peek() != '}') {
                throw unexpected("a comma or a closing brace");
            }
        }
        return members;
    }

    private List<@Nullable Object> array(int depth) {
        List<@Nullable Object> elements = new ArrayList<>();
        position++;
        while (!skip(']')) {
            elements.add(value(depth + 1));
            if (!skip(',') && peek() != ']') {
                throw unexpected("a comma or a closing bracket");
            }
        }
        return elements;
    }

    private String string() {
        int start = position;
        char quote = text.charAt(position++);
        StringBuilder string = new StringBuilder();
        while (position < text.length() && !isLineBreak(text.charAt(position))) {
            char next = text.charAt(position++);
            if (next == quote) {
                return string.toString();
            } else if (next < ' ') {
                throw refusalAt(position - 1, describe(next) + " in a string must be written as an escape");
            }
            string.append(next == '\\' ? escape() : next);
        }
        throw refusalAt(start, "this string has no closing quote on its line");
    }

    /** Reads what follows a backslash. */
    private char escape() {
        int known = position < text.length() ? ESCAPES.indexOf(text.charAt(position)) : -1;
        if (known >= 0) {
            position++;
            return ESCAPED.charAt(known);
        }
        String code = text.substring(position, Math.min(position + 5, text.length()));
        if (!code.matches("u\\p{XDigit}{4}")) {
            throw refusalAt(position - 1, "this backslash starts no escape; for a backslash itself, write two");
        }
        position += code.length();
        return (char) HexFormat.fromHexDigits(code.substring(1));
    }

    /** Reads a number, a boolean or null. */
    private @Nullable Object literal() {
        int start = position;
        while (position < text.length() && isPartOfLiteral(text.charAt(position))) {
            position++;
        }
        String word = text.substring(start, position);
        return switch (word) {
            case "" -> throw unexpected("a value");
            case "true", "false" -> Boolean.valueOf(word);
            case "null" -> null;
            default -> number(word, start);
        };
    }

    private Number number(String word, int start) {
        if (!NUMBER.matcher(word).matches()) {
            throw refusalAt(start, Texts.quote(word) + " is not a JSON number, true, false or null; text needs quotes");
        }
        try {
            return NumberText.parse(word);
        } catch (Refusal refusal) {
            throw refusalAt(start, refusal.reason());
        }
    }

    private static boolean isPartOfLiteral(char character) {
        return Character.isLetterOrDigit(character) || "+-._".indexOf(character) >= 0;
    }

    /** Moves past a character if it comes next, and returns whether it did. */
    private boolean skip(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** Moves past white space and comments, and returns the character there, or {@link #END}. */
    private int peek() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (next == ' ' || next == '\t' || isLineBreak(next)) {
                position++;
            } else if (next == '#' || text.startsWith("//", position)) {
                while (position < text.length() && !isLineBreak(text.charAt(position))) {
                    position++;
                }
            } else if (text.startsWith("/*", position)) {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw refusalAt(position, "this comment is never closed");
                }
                position = end + 2;
            } else {
                return next;
            }
        }
        return END;
    }

    private static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r';
    }

    private Refusal unexpected(String expected) {
        String found = peek() == END ? "end-of-input" : describe(text.codePointAt(position));
        return refusalAt(position, "Unexpected " + found + "; expected " + expected);
    }

    /** A character that is invisible, or looks like another, is told by its code. */
    private static String describe(int character) {
        return character > ' ' && character <= '~'
                ? "character '" + (char) character + "'"
                : String.format(Locale.ROOT, "character U+%04X", character);
    }

    private Refusal refusalAt(int index, String reason) {
        return new Refusal(TextDecoder.lineAndColumn(text, index) + ": " + reason);
    }
}
