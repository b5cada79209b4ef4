package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A million elements. */
class SizeTest extends Driven {
    private static final int SIZE = 1_000_000;

    private static <C extends Collection<Integer>> C filled(C collection) {
        IntStream.range(0, SIZE).forEach(collection::add);
        return collection;
    }

    private static Map<Integer, Integer> map() {
        Map<Integer, Integer> map = new LinkedHashMap<>();
        IntStream.range(0, SIZE).boxed().forEach(i -> map.put(i, i));
        return map;
    }

    @SuppressWarnings("JdkObsolete")
    static Stream<Named<Supplier<Object>>> containers() {
        return Stream.of(
                Named.of("array", () -> IntStream.range(0, SIZE).toArray()),
                Named.of("list", () -> filled(new ArrayList<>())),
                Named.of("linked list", () -> filled(new LinkedList<>())),
                Named.of("set", () -> filled(new LinkedHashSet<>())),
                Named.of("map", SizeTest::map));
    }

    @ParameterizedTest
    @MethodSource("containers")
    void itScrollsToItsLastRowAndJumpsToAnIndex(Supplier<Object> container) {
        overlay.inspect("D", container.get());
        user.frames(2);
        List<Probe.Area> buttons = user.sight().controls();
        Probe.Area jump = buttons.stream()
                .filter(area -> area.width() == area.height() && area.y() < 110)
                .min(Comparator.comparing(Probe.Area::x))
                .orElseThrow();
        user.click(jump).write("765432").press("Enter").untilShown("765432");
        assertThat(user.texts("D")).contains("765431", "765433").hasSizeLessThan(70);

        Probe.Area bar = user.sight().controls().stream()
                .max(Comparator.comparing(Probe.Area::height))
                .orElseThrow();
        user.drag(bar, 0, 1000).untilShown("999999");
        Probe.Area last = user.sight().word("D", "999999").area();
        Probe.Area window = user.sight().window("D");
        assertThat(window.y() + window.height() - last.y() - last.height()).isBetween(4f, 12f);
        assertThat(last.y() - user.sight().word("D", "999998").area().y()).isEqualTo(25);
        assertThat(user.scroll("D", -1).texts("D")).contains("999996").doesNotContain("999997");
    }

    @Test
    void anIndexOutOfRangeIsRefused() {
        overlay.inspect("D", Map.of("big", new float[100]));
        user.click("big").click("big", 0).write("100").press("Enter");
        assertThat(user.texts("notices")).containsExactly("Index: at most 99");
    }

    @Test
    void aSetIsNotWalkedFromTheStartInEveryFrame() {
        long[] steps = {0};
        overlay.inspect("D", new AbstractSet<Integer>() {
            @Override
            public Iterator<Integer> iterator() {
                return Stream.iterate(0, i -> {
                            steps[0]++;
                            return i + 1;
                        })
                        .limit(SIZE)
                        .iterator();
            }

            @Override
            public int size() {
                return SIZE;
            }
        });
        user.frames(2);
        assertThat(steps[0]).isLessThan(1000);
        user.scroll("D", SIZE / 6f).untilShown("500010");
        steps[0] = 0;
        user.frames(1000);
        assertThat(steps[0] / 1000).as("steps per frame").isLessThan(100);
    }

    @Test
    void aHugeStringHasAPreviewAndIsNeverCut() {
        String huge = "x".repeat(10 << 20);
        String[] holder = {huge};
        overlay.inspect("D", holder);
        assertThat(user.shown("[0]")).hasSizeLessThan(400);
        user.click("[0]", 0).write("y").press("Enter");
        assertThat(holder[0]).isSameAs(huge);
        assertThat(user.texts("notices")).singleElement().asString().contains("too long to edit here");
        user.context("[0]", "Copy");
        user.clipboard(user.clipboard() + "!").context("[0]", "Paste");
        assertThat(holder[0].length()).isEqualTo(huge.length() + 1);
    }
}
