package dev.tweakframe.internal.binding;

import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What an {@link AtomicReference} refers to. */
public final class ReferentSlot extends ChildSlot {
    private final Type genericType;

    public ReferentSlot(Slot reference) {
        this(reference, Types.argument(reference.genericType(), 0));
    }

    private ReferentSlot(Slot reference, Type genericType) {
        super(reference);
        this.genericType = genericType;
    }

    @Override
    public Class<?> type() {
        return Types.raw(genericType);
    }

    @Override
    public Type genericType() {
        return genericType;
    }

    @Override
    public @Nullable Object read() {
        return ((AtomicReference<?>) owner()).get();
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(@Nullable Object value) {
        Types.<AtomicReference<@Nullable Object>>cast(owner()).set(value);
    }

    @Override
    public Slot under(Slot parent) {
        return new ReferentSlot(parent, genericType);
    }
}
