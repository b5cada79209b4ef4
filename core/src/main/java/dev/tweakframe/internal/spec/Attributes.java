package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings of a field, by {@link Attribute}. It is immutable. */
public final class Attributes {
    public static final Attributes NONE = new Attributes(Map.of());

    private final Map<Attribute<?>, Object> values;

    /** The {@link #bitOf bits} of the attributes that are set. Most are not, and each row asks for some in every frame. */
    private final long bits;

    private Attributes(Map<Attribute<?>, Object> values) {
        this.values = values;
        bits = values.keySet().stream().mapToLong(Attributes::bitOf).reduce(0, (a, b) -> a | b);
    }

    /** Two attributes may share a bit, which only costs a look into the map. */
    private static long bitOf(Attribute<?> attribute) {
        return 1L << attribute.name().hashCode();
    }

    public <V> @Nullable V get(Attribute<V> attribute) {
        return (bits & bitOf(attribute)) == 0 ? null : Types.cast(values.get(attribute));
    }

    public <V> V get(Attribute<V> attribute, V otherwise) {
        V value = get(attribute);
        return value == null ? otherwise : value;
    }

    public boolean has(Attribute<?> attribute) {
        return get(attribute) != null;
    }

    public <V> Attributes with(Attribute<V> attribute, V value) {
        return new Attributes(Map.of(attribute, value)).over(this);
    }

    /** These attributes, and those of {@code defaults} that are not set here. */
    public Attributes over(Attributes defaults) {
        if (values.isEmpty() || defaults.values.isEmpty()) {
            return values.isEmpty() ? defaults : this;
        }
        Map<Attribute<?>, Object> merged = new HashMap<>(defaults.values);
        merged.putAll(values);
        return new Attributes(Map.copyOf(merged));
    }

    public Attributes without(Attribute<?> attribute) {
        return only(
                values.keySet().stream().filter(each -> !each.equals(attribute)).toList());
    }

    public Attributes only(List<Attribute<?>> wanted) {
        if (values.isEmpty()) {
            return this;
        }
        Map<Attribute<?>, Object> kept = new HashMap<>(values);
        kept.keySet().retainAll(wanted);
        return new Attributes(Map.copyOf(kept));
    }

    /** Whether any is a callback or a supplier, which may refer to any of the program's objects. */
    public boolean hasProgramCode() {
        return values.values().stream()
                .anyMatch(
                        value -> value instanceof Slot slot ? slot.callsProgram() : !Types.isFromJdk(value.getClass()));
    }

    Attributes withSlots(UnaryOperator<Slot> change) {
        Map<Attribute<?>, Object> changed = new HashMap<>(values);
        changed.replaceAll((attribute, value) -> value instanceof Slot slot ? change.apply(slot) : value);
        return new Attributes(Map.copyOf(changed));
    }
}
