package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/** One of several options, held as the option itself or as its index. */
public final class ChoiceControl extends ValueControl {
    private final Choices choices;
    private final @Nullable NumberType numberType;

    private Choices.@Nullable Listing foundIn;
    private @Nullable Object current;
    private int selected = -1;
    private String name = "";

    public ChoiceControl(Slot slot, Attributes attributes) {
        super(slot);
        choices = new Choices(attributes);
        // Options of any type may share a field that is declared as Object, or has a value of its own.
        numberType = NumberType.of(slot.type());
    }

    public Choices choices() {
        return choices;
    }

    /** The index of the sample among the options, or -1 if it is none of them. */
    public int selected() {
        return selected;
    }

    public String sampledName() {
        return name;
    }

    /** The selected option if it is an object with something inside, else null. */
    public @Nullable Object selectedObject() {
        Object option = selected < 0 ? current : choices.sampled().options().get(selected);
        return option == null || Types.isSimple(option) || option instanceof Number ? null : option;
    }

    /** The edit that selects one of the sampled options. */
    public @Nullable Object select(int index) {
        return valueOf(choices.sampled(), index);
    }

    @Override
    public void sample() {
        choices.sample();
        boolean unboxed = numberType != null
                && slot.type().isPrimitive()
                && current instanceof Number number
                && (numberType.isWhole()
                        ? number.longValue() == slot.readLong()
                        : number.doubleValue() == slot.readDouble());
        show(unboxed ? current : slot.read());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // an unchanged listing is the same object
    public void show(@Nullable Object value) {
        Choices.Listing listing = choices.sampled();
        if (listing != foundIn || !Types.same(value, current)) {
            foundIn = listing;
            current = value;
            selected = indexOf(listing, value);
            name = selected >= 0 ? listing.names().get(selected) : choices.name(value);
        }
    }

    @Override
    public void forget() {
        current = null;
        foundIn = null;
    }

    private boolean isIndexInto(Choices.Listing listing) {
        return numberType != null
                && numberType.isWhole()
                && listing.size() > 0
                && !(listing.options().get(0) instanceof Number);
    }

    /** The index of a value among the options as they are now, or -1. */
    public int indexOf(@Nullable Object value) {
        return indexOf(choices.read(), value);
    }

    private int indexOf(Choices.Listing listing, @Nullable Object value) {
        if (value instanceof Number index && isIndexInto(listing)) {
            return index.longValue() >= 0 && index.longValue() < listing.size() ? index.intValue() : -1;
        }
        return listing.indexOf(value);
    }

    private @Nullable Object valueOf(Choices.Listing listing, int index) {
        if (numberType != null && isIndexInto(listing)) {
            return numberType.convert(index);
        }
        Object option = listing.options().get(index);
        boolean numbers = listing.options().stream().allMatch(Number.class::isInstance);
        return numberType != null && numbers && option instanceof Number number ? numberType.convert(number) : option;
    }

    @Override
    protected @Nullable Object convert(Object input) {
        Choices.Listing listing = choices.read();
        int index = indexOf(listing, input);
        return valueOf(listing, index >= 0 ? index : listing.require(input));
    }

    @Override
    public void check(@Nullable Object edit) {
        if (indexOf(choices.read(), edit) < 0) {
            throw new Refusal(Texts.quote(choices.name(edit)) + " is not an option");
        }
    }

    @Override
    public @Nullable Object toPresetValue(@Nullable Object value) {
        boolean ownName =
                value == null || value instanceof Boolean || (value instanceof Number && !isIndexInto(choices.read()));
        return ownName ? value : format(value);
    }

    @Override
    public String format(@Nullable Object value) {
        Choices.Listing listing = choices.read();
        int index = indexOf(listing, value);
        return index >= 0 ? listing.names().get(index) : choices.name(value);
    }
}
