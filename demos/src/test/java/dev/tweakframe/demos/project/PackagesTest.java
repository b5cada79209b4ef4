package dev.tweakframe.demos.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Package dependencies point one way, and the back end uses only the listed part of core. */
class PackagesTest {
    /** Each of the project's packages or classes in some modules, with those that its compiled code uses. */
    private static Map<String, Set<String>> uses(String level, String... modules) {
        StringWriter out = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("-verbose:" + level, "-e", "dev\\.tweakframe.*"),
                        Stream.of(modules).map(module -> "../" + module + "/target/classes/dev"))
                .toArray(String[]::new);
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(new PrintWriter(out), new PrintWriter(out), arguments);
        assertThat(status).as(out.toString()).isZero();
        Map<String, Set<String>> uses = new TreeMap<>();
        Pattern.compile("(dev\\.tweakframe\\S*) +-> (dev\\.tweakframe\\S*)")
                .matcher(out.toString())
                .results()
                .forEach(edge -> uses.computeIfAbsent(edge.group(1), name -> new TreeSet<>())
                        .add(edge.group(2)));
        return uses;
    }

    @Test
    void thereAreNoCycles() {
        Map<String, Set<String>> left = uses("package", "core", "imgui-backend", "demos");
        assertThat(left.get("dev.tweakframe.imgui")).contains("dev.tweakframe.spec");
        // Peels off what uses nothing that is left, and what nothing that is left uses. Only cycles resist that.
        for (int before = 0; before != left.size(); ) {
            before = left.size();
            left.values().forEach(used -> used.retainAll(left.keySet()));
            left.entrySet()
                    .removeIf(each -> each.getValue().isEmpty()
                            || left.values().stream().noneMatch(used -> used.contains(each.getKey())));
        }
        assertThat(left).isEmpty();
    }

    @Test
    void theBackEndUsesExactlyTheTypesOfCoreThatTheDesignLists() throws IOException {
        String section = Files.readString(Path.of("../docs/design.md"))
                .split("\\| for \\| types \\|", -1)[1]
                .split("\\R\\R", -1)[0];
        List<String> listed = Pattern.compile("`(\\w+)`")
                .matcher(section)
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(uses("class", "imgui-backend").values().stream()
                        .flatMap(Set::stream)
                        .filter(name -> name.startsWith("dev.tweakframe.internal."))
                        .map(name -> name.replaceAll(".*\\.|\\$.*", ""))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(listed);
    }
}
