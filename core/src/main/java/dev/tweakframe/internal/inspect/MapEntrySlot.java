package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * A map's value, read through its entry. Looking it up would call the key's {@code hashCode}, and move it to the end of
 * an access-ordered map.
 */
final class MapEntrySlot extends MapValueSlot {
    private Map.@Nullable Entry<?, ?> entry;
    private boolean abandoned;

    MapEntrySlot(Slot parent, Map.Entry<?, ?> entry, Type valueType) {
        this(parent, entry.getKey(), entry, valueType);
    }

    private MapEntrySlot(Slot parent, @Nullable Object key, Map.@Nullable Entry<?, ?> entry, Type valueType) {
        super(parent, key, valueType);
        this.entry = entry;
    }

    /** Reads through a newer entry from now on, if that is for the same key. */
    boolean adopt(Map.Entry<?, ?> newer) {
        boolean same = Types.same(newer.getKey(), key);
        entry = same ? newer : entry;
        return same;
    }

    void abandon() {
        abandoned = true;
    }

    @Override
    public @Nullable Object read() {
        if (abandoned) {
            throw Refusal.gone();
        }
        if (entry == null || (Types.isSimple(key) && givesCopies(owner()))) {
            return super.read();
        }
        // A TreeMap reuses the entry of a removed key for the next one.
        if (!Types.same(entry.getKey(), key)) {
            throw Refusal.gone();
        }
        return entry.getValue();
    }

    /** Such a map's entries would go stale, and with a simple key a lookup in it runs nothing of the program's. */
    private static boolean givesCopies(Object map) {
        return map instanceof ConcurrentHashMap
                || (map instanceof ConcurrentSkipListMap<?, ?> sorted && sorted.comparator() == null);
    }

    @Override
    public void write(@Nullable Object value) {
        if (map() instanceof LinkedHashMap && entry != null && map().entrySet().contains(entry)) {
            Types.<Map.Entry<Object, @Nullable Object>>cast(entry).setValue(value);
            // An entry that was removed and put again is equal to the live one, but is not it.
            if (map().entrySet().contains(entry)) {
                return;
            }
        }
        if (map() instanceof LinkedHashMap) {
            Map.Entry<@Nullable Object, @Nullable Object> live = map().entrySet().stream()
                    .filter(each -> Types.same(each.getKey(), key))
                    .findFirst()
                    .orElseThrow(Refusal::gone);
            live.setValue(value);
            entry = live;
        } else {
            super.write(value);
            entry = null;
        }
    }

    @Override
    public boolean isAt(Slot pinned) {
        return !abandoned && super.isAt(pinned);
    }

    @Override
    public Slot under(Slot parent) {
        return new MapEntrySlot(parent, key, entry, genericType());
    }
}
