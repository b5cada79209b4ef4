package dev.tweakframe.spec;

import dev.tweakframe.Change;
import dev.tweakframe.CustomControl;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.AccessorSlot;
import dev.tweakframe.internal.binding.FlagContainers;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.handle.Handle;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.ColorNames;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.SpecChecks;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One row of a dialog. Its value chooses the control, and the methods here refine it. A field is immutable: each method
 * returns a changed copy. Callbacks add to earlier ones. A malformed field throws {@link IllegalArgumentException}, at the
 * latest when it is put into a spec or a group.
 *
 * <pre>{@code
 * field("Speed", hero, "speed").range(0, 20).decimals(1).unit("m/s");
 * }</pre>
 *
 * @param <T> the type of the value that callbacks get
 */
@SuppressWarnings("exports") // the superclass has no members for the program
public final class Field<T> extends Handle<FieldDefinition> {
    Field(FieldDefinition definition) {
        super(definition);
    }

    FieldDefinition definition() {
        return Handles.open(this);
    }

    /**
     * {@return this field with both limits, which make a number a slider} For a multi-select list they bound how many
     * are selected.
     */
    public Field<T> range(Number min, Number max) {
        return min(min).max(max);
    }

    /** {@return this field with limits that are read in every frame} */
    public Field<T> range(DoubleSupplier min, DoubleSupplier max) {
        return min(min).max(max);
    }

    /** {@return this field with a lower limit} */
    public Field<T> min(Number min) {
        return with(Attribute.MIN, limit(min));
    }

    /** {@return this field with a lower limit that is read in every frame} */
    public Field<T> min(DoubleSupplier min) {
        return with(Attribute.MIN, AccessorSlot.decimal(double.class, min, null));
    }

    /** {@return this field with an upper limit that is read in every frame} */
    public Field<T> max(DoubleSupplier max) {
        return with(Attribute.MAX, AccessorSlot.decimal(double.class, max, null));
    }

    /** {@return this field with an upper limit} */
    public Field<T> max(Number max) {
        return with(Attribute.MAX, limit(max));
    }

    /** {@return this field with drags and buttons that move by an increment, counted from the minimum} */
    public Field<T> step(Number step) {
        require(step.doubleValue() > 0 && Double.isFinite(step.doubleValue()), "step " + step + " is not above 0");
        return with(Attribute.STEP, new BigDecimal(step.toString()));
    }

    /** {@return this field showing so many decimals} The value keeps all its digits. */
    public Field<T> decimals(int decimals) {
        require(decimals >= 0 && decimals <= NumberText.MAX_DECIMALS, "decimals must be 0 to 17, not " + decimals);
        return with(Attribute.DECIMALS, decimals);
    }

    /** {@return this field with a unit after its number} */
    public Field<T> unit(String unit) {
        return with(Attribute.UNIT, unit);
    }

    /** {@return this field with a slider on a logarithmic scale} */
    public Field<T> logarithmic() {
        return with(Attribute.LOGARITHMIC, true);
    }

    /** {@return this field, whose value, limits and step are radians, shown and typed in degrees} */
    public Field<T> angle() {
        return with(Attribute.ANGLE, true);
    }

    /** {@return this field as a read-only progress meter over its range, or over 0 to 1} */
    public Field<T> meter() {
        return with(Attribute.METER, true);
    }

    /**
     * {@return this field as a colour with a picker} The value is an {@code int} of the form {@code 0xRRGGBB}, or a
     * vector or {@code float[]} of three or four components from 0 to 1.
     */
    public Field<T> color() {
        return with(Attribute.COLOR, true);
    }

    /** {@return this field as a vector, edited in place, made of the named numeric members of its value} */
    public Field<T> components(String... members) {
        require(members.length > 0, "it has no components");
        return with(Attribute.COMPONENTS, List.of(members));
    }

    /** {@return this field, whose components are a quaternion's x, y, z and w, edited as three angles} */
    public Field<T> rotation() {
        return with(Attribute.ROTATION, true);
    }

    /** {@return this field with an entry of several lines} */
    public Field<T> multiline() {
        return with(Attribute.MULTILINE, true);
    }

    /** {@return this field with its text hidden, and left out of presets, history and the clipboard} */
    public Field<T> masked() {
        return with(Attribute.MASKED, true);
    }

    /**
     * {@return this field as a drop-down} Its value is the option itself, or the option's index if the value is a whole
     * number and the options are not numbers. With a {@code boolean[]}, a list of booleans or a set as its value, it is
     * a multi-select list.
     */
    public Field<T> options(Object... options) {
        // An int[] does not spread, and comes as one argument.
        Object array =
                options.length == 1 && IndexedAccess.of(options[0]) == IndexedAccess.ARRAY ? options[0] : options;
        return options(IntStream.range(0, IndexedAccess.ARRAY.size(array))
                .mapToObj(i -> IndexedAccess.ARRAY.get(array, i))
                .toList());
    }

    /** {@return this field with the given {@linkplain #options(Object...) options}, as they are now} */
    public Field<T> options(Collection<?> options) {
        return choosingFrom(ValueSlot.constant(new ArrayList<>(options)));
    }

    /** {@return this field with {@linkplain #options(Object...) options} that are read in every frame} */
    public Field<T> options(Supplier<? extends Collection<?>> options) {
        return choosingFrom(AccessorSlot.of(Collection.class, options, null));
    }

    /** {@return this field with its options as a radio group} */
    public Field<T> radio() {
        return with(Attribute.RADIO, true);
    }

    /** {@return this text field with its options as mere suggestions, so that it also takes typed text} */
    public Field<T> typeable() {
        return with(Attribute.TYPEABLE, true);
    }

    /**
     * {@return this field, drawn by the program's own control} The value must be one that has a control already: a number, a
     * boolean, text, an option or a vector. Bind any other type {@linkplain dev.tweakframe.Binding#as as text}, which is what
     * presets then store; the control still gets and gives the type itself.
     */
    public <V> Field<T> control(CustomControl<V> control) {
        return with(Attribute.CONTROL, Types.cast(control));
    }

    /** {@return this field, and all that is inside it, shown but not editable} */
    public Field<T> readOnly() {
        return with(Attribute.READ_ONLY, true);
    }

    /** {@return this field with a tooltip} */
    public Field<T> tooltip(String text) {
        return with(Attribute.TOOLTIP, text);
    }

    /** {@return this text, label or button in a colour, given as a name such as {@code "red"} or as {@code "#RRGGBB"}} */
    public Field<T> tint(String color) {
        try {
            return with(Attribute.TINT, ColorNames.parse(color));
        } catch (Refusal refusal) {
            throw definition().malformed(refusal.reason());
        }
    }

    /** {@return this field with the next one on its line} */
    public Field<T> sameLine() {
        return with(Attribute.SAME_LINE, true);
    }

    /** {@return this group, closed at first} */
    public Field<T> collapsed() {
        return with(Attribute.COLLAPSED, true);
    }

    /** {@return this field, greyed out while the condition is false} */
    public Field<T> enabledWhen(BooleanSupplier condition) {
        return with(Attribute.ENABLED, condition);
    }

    /** {@return this field, left out while the condition is false} */
    public Field<T> shownWhen(BooleanSupplier condition) {
        return with(Attribute.SHOWN, condition);
    }

    /** {@return this field with a callback for each edit as it is made, valid or not} */
    public Field<T> onChange(Consumer<Change<T>> callback) {
        return then(Attribute.ON_CHANGE, callback);
    }

    /** {@return this field with a callback that may refuse an edit} */
    public Field<T> validate(Validator<T> validator) {
        Validator<Object> first = definition().attributes().get(Attribute.VALIDATOR, change -> null);
        Validator<Object> next = Types.cast(Objects.requireNonNull(validator, "validator"));
        return with(Attribute.VALIDATOR, change -> {
            String refusal = first.refusal(change);
            return refusal != null ? refusal : next.refusal(change);
        });
    }

    /** {@return this field with a callback for each applied edit that changes its value} */
    public Field<T> onApply(Consumer<Change<T>> callback) {
        return then(Attribute.ON_APPLY, callback);
    }

    private Field<T> then(Attribute<Consumer<Change<Object>>> stage, Consumer<Change<T>> callback) {
        return with(stage, definition().attributes().get(stage, change -> {}).andThen(Types.cast(callback)));
    }

    private Field<T> choosingFrom(Slot options) {
        FieldDefinition field = definition().with(Attribute.LISTED, true);
        // Flags are ticked in place, so a field that owns them must not hold a list or a set that cannot change.
        if (field.slot() instanceof ValueSlot cell && SpecChecks.isFlags(cell) && !(cell.read() instanceof EnumSet)) {
            field = field.with(new ValueSlot(cell.type(), FlagContainers.copy(cell.get())));
        }
        return new Field<T>(field).with(Attribute.CHOICES, options);
    }

    private Slot limit(Number limit) {
        require(!Double.isNaN(limit.doubleValue()), "NaN is not a limit");
        return ValueSlot.constant(limit);
    }

    private <V> Field<T> with(Attribute<V> attribute, V value) {
        require(value != null, attribute.name() + " is null");
        return new Field<>(SpecChecks.field(definition().with(attribute, value)));
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw definition().malformed(otherwise);
        }
    }
}
