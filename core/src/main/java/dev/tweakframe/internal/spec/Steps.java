package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of paths such as {@code enemies[2].mode} and {@code scores["Ada"]}. Presets are keyed by them, so it is
 * part of their format.
 */
public final class Steps {
    private static final Pattern SPECIAL = Pattern.compile("[.\\[\\\\]");

    private Steps() {}

    /** The step for a label or a member's name. */
    public static String name(String name) {
        return Objects.requireNonNull(name, "A label is null").isEmpty()
                ? "[]"
                : SPECIAL.matcher(name).replaceAll("\\\\$0");
    }

    public static String index(int index) {
        return "[" + index + "]";
    }

    /** The step for a map's key that is a string, a box or an enum constant. */
    public static String key(@Nullable Object key) {
        if (key instanceof String || key instanceof Character) {
            return "[\"" + key.toString().replace("\\", "\\\\").replace("\"", "\\\"") + "\"]";
        }
        return "[" + Names.of(key) + "]";
    }

    /** The step for an element that has only its place in the order of iteration, which may differ in the next run. */
    public static String ordinal(int index) {
        return "[#" + index + "]";
    }

    /** Whether a path means the same thing in another run of the program. */
    public static boolean isLasting(String path) {
        return split(path).stream().noneMatch(step -> step.startsWith("[#"));
    }

    /** Whether a path is another, or the start of it. */
    public static boolean leadsTo(String start, String path) {
        return start.isEmpty() || path.equals(start) || path.startsWith(start + ".") || path.startsWith(start + "[");
    }

    /** The number in an {@link #index} step, or -1. */
    public static int indexIn(String step) {
        return step.matches("\\[\\d{1,10}]") && Long.parseLong(step, 1, step.length() - 1, 10) <= Integer.MAX_VALUE
                ? Integer.parseInt(step, 1, step.length() - 1, 10)
                : -1;
    }

    public static void append(StringBuilder path, String step) {
        if (!path.isEmpty() && !step.isEmpty() && step.charAt(0) != '[') {
            path.append('.');
        }
        path.append(step);
    }

    public static List<String> split(String path) {
        List<String> steps = new ArrayList<>();
        int start = 0;
        while (start < path.length()) {
            int end = path.charAt(start) == '[' ? endOfBracket(path, start) : endOfName(path, start);
            steps.add(path.substring(start, end));
            start = end < path.length() - 1 && path.charAt(end) == '.' ? end + 1 : end;
        }
        return steps;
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
