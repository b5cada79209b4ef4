package dev.tweakframe.internal.binding;

import dev.tweakframe.Binding;
import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one value of the program, such as a member or an element. Primitives are read without boxing. Writes
 * are rare, so they take a boxed value.
 */
public abstract class Slot implements Binding<Object> {
    /** The slot behind a binding that the program handed in. */
    public static Slot of(Binding<?> binding) {
        if (binding instanceof Slot slot) {
            return slot;
        }
        throw new IllegalArgumentException("Make bindings with Bindings; do not implement Binding");
    }

    /** The declared type. The value may be of a subclass. */
    public abstract Class<?> type();

    public Type genericType() {
        return type();
    }

    /** The declared type of the keys of the map that it holds, or {@code Object}. */
    public Type keyType() {
        return Types.argument(genericType(), 0);
    }

    /** The declared type of the elements of the collection that it holds, or of a map's values; or {@code Object}. */
    public Type elementType() {
        return Types.argument(genericType(), Map.class.isAssignableFrom(valueType()) ? 1 : 0);
    }

    public abstract @Nullable Object read();

    public double readDouble() {
        return readAs(Number.class).doubleValue();
    }

    public long readLong() {
        return readAs(Number.class).longValue();
    }

    public boolean readBoolean() {
        return readAs(Boolean.class);
    }

    /** A member that is declared as {@code Object} may hold a value of another type by the time it is read. */
    private <T> T readAs(Class<T> type) {
        Object value = read();
        if (!type.isInstance(value)) {
            throw new Refusal("it no longer holds a " + type.getSimpleName().toLowerCase(Locale.ROOT));
        }
        return type.cast(value);
    }

    /** Whether the slot has this value now. A primitive is not boxed to find out. */
    public final boolean holds(@Nullable Object value) {
        if (!type().isPrimitive()) {
            return Types.same(read(), value);
        }
        if (value instanceof Float || value instanceof Double) {
            return Double.compare(readDouble(), ((Number) value).doubleValue()) == 0;
        }
        return value instanceof Number whole ? readLong() == whole.longValue() : Types.same(read(), value);
    }

    /** Whether there is no value. A slot of a primitive type is not read to find out. */
    public final boolean isNull() {
        return !type().isPrimitive() && read() == null;
    }

    /** The class of the value, or the declared one if that is primitive or there is no value. */
    public final Class<?> valueType() {
        Object value = type().isPrimitive() ? null : read();
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        return value == null ? type() : value.getClass();
    }

    public abstract boolean isWritable();

    /** Why it is not writable and what the user can do, for the tooltip of a lock mark; null for no mark. */
    public @Nullable String lockReason() {
        return null;
    }

    /** A few words that the row shows beside the value, or null. It is asked for in every frame, so must not allocate. */
    public @Nullable String note() {
        return null;
    }

    /** The tooltip of the {@link #note}, or null. */
    public @Nullable String noteDetail() {
        return null;
    }

    /** Whether reading or writing it runs the program's code. */
    public boolean callsProgram() {
        return false;
    }

    /** Stores a value of the slot's type. Throws a {@link Refusal} if the place will not take it. */
    public abstract void write(@Nullable Object value);

    /** Throws the refusal that {@link #write} would, as far as that can be known without writing. */
    public void checkWrite(@Nullable Object value) {}

    /** A value of this slot as the program stores it, before any conversion. */
    public @Nullable Object unconverted(@Nullable Object value) {
        return value;
    }

    /**
     * This slot, fixed to the object that it reads from now. A row's slot follows whatever its parent row holds; an
     * edit is written through a pinned one, so it cannot land on an object that has taken the place of the first.
     */
    public Slot pin() {
        return this;
    }

    /** Like {@link #pin}, but in a list it stays with the index and not with the element. */
    public Slot pinHolder() {
        return pin();
    }

    /** Whether this slot still reads from the place that {@code pinned}, an earlier result of {@link #pin}, does. */
    public boolean isAt(Slot pinned) {
        return true;
    }

    /** The object, list, array or map that holds the value, if there is one. */
    public @Nullable Object holder() {
        return null;
    }

    /** The member, index or key of the value in its holder. */
    public @Nullable Object position() {
        return null;
    }

    /** The same position in another holder. */
    public Slot movedTo(Object holder) {
        return this;
    }

    /**
     * This slot, with {@code to} in place of {@code from} wherever that is on the way to its value; itself if it is
     * nowhere.
     */
    public Slot rebound(Object from, Object to) {
        return holder() == from ? movedTo(to) : this;
    }

    public final boolean isSamePlace(Slot other) {
        return this == other
                || (holder() != null && holder() == other.holder() && Types.same(position(), other.position()));
    }

    @Override
    @SuppressWarnings("NullAway") // a Binding<T> is as nullable as the program's T
    public final Object get() {
        return read();
    }

    @Override
    public final <V> Binding<V> as(
            Class<V> type, Function<? super Object, ? extends V> to, Function<? super V, ? extends Object> from) {
        return new ConvertedSlot(this, type, to::apply, value -> from.apply(Types.cast(value))).typed();
    }

    public final <T> Binding<T> typed() {
        return Types.cast(this);
    }
}
