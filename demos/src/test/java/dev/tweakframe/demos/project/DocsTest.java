package dev.tweakframe.demos.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The docs' code is code that the build compiles, and their links lead somewhere. */
class DocsTest {
    private static final Path ROOT = Path.of("..");

    private static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(extension)).toList();
        }
    }

    static Stream<Path> pages() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
    }

    private static List<String> found(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaBlockIsInACompiledFile(Path page) throws IOException {
        StringBuilder sources = new StringBuilder();
        for (String folder : List.of("core/src", "imgui-backend/src", "demos/src")) {
            for (Path file : files(folder, ".java")) {
                sources.append(squeezed(Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "")));
            }
        }
        assertThat(found("```java\n(.*?)```", page))
                .allMatch(block -> sources.indexOf(squeezed(block.replaceAll("(?s)/\\*\\*.*?\\*/", ""))) >= 0);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(found("]\\((?!https?:|#)([^)#]+)", page)).allMatch(link -> Files.exists(page.resolveSibling(link)));
    }
}
