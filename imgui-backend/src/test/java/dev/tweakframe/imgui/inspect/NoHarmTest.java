package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.testing.Sight;
import dev.tweakframe.spec.Spec;
import java.lang.ref.WeakReference;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looking changes nothing, and an edit lands only where it was aimed. */
class NoHarmTest extends Driven {
    /** Notes any of its methods that runs. */
    static final class Touchy implements Iterable<Object> {
        static final List<String> _CALLS = new ArrayList<>();
        int size = 1;

        public int getSize() {
            _CALLS.add("getter");
            return size;
        }

        @Override
        public int hashCode() {
            _CALLS.add("hashCode");
            return 0;
        }

        @Override
        public boolean equals(Object other) {
            _CALLS.add("equals");
            return this == other;
        }

        @Override
        public String toString() {
            _CALLS.add("toString");
            return "";
        }

        @Override
        public Iterator<Object> iterator() {
            _CALLS.add("iterator");
            return Stream.generate(Object::new).iterator();
        }
    }

    record Wrapped(Touchy inside) {}

    static final class Everywhere {
        Touchy plain = new Touchy();
        Wrapped wrapped = new Wrapped(new Touchy());
        List<Touchy> list = new ArrayList<>(List.of(new Touchy()));
        Set<Touchy> set = new HashSet<>(List.of(new Touchy()));
        Map<Touchy, Touchy> map = new HashMap<>(Map.of(new Touchy(), new Touchy()));
        Optional<Touchy> optional = Optional.of(new Touchy());
        Touchy[] pickValues = {new Touchy(), new Touchy()};
        Touchy pick = pickValues[0];
    }

    @Test
    void noneOfTheProgramsMethodsRun() {
        Everywhere everywhere = new Everywhere();
        Touchy._CALLS.clear();
        overlay.inspect("D", everywhere);
        user.choose("pick", "Touchy [1]")
                .click("optional")
                .click("map")
                .click("set")
                .click("list")
                .click("wrapped")
                .click("inside")
                .click("plain");
        user.type("size", "2")
                .context("wrapped", "Pin to favourites")
                .menu("Tools", "Changes")
                .menu("Tools", "History")
                .press("Ctrl+Z");
        user.press("Ctrl+P")
                .write("size")
                .untilShown("map[Touchy(1)].size")
                .press("Enter")
                .frames(30);
        assertThat(Touchy._CALLS).isEmpty();
    }

    @Test
    void anAccessOrderedMapKeepsItsOrder() {
        Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true);
        List.of("a", "b", "c").forEach(key -> cache.put(key, 0));
        Dialog dialog = overlay.inspect("D", cache);
        user.frames(40).type("a", "1").drag("b", 8).press("Ctrl+Z").frames(40);
        assertThat(dialog.get("a")).isEqualTo(1);
        assertThat(cache).hasToString("{a=1, b=0, c=0}");
    }

    static final class Link {
        Link next;
        Link other;
        int value;
    }

    @Test
    void cyclesAndSharedObjectsAreMarkedAndCanBeFollowed() {
        Link first = new Link();
        first.next = new Link();
        first.other = first.next;
        first.next.next = first;
        overlay.inspect("D", first);
        assertThat(user.shown("other")).isEqualTo("same as next");
        assertThat(user.click("next").texts("D")).containsSubsequence("next", "next", "cycle to", "D");
        first.next.next = null;
        assertThat(user.texts("D")).doesNotContain("cycle to");
    }

    @Test
    void aVeryDeepChainOverflowsNothing() {
        Link head = new Link();
        for (int i = 100_000; i > 0; i--) {
            Link before = new Link();
            before.next = head;
            before.value = i;
            head = before;
        }
        Dialog dialog = overlay.inspect("D", head);
        assertThat(dialog.get("next.".repeat(99_999) + "value")).isEqualTo(100_000);
        user.press("Ctrl+P")
                .write("value")
                .untilShown("Did not look deeper than 30 levels.")
                .press("Escape");
        for (int i = 0; i < 40; i++) {
            user.frames(2);
            List<Sight.Word> links = user.sight().words().stream()
                    .filter(word -> word.text().equals("next"))
                    .toList();
            Sight.Word deepest = links.get(links.size() - 1);
            user.click(deepest.area()).scroll(deepest.window(), deepest.area().y() > 600 ? 3 : 0);
        }
        assertThat(user.windows())
                .as("the deepest open in a window of their own")
                .contains("Link");
    }

    @Test
    void rowsFollowAReplacedObjectAndAnEditForTheOldOneIsDropped() {
        Link head = new Link();
        Link old = new Link();
        head.next = old;
        overlay.inspect("D", head);
        user.click("next").click("value", 0).replace("5");
        head.next = new Link();
        head.next.value = 77;
        user.press("Enter");
        assertThat(List.of(old.value, head.next.value)).containsExactly(0, 77);
        assertThat(user.texts()).contains("77", "next.value: what it edited is gone, so the edit was dropped");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditNeverLandsOnAnElementThatSlidIntoItsPlace(boolean staged) {
        List<Integer> numbers = new ArrayList<>(List.of(10, 20, 30));
        overlay.open("D", staged ? Spec.inspect(numbers).staged() : Spec.inspect(numbers));
        user.click("[1]", 0).replace("99");
        numbers.remove(0);
        numbers.add(40);
        user.press("Enter");
        assertThat(numbers).containsExactly(20, 30, 40);
        assertThat(user.texts("notices")).containsExactly("[1]: what it edited is gone, so the edit was dropped");
    }

    @Test
    void aDragStopsWhenItsObjectIsRemoved() {
        List<Link> links = new ArrayList<>(List.of(new Link(), new Link()));
        overlay.inspect("D", links);
        Probe.Area value = user.click("[0]").control("value", 0);
        user.hold(value, 20, 0);
        Link removed = links.remove(0);
        user.moveTo(value.x() + value.width() + 50, value.y()).button(0, false);
        assertThat(List.of(removed.value, links.get(0).value)).containsExactly(5, 0);
    }

    @Test
    void anEditWhoseRowHasVanishedIsDroppedWithAMessage() {
        List<Integer> numbers = new ArrayList<>(List.of(10, 20));
        overlay.inspect("D", numbers);
        user.click("[1]", 0).replace("99");
        numbers.remove(1);
        assertThat(user.frames(2).texts("notices")).singleElement().asString().contains("gone");
        assertThat(numbers).containsExactly(10);
    }

    @Test
    void aCollectionThatThrowsSaysSoInItsRow() {
        List<Integer> shrinking = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                throw new IndexOutOfBoundsException("shrunk");
            }

            @Override
            public int size() {
                return 1;
            }
        };
        Set<Integer> broken = new AbstractSet<>() {
            @Override
            public Iterator<Integer> iterator() {
                throw new IllegalStateException("closed");
            }

            @Override
            public int size() {
                return 1;
            }
        };
        overlay.inspect("D", new Object[] {broken, shrinking, 5});
        user.click("[1]").click("[0]");
        assertThat(user.texts("D")).contains("IllegalStateException: closed", "5");
    }

    @Test
    void aCollectionThatNeverEndsDoesNotHang() {
        overlay.inspect("D", new AbstractCollection<Integer>() {
            @Override
            public Iterator<Integer> iterator() {
                return Stream.iterate(0, i -> i + 1).iterator();
            }

            @Override
            public int size() {
                return Integer.MAX_VALUE;
            }
        });
        assertThat(user.shown("[5]")).isEqualTo("5");
        user.press("Ctrl+P").write("zzz").untilShown("Stopped at the limit of 200000 rows.");
    }

    @Test
    void aClosedDialogKeepsNothingReachable() {
        WeakReference<Link> link = inspectAndPlay();
        overlay.dialog("D").orElseThrow().close();
        user.until(() -> {
            System.gc();
            return link.get() == null;
        });
        assertThat(user.texts("Changes")).contains("D › value");
    }

    private WeakReference<Link> inspectAndPlay() {
        Link link = new Link();
        link.next = new Link();
        link.next.next = link;
        overlay.inspect("D", link);
        user.menu("Tools", "Changes")
                .menu("Tools", "History")
                .type("value", "1")
                .drag("value", 20)
                .press("Ctrl+B")
                .context("value", "Pin to favourites")
                .context("value", "Unpin");
        user.click("next", 0)
                .press("Ctrl+P")
                .write("val")
                .press("Enter")
                .in("D")
                .click("value", 0)
                .in(null);
        return new WeakReference<>(link);
    }
}
