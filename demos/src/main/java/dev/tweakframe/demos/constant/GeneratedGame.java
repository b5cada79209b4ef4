package dev.tweakframe.demos.constant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;

/** A game of any size, with about as many numbers to a line as real ones have: two for every five. */
@SuppressWarnings("InlineFormatString") // the templates read better by themselves
final class GeneratedGame {
    private static final int LINES_PER_CLASS = 100;
    private static final int METHODS = 6;
    private static final int CLASSES_PER_PACKAGE = 25;

    private static final String HEAD = """
            package game.part%d;

            import java.util.ArrayList;
            import java.util.List;

            public class Actor%d {
                public static final float SPEED = %d.5f;
                static final float TOP_SPEED = SPEED * 3;
                static final int CAPACITY = 8;

                final List<String> log = new ArrayList<>();
                float x;
                float speed;
                int count;

            """;

    private static final String METHOD = """
                /** Moves, and turns round at the edge. */
                void move%d(float seconds, %s other) {
                    speed = Math.min(speed + %2$s.SPEED * seconds, TOP_SPEED);
                    x += speed * seconds;
                    if (x > 64.5f && other != null) {
                        speed *= -0.9f;
                        log.add("turned at " + x);
                    }
                    for (int i = 0; i < log.size(); i++) {
                        count += log.get(i).length() * 2;
                    }
                    log.removeIf(line -> line.length() > CAPACITY + 4);
                }

            """;

    final Path sources;
    final Path classes;

    GeneratedGame(Path folder, int lines) throws IOException {
        sources = folder.resolve("src");
        classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        for (int number = 0; number < lines / LINES_PER_CLASS; number++) {
            StringBuilder code =
                    new StringBuilder(String.format(Locale.ROOT, HEAD, number / CLASSES_PER_PACKAGE, number, number));
            for (int method = 0; method < METHODS; method++) {
                code.append(String.format(Locale.ROOT, METHOD, method, className(number * method / METHODS)));
            }
            Path file = sources.resolve(className(number).replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, code.append("}\n")).toString());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The generated game does not compile");
        }
    }

    private static String className(int number) {
        return "game.part" + number / CLASSES_PER_PACKAGE + ".Actor" + number;
    }
}
