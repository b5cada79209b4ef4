package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An object that is held weakly. Once it has been collected, the slot holds null. */
public final class WeakSlot extends Slot {
    private final Class<?> type;
    private final WeakReference<Object> object;

    public WeakSlot(Object object) {
        type = object.getClass();
        this.object = new WeakReference<>(object);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public @Nullable Object read() {
        return object.get();
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public void write(@Nullable Object value) {
        throw new Refusal("it is read-only");
    }
}
