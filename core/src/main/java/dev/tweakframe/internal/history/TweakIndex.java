package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.Address;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tweaks, found by the place that they changed and by the path that led there. A place has one tweak, from the
 * dialog in which it was last edited. If a path has led to several tweaked objects, it has the latest tweak.
 */
final class TweakIndex {
    private final Map<Place, TweakRecord> byPlace = new LinkedHashMap<>();

    /** Also read by the thread that saves. */
    private final Map<String, NavigableMap<String, TweakRecord>> byPath = new ConcurrentHashMap<>();

    private final AtomicInteger version = new AtomicInteger();

    int version() {
        return version.get();
    }

    boolean isEmpty() {
        return byPath.isEmpty() && byPlace.isEmpty();
    }

    @Nullable
    TweakRecord at(Place place) {
        return byPlace.get(place);
    }

    @Nullable
    TweakRecord at(String key, String path) {
        return in(key).get(path);
    }

    @Nullable
    TweakRecord at(Address address) {
        return at(address.dialog(), address.path());
    }

    /** The latest record of a tweak, if it has not ended. */
    Optional<TweakRecord> current(TweakRecord tweak) {
        return Stream.of(
                        at(tweak.address()),
                        tweak.live() == null ? null : at(tweak.live().place()))
                .filter(found -> found != null && found.tracking() == tweak.tracking())
                .findFirst();
    }

    /** The tweaks that have a path in a dialog. */
    NavigableMap<String, TweakRecord> in(String key) {
        return byPath.getOrDefault(key, Collections.emptyNavigableMap());
    }

    /** The tweaks that have a path in any dialog but one; with null, in all. */
    Stream<TweakRecord> outside(@Nullable String key) {
        return byPath.entrySet().stream()
                .filter(dialog -> !dialog.getKey().equals(key))
                .flatMap(dialog -> dialog.getValue().values().stream());
    }

    /** Every tweak, with or without a path. */
    Stream<TweakRecord> all() {
        return Stream.concat(byPlace.values().stream(), outside(null).filter(tweak -> tweak.live() == null));
    }

    /** Adds a tweak. An earlier one with the same path can then be found only by its place. */
    void add(TweakRecord tweak) {
        TweakRecord replaced = byPath.computeIfAbsent(tweak.address().dialog(), key -> new ConcurrentSkipListMap<>())
                .put(tweak.address().path(), tweak);
        if (replaced != null && replaced.live() != null) {
            byPlace.put(replaced.live().place(), replaced.displaced());
        }
        notePlace(tweak);
    }

    /** Replaces a tweak by a changed copy. The copy can be found by its path only if the old one could. */
    void replace(TweakRecord old, TweakRecord copy) {
        if (hasPath(old)) {
            in(old.address().dialog()).put(old.address().path(), copy);
        }
        forgetPlace(old);
        notePlace(copy);
    }

    void remove(TweakRecord tweak) {
        if (hasPath(tweak)) {
            in(tweak.address().dialog()).remove(tweak.address().path());
            byPath.values().removeIf(Map::isEmpty);
        }
        forgetPlace(tweak);
        version.incrementAndGet();
    }

    @SuppressWarnings("ReferenceEquality") // equals would compare the program's values
    private boolean hasPath(TweakRecord tweak) {
        return at(tweak.address().dialog(), tweak.address().path()) == tweak;
    }

    private void notePlace(TweakRecord tweak) {
        if (tweak.live() != null) {
            byPlace.put(tweak.live().place(), tweak);
        }
        version.incrementAndGet();
    }

    @SuppressWarnings("ReferenceEquality")
    private void forgetPlace(TweakRecord tweak) {
        if (tweak.live() != null) {
            byPlace.computeIfPresent(tweak.live().place(), (place, there) -> there == tweak ? null : there);
        }
    }
}
