package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Another slot's immutable value, seen as a different type. */
public final class ConvertedSlot extends Slot {
    /** Both in one object, so that a reader on another thread never pairs an input with the wrong output. */
    private record Conversion(Object input, @Nullable Object output) {}

    private final Slot source;
    private final Type type;
    private final UnaryOperator<Object> to;
    private final UnaryOperator<Object> from;
    private @Nullable Conversion last;

    public ConvertedSlot(Slot source, Type type, UnaryOperator<Object> to, UnaryOperator<Object> from) {
        this.source = source;
        this.type = type;
        this.to = to;
        this.from = from;
    }

    public Slot source() {
        return source;
    }

    @Override
    public Class<?> type() {
        return Types.boxed(Types.raw(type));
    }

    @Override
    public Type genericType() {
        return type;
    }

    @Override
    public @Nullable Object read() {
        Object input = source.read();
        if (input == null) {
            return null;
        }
        Conversion known = last;
        if (known == null || !Types.same(known.input, input)) {
            known = new Conversion(input, to.apply(input));
            last = known;
        }
        return known.output;
    }

    /** A value of the source, as this slot would show it. */
    public @Nullable Object converted(@Nullable Object stored) {
        return stored == null ? null : to.apply(stored);
    }

    private @Nullable Object back(@Nullable Object value) {
        try {
            return value == null ? null : from.apply(value);
        } catch (RuntimeException e) {
            throw Refusal.from(e);
        }
    }

    @Override
    public boolean callsProgram() {
        return true;
    }

    @Override
    public boolean isWritable() {
        return source.isWritable();
    }

    @Override
    public void write(@Nullable Object value) {
        source.write(stored(value));
    }

    @Override
    public void checkWrite(@Nullable Object value) {
        source.checkWrite(stored(value));
    }

    @Override
    public @Nullable Object unconverted(@Nullable Object value) {
        return source.unconverted(stored(value));
    }

    private @Nullable Object stored(@Nullable Object value) {
        return value == null && source.read() instanceof Optional ? Optional.empty() : back(value);
    }

    @Override
    public Slot pin() {
        return new ConvertedSlot(source.pin(), type, to, from);
    }

    @Override
    public boolean isAt(Slot pinned) {
        return pinned instanceof ConvertedSlot other && source.isAt(other.source);
    }

    @Override
    public @Nullable Object holder() {
        return source.holder();
    }

    @Override
    public @Nullable Object position() {
        return source.position();
    }

    @Override
    public Slot rebound(Object old, Object other) {
        Slot moved = source.rebound(old, other);
        return moved == source ? this : new ConvertedSlot(moved, type, to, from);
    }

    @Override
    public Slot pinHolder() {
        return new ConvertedSlot(source.pinHolder(), type, to, from);
    }
}
