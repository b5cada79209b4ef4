package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles Java statements about a variable called {@code world}, and runs them. */
final class Statements {
    private Statements() {}

    static void run(String statements, Everything world) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "statements");
        Path source = Files.writeString(
                folder.resolve("Tuned.java"),
                "public class Tuned { public static void apply(" + Everything.class.getName() + " world) {\n"
                        + statements + "\n}}",
                StandardCharsets.US_ASCII);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Tuned").getMethod("apply", Everything.class).invoke(null, world);
        }
    }
}
