package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Flags;
import dev.tweakframe.internal.binding.Sequence;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import dev.tweakframe.internal.text.NumberText;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A multi-select list. Its limits bound how many options are selected. */
public final class FlagsValue extends TupleValue<BooleanValue> {
    private final Choices choices;
    private final @Nullable Slot min;
    private final @Nullable Slot max;
    private Choices.Listing listing;
    private List<BooleanValue> parts;

    public FlagsValue(Slot slot, Options options) {
        super(slot);
        choices = new Choices(options);
        min = options.get(Option.MIN);
        max = options.get(Option.MAX);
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
    public List<BooleanValue> parts() {
        return parts;
    }

    @Override
    protected List<BooleanValue> partsOf(Slot whole) {
        Sequence sequence = Sequence.of(whole.read());
        if (sequence != null && sequence.size(whole.get()) != listing.size()) {
            throw new Refusal(sequence.size(whole.get()) + " flags for " + listing.size() + " options");
        }
        return IntStream.range(0, listing.size())
                .mapToObj(i ->
                        new BooleanValue(Flags.of(whole, i, listing.options().get(i))))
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
        return Flags.copy(whole);
    }

    @Override
    protected Object convert(Object loose) {
        if (loose instanceof boolean[]
                || (loose instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Boolean)) {
            Sequence sequence = Objects.requireNonNull(Sequence.of(loose));
            if (sequence.size(loose) != parts.size()) {
                throw new Refusal(sequence.size(loose) + " flags for " + parts.size() + " options");
            }
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).accept(sequence.get(loose, i)))
                    .toList();
        }
        if (!(loose instanceof Collection<?> selected)) {
            throw expected("a list of options", loose);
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
    public Object plain(@Nullable Object value) {
        return pick(names(), value);
    }

    @Override
    public String format(@Nullable Object value) {
        return String.join(", ", pick(names(), value));
    }
}
