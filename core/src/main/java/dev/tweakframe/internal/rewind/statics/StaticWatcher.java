package dev.tweakframe.internal.rewind.statics;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds out which static fields a step changes. Most never change, and are not worth the user's attention. */
final class StaticWatcher {
    private static final int MOST_WATCHED = 256;

    /** Looking inside costs more, so if there are more objects than this to look into, the steps take turns. */
    private static final int DEEP_LOOKS_PER_STEP = 16;

    private static final class Watched {
        final Field field;
        boolean deep;
        long before;
        boolean changed;

        Watched(Field field) {
            this.field = field;
        }
    }

    private final List<Watched> watched = new ArrayList<>();
    private final Fingerprint fingerprint;
    private final Consumer<Field> onLookInside;
    private final Consumer<Field> onChange;
    private int nextDeepLook;

    /** How many fields have a fingerprint from before the running step. */
    private int prepared;

    /** {@code onLookInside} hears of each field of a reference type from time to time. */
    StaticWatcher(Fingerprint fingerprint, Consumer<Field> onLookInside, Consumer<Field> onChange) {
        this.fingerprint = fingerprint;
        this.onLookInside = onLookInside;
        this.onChange = onChange;
    }

    void add(Field field) {
        if (watched.size() < MOST_WATCHED) {
            watched.add(new Watched(field));
        }
    }

    void beforeStep() {
        prepared = watched.size();
        int first = nextDeepLook;
        int deepLooks = 0;
        for (int i = 0; i < prepared; i++) {
            int index = (first + i) % prepared;
            Watched each = watched.get(index);
            each.deep = !each.changed && !each.field.getType().isPrimitive() && deepLooks++ < DEEP_LOOKS_PER_STEP;
            if (each.deep) {
                nextDeepLook = index + 1;
                onLookInside.accept(each.field);
            }
            each.before = each.changed ? 0 : fingerprint.of(each.field, each.deep);
        }
    }

    void afterStep() {
        for (int i = 0; i < prepared; i++) {
            Watched each = watched.get(i);
            if (!each.changed && fingerprint.of(each.field, each.deep) != each.before) {
                each.changed = true;
                onChange.accept(each.field);
            }
        }
        prepared = 0;
    }

    /** The fields that steps have been seen to change, and that can be written. */
    Stream<Field> changedVariables() {
        return watched.stream()
                .filter(each -> each.changed && !Modifier.isFinal(each.field.getModifiers()))
                .map(each -> each.field);
    }
}
