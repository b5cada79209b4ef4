package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value under a key of a map. */
public class MapValueSlot extends ChildSlot {
    protected final @Nullable Object key;
    private final Type genericType;

    public MapValueSlot(Slot parent, @Nullable Object key, Type valueType) {
        super(parent);
        this.key = key;
        this.genericType = valueType;
    }

    /** A slot for a key that the map must have. */
    public static MapValueSlot of(Object holder, @Nullable Object key) {
        if (!(holder instanceof Map<?, ?> map)) {
            throw new IllegalArgumentException(Members.of(holder.getClass()).simpleName() + " is not a map");
        }
        if (!map.containsKey(key)) {
            List<String> keys =
                    map.keySet().stream().limit(1000).map(String::valueOf).toList();
            String name = String.valueOf(key);
            throw new IllegalArgumentException(
                    "The map has no key " + Texts.quote(name) + ". " + Texts.suggest(name, keys));
        }
        return new MapValueSlot(ValueSlot.constant(map), key, Object.class);
    }

    protected final Map<@Nullable Object, @Nullable Object> map() {
        return Types.cast(owner());
    }

    @Override
    public final Class<?> type() {
        return Types.raw(genericType);
    }

    @Override
    public final Type genericType() {
        return genericType;
    }

    @Override
    public @Nullable Object read() {
        return map().get(key);
    }

    @Override
    public final boolean isWritable() {
        return !Types.isUnmodifiable(owner());
    }

    @Override
    public final void checkWrite(@Nullable Object value) {
        if (!map().containsKey(key)) {
            throw Refusal.gone();
        }
    }

    @Override
    public void write(@Nullable Object value) {
        checkWrite(value);
        try {
            map().put(key, value);
        } catch (UnsupportedOperationException e) {
            throw new Refusal("the map does not allow changes");
        }
    }

    @Override
    public final @Nullable Object position() {
        return key;
    }

    @Override
    public Slot under(Slot parent) {
        return new MapValueSlot(parent, key, genericType);
    }

    @Override
    public final Slot movedTo(Object holder) {
        return of(holder, key);
    }
}
