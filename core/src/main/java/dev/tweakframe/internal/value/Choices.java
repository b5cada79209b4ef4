package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field's options and their names. They may change at any time, and are listed anew only when they have. */
public final class Choices {
    private static final int CHECKED_PER_FRAME = 16;
    private static final int MAX_COUNT = 10_000;

    /** The options at one moment. Equal names have their index added. */
    public record Listing(List<@Nullable Object> options, List<String> names, boolean listed) {
        public int size() {
            return options.size();
        }

        /** The index of an option, or -1. */
        int indexOf(@Nullable Object value) {
            for (int i = 0; i < size(); i++) {
                if (options.get(i) == value) {
                    return i;
                }
            }
            for (int i = 0; i < size(); i++) {
                if (matches(options.get(i), value)) {
                    return i;
                }
            }
            return -1;
        }

        private boolean matches(@Nullable Object option, @Nullable Object value) {
            if (option instanceof Number a
                    && value instanceof Number b
                    && Double.isFinite(a.doubleValue() + b.doubleValue())
                    && Types.isFromJdk(a.getClass())
                    && Types.isFromJdk(b.getClass())) {
                return NumberType.decimal(a).compareTo(NumberType.decimal(b)) == 0;
            }
            return listed ? Objects.equals(option, value) : Types.alike(option, value);
        }

        /** The index of an option or of its name, in another letter case if only one fits. */
        int require(@Nullable Object input) {
            int index = indexOf(input);
            if (index < 0 && input != null && (input instanceof Number || Types.isSimple(input))) {
                String name = input.toString();
                int[] alike = IntStream.range(0, size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name.strip()))
                        .toArray();
                index = names.contains(name) ? names.indexOf(name) : alike.length == 1 ? alike[0] : -1;
            }
            if (index < 0) {
                String name = input instanceof Number ? input.toString() : ObjectNames.of(input);
                throw new Refusal(Texts.quote(name) + " is not an option. " + Texts.suggest(name, names));
            }
            return index;
        }
    }

    private final Slot source;
    private final boolean listed;
    private Listing sampled;
    private @Nullable Object sampledFrom;
    private int nextToCheck;

    Choices(Attributes attributes) {
        source = Objects.requireNonNull(attributes.get(Attribute.CHOICES));
        listed = attributes.has(Attribute.LISTED);
        sampled = new Listing(List.of(), List.of(), listed);
    }

    /** The same object for as long as the options are the same. */
    public Listing sampled() {
        return sampled;
    }

    /** Has the next sample list the options anew. That catches what the cheap check cannot, such as a new name. */
    public void invalidate() {
        sampledFrom = null;
    }

    void sample() {
        Object options = source.read();
        if (options != null && sampledFrom != null && isUnchanged(options)) {
            return;
        }
        Listing now = list(options);
        sampledFrom = options;
        if (now.size() != sampled.size() || !now.names.equals(sampled.names) || !isUnchanged(now.options, now.size())) {
            sampled = now;
        }
    }

    private boolean isUnchanged(Object options) {
        if (options instanceof Collection<?> collection && !(options instanceof RandomAccess)) {
            return options == sampledFrom && collection.size() == sampled.size();
        }
        return isUnchanged(options, CHECKED_PER_FRAME);
    }

    private boolean isUnchanged(Object options, int checks) {
        IndexedAccess sequence = IndexedAccess.of(options);
        if (sequence == null || sequence.size(options) != sampled.size()) {
            return false;
        }
        for (int i = Math.min(checks, sampled.size()); i > 0; i--) {
            nextToCheck = (nextToCheck + 1) % sampled.size();
            if (!sequence.holds(options, nextToCheck, sampled.options.get(nextToCheck))) {
                return false;
            }
        }
        return true;
    }

    /** The options as they are now, on whichever thread asks. */
    Listing read() {
        return list(source.read());
    }

    private Listing list(@Nullable Object source) {
        List<@Nullable Object> options = new ArrayList<>();
        if (source instanceof Collection<?> collection) {
            collection.stream().limit(MAX_COUNT + 1).forEachOrdered(options::add);
        } else if (source != null && IndexedAccess.of(source) == IndexedAccess.ARRAY) {
            IntStream.range(0, Math.min(IndexedAccess.ARRAY.size(source), MAX_COUNT + 1))
                    .forEach(i -> options.add(IndexedAccess.ARRAY.get(source, i)));
        }
        if (options.size() > MAX_COUNT) {
            throw new Refusal("it has more than " + MAX_COUNT + " options");
        }
        List<String> plain = options.stream().map(this::name).toList();
        Map<String, Long> uses = plain.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<String> names = IntStream.range(0, plain.size())
                .mapToObj(i -> uses.getOrDefault(plain.get(i), 0L) > 1 ? plain.get(i) + " [" + i + "]" : plain.get(i))
                .toList();
        return new Listing(options, names, listed);
    }

    String name(@Nullable Object option) {
        if (option != null && listed && !Types.isSimple(option) && ObjectNames.member(option) == null) {
            String text = String.valueOf(option.toString());
            // Object's own toString, with its hash, is no name.
            if (!text.startsWith(option.getClass().getName() + "@")) {
                return text;
            }
        }
        return ObjectNames.of(option);
    }
}
