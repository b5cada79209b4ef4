package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the hash sets and maps whose keys have no {@code hashCode} of their own, both the JDK's and an engine's. A replay
 * makes such keys anew, with other hash codes, so the same entries come in another order.
 */
public final class IdentityHashedTable {
    /** The ids of a key and its value. The value is {@link ObjectIds#NULL} in a set, and if it is a primitive. */
    record Entry(int key, int value) {}

    private IdentityHashedTable() {}

    /** Whether an object is a hash table with a key that hashes by identity and whose id passes a test. */
    public static boolean hasKey(ObjectTable table, int id, IntPredicate test) {
        int keys = idOfKeys(table, id);
        if (keys == ObjectIds.NULL) {
            return false;
        }
        int[] words = table.contentsOf(keys);
        for (int word = 1, stride = strideOf(table.layoutOf(id)); word <= words[0]; word += stride) {
            int key = words[word];
            if (key != ObjectIds.NULL
                    && test.test(key)
                    && table.layoutOf(key).role().hashesByIdentity()) {
                return true;
            }
        }
        return false;
    }

    /** The id of the object whose contents have the keys, or {@link ObjectIds#NULL} if it is no hash table. */
    private static int idOfKeys(ObjectTable table, int id) {
        ObjectLayout layout = table.layoutOf(id);
        if (layout.contents() instanceof ContainerContents container && container.isHashOrdered()) {
            return id;
        }
        RecordedMember keyArray = layout.hashedKeys();
        return keyArray == null ? ObjectIds.NULL : (int) table.bitsOf(id, keyArray);
    }

    private static int strideOf(ObjectLayout layout) {
        return layout.contents() instanceof ContainerContents container ? container.referencesPerElement() : 1;
    }

    /** An engine's map has a second array of references beside that of its keys. */
    private static @Nullable RecordedMember valueArrayOf(ObjectLayout layout) {
        return layout.members().stream()
                .filter(member -> member.declaredType() == Object[].class && !member.equals(layout.hashedKeys()))
                .findFirst()
                .orElse(null);
    }

    static List<Entry> recordedEntries(ObjectTable table, int id) {
        ObjectLayout layout = table.layoutOf(id);
        int stride = strideOf(layout);
        int[] keys = table.contentsOf(idOfKeys(table, id));
        RecordedMember valueArray = layout.hashedKeys() == null ? null : valueArrayOf(layout);
        int[] values = valueArray == null ? null : table.contentsOf((int) table.bitsOf(id, valueArray));
        List<Entry> entries = new ArrayList<>();
        for (int word = 1; word <= keys[0]; word += stride) {
            if (keys[word] != ObjectIds.NULL) {
                int value = values != null ? values[word] : stride == 2 ? keys[word + 1] : ObjectIds.NULL;
                entries.add(new Entry(keys[word], value));
            }
        }
        return entries;
    }

    /** The value for each key in one of the program's tables, or null where an {@link Entry} has none. */
    static Map<@Nullable Object, @Nullable Object> actualEntries(ObjectLayout layout, Object actual) {
        int stride = strideOf(layout);
        RecordedMember valueArray = layout.hashedKeys() == null ? null : valueArrayOf(layout);
        List<@Nullable Object> keys = layout.contents() instanceof ContainerContents container
                ? container.list(actual)
                : elementsOf(Objects.requireNonNull(layout.hashedKeys()), actual);
        List<@Nullable Object> values = valueArray == null ? null : elementsOf(valueArray, actual);
        IdentityHashMap<@Nullable Object, @Nullable Object> entries = new IdentityHashMap<>();
        for (int i = 0; i < keys.size(); i += stride) {
            entries.put(keys.get(i), values != null ? values.get(i) : stride == 2 ? keys.get(i + 1) : null);
        }
        return entries;
    }

    private static List<@Nullable Object> elementsOf(RecordedMember array, Object holder) {
        return Arrays.asList((Object[]) Objects.requireNonNull(array.handles().read(holder)));
    }
}
