package dev.tweakframe.internal.spec;

import dev.tweakframe.Change;
import dev.tweakframe.CustomControl;
import dev.tweakframe.Dialog;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.Slot;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The key of one setting of a field, such as its minimum. {@code name} is for messages: the method that sets it. */
@SuppressWarnings("UnusedTypeParameter") // it types the value that Attributes holds under this key
public record Attribute<V>(String name) {
    // Limits and options are slots, so constants, suppliers and companion members are all read the same way.
    public static final Attribute<Slot> MIN = new Attribute<>("min");
    public static final Attribute<Slot> MAX = new Attribute<>("max");
    public static final Attribute<Slot> CHOICES = new Attribute<>("options");
    public static final Attribute<BigDecimal> STEP = new Attribute<>("step");
    public static final Attribute<Integer> DECIMALS = new Attribute<>("decimals");
    public static final Attribute<String> UNIT = new Attribute<>("unit");
    public static final Attribute<String> TOOLTIP = new Attribute<>("tooltip");
    public static final Attribute<Integer> TINT = new Attribute<>("tint");
    public static final Attribute<List<String>> COMPONENTS = new Attribute<>("components");

    public static final Attribute<Boolean> LOGARITHMIC = new Attribute<>("logarithmic");
    public static final Attribute<Boolean> ANGLE = new Attribute<>("angle");
    public static final Attribute<Boolean> METER = new Attribute<>("meter");
    public static final Attribute<Boolean> COLOR = new Attribute<>("color");
    public static final Attribute<Boolean> ROTATION = new Attribute<>("rotation");
    public static final Attribute<Boolean> MULTILINE = new Attribute<>("multiline");
    public static final Attribute<Boolean> MASKED = new Attribute<>("masked");
    public static final Attribute<Boolean> RADIO = new Attribute<>("radio");
    public static final Attribute<Boolean> TYPEABLE = new Attribute<>("typeable");
    public static final Attribute<Boolean> READ_ONLY = new Attribute<>("readOnly");
    public static final Attribute<Boolean> SAME_LINE = new Attribute<>("sameLine");
    public static final Attribute<Boolean> COLLAPSED = new Attribute<>("collapsed");

    /** On a dialog's root: the least width that its window opens with, in pixels at scale 1. For rows that start folded. */
    public static final Attribute<Integer> WIDTH = new Attribute<>("width");

    /** On a dialog's root: its groups make their rows only when asked, so fields are found by path and never listed. */
    public static final Attribute<Boolean> LAZY = new Attribute<>("lazy");

    /** The program wrote the options out itself, so their {@code toString} and {@code equals} may be called. */
    public static final Attribute<Boolean> LISTED = new Attribute<>("listed options");

    /** The hidden list of a selector's options. A path may lead through it into an option, but not to one. */
    public static final Attribute<Boolean> OF_A_SELECTOR = new Attribute<>("options of a selector");

    /** The elements of a collection that also has members of its own. */
    public static final Attribute<Boolean> ELEMENTS = new Attribute<>("elements");

    /** The row shows the members of its value as they are stored, without the support for its type. */
    public static final Attribute<Boolean> AS_STORED = new Attribute<>("as stored");

    /** The member that the row was made from. A field that the program listed has none, even if it is bound to a member. */
    public static final Attribute<Field> MEMBER = new Attribute<>("member");

    /** The value is likely to be a native handle, so the row is locked until the user unlocks it. */
    public static final Attribute<Boolean> NATIVE_HANDLE = new Attribute<>("native handle");

    public static final Attribute<BooleanSupplier> ENABLED = new Attribute<>("enabledWhen");
    public static final Attribute<BooleanSupplier> SHOWN = new Attribute<>("shownWhen");
    public static final Attribute<Consumer<Change<Object>>> ON_CHANGE = new Attribute<>("onChange");
    public static final Attribute<Validator<Object>> VALIDATOR = new Attribute<>("validate");
    public static final Attribute<Consumer<Change<Object>>> ON_APPLY = new Attribute<>("onApply");
    public static final Attribute<BiConsumer<Object, Dialog>> ACTION = new Attribute<>("action");
    public static final Attribute<CustomControl<Object>> CONTROL = new Attribute<>("control");
    public static final Attribute<Runnable> DRAW = new Attribute<>("draw");

    /** The attributes of a number. A vector passes these on to its components, and a collection to its elements. */
    public static final List<Attribute<?>> OF_NUMBERS =
            List.of(MIN, MAX, STEP, DECIMALS, UNIT, LOGARITHMIC, ANGLE, METER);

    // Each attribute exists once, and a lookup in every frame should not have to compare names.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
