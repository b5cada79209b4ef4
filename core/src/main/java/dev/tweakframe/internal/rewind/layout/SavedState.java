package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.JdkTypes;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a save function returned, and the memory that it takes. */
public record SavedState(@Nullable Object state, long bytes) {
    /** Enough for a record of lists of arrays. Further down are rather the live objects that a copy refers to. */
    private static final int DEPTH = 3;

    static SavedState of(@Nullable Object state) {
        return new SavedState(state, sizeOf(state, DEPTH, Collections.newSetFromMap(new IdentityHashMap<>(4))));
    }

    private static long sizeOf(@Nullable Object value, int depth, Set<Object> seen) {
        if (value == null || value instanceof Enum || !seen.add(value)) {
            return 0;
        }
        long bytes = MemorySizes.ofInstance(value.getClass()) + MemorySizes.behind(value);
        for (Object part : depth == 0 ? List.of() : partsOf(value)) {
            bytes += MemorySizes.REFERENCE + sizeOf(part, depth - 1, seen);
        }
        return bytes;
    }

    private static Collection<?> partsOf(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        } else if (!JdkTypes.owns(value.getClass())) {
            return Members.of(value.getClass()).all().stream()
                    .filter(field ->
                            !Members.isStatic(field) && !field.getType().isPrimitive())
                    .map(field -> Members.read(field, value))
                    .toList();
        } else if (value instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
        }
        return value instanceof Collection<?> collection ? collection : List.of();
    }
}
