package dev.tweakframe.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * What another slot held when it was last sampled. The rows of an object read through one, so each costs one read
 * however deep it lies, and all of them see the same object.
 */
public final class SampledSlot extends Slot {
    private final Slot source;
    private @Nullable Object value;

    public SampledSlot(Slot source) {
        this.source = source;
        this.value = source.read();
    }

    public Slot source() {
        return source;
    }

    public void hold(@Nullable Object value) {
        this.value = value;
    }

    @Override
    public Class<?> type() {
        return source.type();
    }

    @Override
    public @Nullable Object read() {
        return value;
    }

    @Override
    public boolean isWritable() {
        return source.isWritable();
    }

    @Override
    public void write(@Nullable Object value) {
        source.write(value);
        this.value = value;
    }

    @Override
    public void checkWrite(@Nullable Object value) {
        source.checkWrite(value);
    }

    @Override
    public Slot pin() {
        return source.pin();
    }

    @Override
    public boolean isAt(Slot pinned) {
        return value != null && source.isAt(pinned);
    }

    @Override
    public Slot pinHolder() {
        return source.pinHolder();
    }
}
