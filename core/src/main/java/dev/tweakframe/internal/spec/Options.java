package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable set of a field's options. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<Option<?>, Object> values;

    private Options(Map<Option<?>, Object> values) {
        this.values = values;
    }

    public <V> @Nullable V get(Option<V> option) {
        return Types.cast(values.get(option));
    }

    public <V> V get(Option<V> option, V otherwise) {
        V value = get(option);
        return value == null ? otherwise : value;
    }

    public boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    public <V> Options with(Option<V> option, V value) {
        return new Options(Map.of(option, value)).over(this);
    }

    /** These options, and those of {@code defaults} where these say nothing. */
    public Options over(Options defaults) {
        if (values.isEmpty() || defaults.values.isEmpty()) {
            return values.isEmpty() ? defaults : this;
        }
        Map<Option<?>, Object> merged = new HashMap<>(defaults.values);
        merged.putAll(values);
        return new Options(Map.copyOf(merged));
    }

    public Options only(List<Option<?>> wanted) {
        if (values.isEmpty()) {
            return this;
        }
        Map<Option<?>, Object> kept = new HashMap<>(values);
        kept.keySet().retainAll(wanted);
        return new Options(Map.copyOf(kept));
    }

    Options withSlots(UnaryOperator<Slot> change) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.replaceAll((option, value) -> value instanceof Slot slot ? change.apply(slot) : value);
        return new Options(Map.copyOf(changed));
    }
}
