package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.FlagContainers;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.NumberText;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A multi-select list. Its limits bound how many options are selected. */
public final class FlagsControl extends TupleControl<BooleanControl> {
    private final Choices choices;
    private final @Nullable Slot min;
    private final @Nullable Slot max;
    private Choices.Listing listing;
    private List<BooleanControl> parts;

    public FlagsControl(Slot slot, Attributes attributes) {
        super(slot);
        choices = new Choices(attributes);
        min = attributes.get(Attribute.MIN);
        max = attributes.get(Attribute.MAX);
        choices.sample();
        listing = choices.sampled();
        parts = partsOf(slot);
    }

    public List<String> names() {
        return listing.names();
    }

    /** The options that a value selects. */
    public List<@Nullable Object> selection(@Nullable Object value) {
        return pick(listing.options(), value);
    }

    private static <T> List<T> pick(List<T> items, @Nullable Object value) {
        return IntStream.range(0, Math.min(items.size(), list(value).size()))
                .filter(i -> Objects.equals(list(value).get(i), true))
                .mapToObj(items::get)
                .toList();
    }

    @Override
    public List<BooleanControl> parts() {
        return parts;
    }

    @Override
    protected List<BooleanControl> partsOf(Slot whole) {
        IndexedAccess sequence = IndexedAccess.of(whole.read());
        if (sequence != null && sequence.size(whole.get()) != listing.size()) {
            throw new Refusal(sequence.size(whole.get()) + " flags for " + listing.size() + " options");
        }
        return IntStream.range(0, listing.size())
                .mapToObj(i -> new BooleanControl(
                        FlagContainers.of(whole, i, listing.options().get(i))))
                .toList();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // an unchanged listing is the same object
    public void sample() {
        choices.sample();
        if (listing != choices.sampled() || parts.size() != listing.size()) {
            listing = choices.sampled();
            parts = partsOf(slot);
        }
        super.sample();
    }

    @Override
    protected Object duplicate(Object whole) {
        return FlagContainers.copy(whole);
    }

    @Override
    protected Object convert(Object input) {
        if (input instanceof boolean[]
                || (input instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Boolean)) {
            IndexedAccess sequence = Objects.requireNonNull(IndexedAccess.of(input));
            if (sequence.size(input) != parts.size()) {
                throw new Refusal(sequence.size(input) + " flags for " + parts.size() + " options");
            }
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).accept(sequence.get(input, i)))
                    .toList();
        }
        if (!(input instanceof Collection<?> selected)) {
            throw expected("a list of options", input);
        }
        Set<Integer> indexes = selected.stream().map(listing::require).collect(Collectors.toSet());
        return IntStream.range(0, parts.size()).mapToObj(indexes::contains).toList();
    }

    @Override
    public Object parse(String text) {
        return convert(text.isBlank() ? List.of() : List.of(text.split(", *", -1)));
    }

    @Override
    public void check(@Nullable Object edit) {
        int count = selection(merge(read(), edit)).size();
        if (min != null && min.read() instanceof Number limit && count < limit.doubleValue()) {
            throw new Refusal("select at least " + NumberText.exact(limit));
        }
        if (max != null && max.read() instanceof Number limit && count > limit.doubleValue()) {
            throw new Refusal("select at most " + NumberText.exact(limit));
        }
    }

    @Override
    public Object toPresetValue(@Nullable Object value) {
        return pick(names(), value);
    }

    @Override
    public String format(@Nullable Object value) {
        return String.join(", ", pick(names(), value));
    }
}
