package dev.tweakframe.agent;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What follows the jar's name in {@code -javaagent:tweakframe-agent.jar=sources=DIR,preset=FILE,key=F2}.
 *
 * @param sources absolute paths, which need not exist; empty if the option is not given
 * @param preset an absolute path, which need not exist
 * @param key the name of GLFW's constant for the key that shows and hides the overlay, without {@code GLFW_KEY_}
 */
public record AgentOptions(List<Path> sources, @Nullable Path preset, String key) {
    public static final String DEFAULT_KEY = "F1";

    private static final String VALID =
            "The options are sources=DIR (which may repeat), preset=FILE and key=NAME, with commas between them.";

    /** Reports each option that it cannot use, and keeps the others. */
    static AgentOptions parse(String text, Consumer<String> report) {
        List<Path> sources = new ArrayList<>();
        Path preset = null;
        String key = null;
        for (String option : text.split(",", -1)) {
            if (option.isBlank()) {
                continue;
            }
            String[] parts = option.split("=", 2);
            String name = parts[0].strip();
            String value = parts.length == 2 ? parts[1].strip() : "";
            try {
                switch (name) {
                    case "sources" -> sources.add(path(value));
                    case "preset" -> preset = onlyOnce(preset, path(value));
                    case "key" -> key = onlyOnce(key, required(value).toUpperCase(Locale.ROOT));
                    default -> throw new IllegalArgumentException("there is no such option");
                }
            } catch (IllegalArgumentException e) {
                report.accept("\"" + option + "\" is ignored, because " + e.getMessage() + ". " + VALID);
            }
        }
        return new AgentOptions(List.copyOf(sources), preset, key == null ? DEFAULT_KEY : key);
    }

    private static String required(String value) {
        if (value.isEmpty()) {
            throw new IllegalArgumentException("it has no value");
        }
        return value;
    }

    private static <T> T onlyOnce(@Nullable T earlier, T value) {
        if (earlier != null) {
            throw new IllegalArgumentException("that option is given already");
        }
        return value;
    }

    /** A shell does not expand a tilde in the middle of a word, so that is done here. */
    private static Path path(String value) {
        try {
            Path path = required(value).startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), value.substring(2))
                    : Path.of(value);
            return path.toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("that is not a path (" + e.getReason() + ")", e);
        }
    }
}
