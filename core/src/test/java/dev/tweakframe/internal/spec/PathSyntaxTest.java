package dev.tweakframe.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class PathSyntaxTest {
    @Property(seed = "1")
    void anyLabelsAndKeysSplitIntoTheStepsTheyWereJoinedFrom(
            @ForAll @Size(min = 1, max = 5)
                    List<@Chars({'.', '[', ']', '"', '\\', '#', 'a'}) @StringLength(max = 4) String> names,
            @ForAll int keys) {
        List<String> steps = IntStream.range(0, names.size())
                .mapToObj(i -> (keys >> i & 1) == 1 ? PathSyntax.key(names.get(i)) : PathSyntax.name(names.get(i)))
                .toList();
        StringBuilder path = new StringBuilder();
        steps.forEach(step -> PathSyntax.append(path, step));
        assertThat(PathSyntax.split(path.toString())).isEqualTo(steps);
    }
}
