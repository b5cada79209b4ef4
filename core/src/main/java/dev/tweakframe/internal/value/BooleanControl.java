package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import org.jspecify.annotations.Nullable;

/** A check box. */
public final class BooleanControl extends ValueControl {
    private @Nullable Boolean sampled;

    public BooleanControl(Slot slot) {
        super(slot);
    }

    public @Nullable Boolean sampled() {
        return sampled;
    }

    @Override
    public void sample() {
        sampled = slot.isNull() ? null : Boolean.valueOf(slot.readBoolean());
    }

    @Override
    public void show(@Nullable Object edit) {
        sampled = (Boolean) edit;
    }

    @Override
    protected Object convert(Object input) {
        if (input instanceof Boolean) {
            return input;
        }
        String text = input instanceof String typed ? typed.strip() : "";
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(text);
        }
        throw expected("true or false", input);
    }
}
