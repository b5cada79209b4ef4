package dev.tweakframe.internal.spec;

import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.Slot;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The key of one thing that can be said about a field. {@code name} is what the program wrote to set it. */
@SuppressWarnings("UnusedTypeParameter") // it types the value that Options holds under this key
public record Option<V>(String name) {
    // Limits and options are slots, so constants, suppliers and companion members are all read the same way.
    public static final Option<Slot> MIN = new Option<>("min");
    public static final Option<Slot> MAX = new Option<>("max");
    public static final Option<Slot> CHOICES = new Option<>("options");
    public static final Option<BigDecimal> STEP = new Option<>("step");
    public static final Option<Integer> DECIMALS = new Option<>("decimals");
    public static final Option<String> UNIT = new Option<>("unit");
    public static final Option<String> TOOLTIP = new Option<>("tooltip");
    public static final Option<Integer> TINT = new Option<>("tint");
    public static final Option<List<String>> COMPONENTS = new Option<>("components");

    public static final Option<Boolean> LOGARITHMIC = new Option<>("logarithmic");
    public static final Option<Boolean> ANGLE = new Option<>("angle");
    public static final Option<Boolean> METER = new Option<>("meter");
    public static final Option<Boolean> COLOR = new Option<>("color");
    public static final Option<Boolean> ROTATION = new Option<>("rotation");
    public static final Option<Boolean> MULTILINE = new Option<>("multiline");
    public static final Option<Boolean> MASKED = new Option<>("masked");
    public static final Option<Boolean> RADIO = new Option<>("radio");
    public static final Option<Boolean> TYPEABLE = new Option<>("typeable");
    public static final Option<Boolean> READ_ONLY = new Option<>("readOnly");
    public static final Option<Boolean> SAME_LINE = new Option<>("sameLine");
    public static final Option<Boolean> COLLAPSED = new Option<>("collapsed");

    /** The program wrote the options out itself, so their {@code toString} and {@code equals} may be called. */
    public static final Option<Boolean> LISTED = new Option<>("listed options");

    /** The hidden list of a selector's options. A path may lead through it into an option, but not to one. */
    public static final Option<Boolean> OF_A_SELECTOR = new Option<>("options of a selector");

    /** The elements of a collection that also has members of its own. */
    public static final Option<Boolean> ELEMENTS = new Option<>("elements");

    public static final Option<BooleanSupplier> ENABLED = new Option<>("enabledWhen");
    public static final Option<BooleanSupplier> SHOWN = new Option<>("shownWhen");
    public static final Option<Consumer<Change<Object>>> ON_CHANGE = new Option<>("onChange");
    public static final Option<Validator<Object>> VALIDATOR = new Option<>("validate");
    public static final Option<Consumer<Change<Object>>> ON_APPLY = new Option<>("onApply");
    public static final Option<BiConsumer<Object, Dialog>> ACTION = new Option<>("action");
    public static final Option<Runnable> DRAW = new Option<>("draw");

    /** What shapes a number. A vector hands these on to its components, and a collection to its elements. */
    public static final List<Option<?>> OF_NUMBERS = List.of(MIN, MAX, STEP, DECIMALS, UNIT, LOGARITHMIC, ANGLE, METER);

    // Each option exists once, and a lookup in every frame should not have to compare names.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
