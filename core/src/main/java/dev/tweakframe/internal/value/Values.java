package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Checks;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import org.jspecify.annotations.Nullable;

/** Chooses the control for a value that needs no editor, because its type or its options say it all. */
public final class Values {
    private Values() {}

    /** Null if the value is of no type that is edited in one row. */
    public static @Nullable Value of(Slot slot, Options options) {
        if (options.has(Option.CHOICES) && !options.has(Option.TYPEABLE)) {
            return Checks.isFlags(slot) ? new FlagsValue(slot, options) : new ChoiceValue(slot, options);
        }
        Class<?> type = Types.boxed(slot.valueType());
        boolean packedColor =
                options.has(Option.COLOR) && (type == Integer.class || type == float[].class || type == double[].class);
        if ((options.has(Option.COMPONENTS) || packedColor) && !slot.isNull()) {
            return options.has(Option.ROTATION) ? new RotationValue(slot, options) : new VectorValue(slot, options);
        }
        NumberType number = NumberType.of(type);
        if (number != null) {
            return new NumberValue(slot, number, options);
        }
        if (type.isEnum()) {
            return new ChoiceValue(slot, options.with(Option.CHOICES, Cell.constant(type.getEnumConstants())));
        }
        if (type == Boolean.class) {
            return new BooleanValue(slot);
        }
        return type == String.class || type == Character.class ? new TextValue(slot, options) : null;
    }
}
