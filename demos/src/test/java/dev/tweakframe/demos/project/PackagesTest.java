package dev.tweakframe.demos.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Package dependencies point one way. */
class PackagesTest {
    /** Each of the project's packages, with those that its compiled classes use. */
    private static Map<String, Set<String>> uses() {
        StringWriter out = new StringWriter();
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        Stream.of(
                                        "-verbose:package",
                                        "-e",
                                        "dev\\.tweakframe.*",
                                        "../core/target/classes/dev",
                                        "../imgui-backend/target/classes/dev",
                                        "target/classes/dev")
                                .toArray(String[]::new));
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
        Map<String, Set<String>> left = uses();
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
}
