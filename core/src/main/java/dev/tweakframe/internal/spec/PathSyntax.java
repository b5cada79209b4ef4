package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.ObjectNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of paths such as {@code enemies[2].mode} and {@code scores["Ada"]}. Presets are keyed by them, so it is
 * part of their format.
 */
public final class PathSyntax {
    private static final Pattern SPECIAL = Pattern.compile("[.\\[\\\\]");

    private PathSyntax() {}

    /** The segment for a label or a member's name. */
    public static String name(String name) {
        return Objects.requireNonNull(name, "A label is null").isEmpty()
                ? "[]"
                : SPECIAL.matcher(name).replaceAll("\\\\$0");
    }

    public static String index(int index) {
        return "[" + index + "]";
    }

    /** The segment for a map's key that is a string, a box or an enum constant. */
    public static String key(@Nullable Object key) {
        if (key instanceof String || key instanceof Character) {
            return "[\"" + key.toString().replace("\\", "\\\\").replace("\"", "\\\"") + "\"]";
        }
        return "[" + ObjectNames.of(key) + "]";
    }

    /** The segment for an element that has only its place in the order of iteration, which may differ in the next run. */
    public static String ordinal(int index) {
        return "[#" + index + "]";
    }

    /** Whether a path means the same thing in another run of the program. */
    public static boolean isLasting(String path) {
        return split(path).stream().noneMatch(segment -> segment.startsWith("[#"));
    }

    /** Whether a path is another, or the start of it. */
    public static boolean leadsTo(String start, String path) {
        return start.isEmpty() || path.equals(start) || path.startsWith(start + ".") || path.startsWith(start + "[");
    }

    /** The number in an {@link #index} segment, or -1. */
    public static int indexIn(String segment) {
        return segment.matches("\\[\\d{1,10}]")
                        && Long.parseLong(segment, 1, segment.length() - 1, 10) <= Integer.MAX_VALUE
                ? Integer.parseInt(segment, 1, segment.length() - 1, 10)
                : -1;
    }

    public static String join(String path, String segment) {
        StringBuilder joined = new StringBuilder(path);
        append(joined, segment);
        return joined.toString();
    }

    public static void append(StringBuilder path, String segment) {
        if (!path.isEmpty() && !segment.isEmpty() && segment.charAt(0) != '[') {
            path.append('.');
        }
        path.append(segment);
    }

    public static List<String> split(String path) {
        List<String> segments = new ArrayList<>();
        int start = 0;
        while (start < path.length()) {
            int end = path.charAt(start) == '[' ? endOfBracket(path, start) : endOfName(path, start);
            segments.add(path.substring(start, end));
            start = end < path.length() - 1 && path.charAt(end) == '.' ? end + 1 : end;
        }
        return segments;
    }

    private static int endOfName(String path, int start) {
        int at = start;
        do {
            at += path.charAt(at) == '\\' ? 2 : 1;
        } while (at < path.length() && path.charAt(at) != '.' && path.charAt(at) != '[');
        return Math.min(at, path.length());
    }

    private static int endOfBracket(String path, int start) {
        boolean quoted = false;
        int at = start;
        while (at < path.length() && (quoted || path.charAt(at) != ']')) {
            quoted ^= path.charAt(at) == '"';
            at += path.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at + 1, path.length());
    }
}
