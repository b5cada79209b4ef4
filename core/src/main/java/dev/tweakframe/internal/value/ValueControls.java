package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.SpecChecks;
import org.jspecify.annotations.Nullable;

/** Chooses the control for a value that needs no editor, because its type and its attributes decide the control. */
public final class ValueControls {
    private ValueControls() {}

    /** Null if the value is of no type that is edited in one row. */
    public static @Nullable ValueControl of(Slot slot, Attributes attributes) {
        if (attributes.has(Attribute.CHOICES) && !attributes.has(Attribute.TYPEABLE)) {
            return SpecChecks.isFlags(slot) ? new FlagsControl(slot, attributes) : new ChoiceControl(slot, attributes);
        }
        Class<?> type = Types.boxed(slot.valueType());
        boolean packedColor = attributes.has(Attribute.COLOR)
                && (type == Integer.class || type == float[].class || type == double[].class);
        if ((attributes.has(Attribute.COMPONENTS) || packedColor) && !slot.isNull()) {
            return attributes.has(Attribute.ROTATION)
                    ? new RotationControl(slot, attributes)
                    : new VectorControl(slot, attributes);
        }
        NumberType number = NumberType.of(type);
        if (number != null) {
            return new NumberControl(slot, number, attributes);
        }
        if (type.isEnum()) {
            return new ChoiceControl(
                    slot, attributes.with(Attribute.CHOICES, ValueSlot.constant(type.getEnumConstants())));
        }
        if (type == Boolean.class) {
            return new BooleanControl(slot);
        }
        return type == String.class || type == Character.class ? new TextControl(slot, attributes) : null;
    }
}
