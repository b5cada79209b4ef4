package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Sequence;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.text.Texts;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what is wrong with a field or a list of fields, while the line that wrote it is still on the stack. */
public final class Checks {
    private static final List<Option<?>> OF_TEXT = List.of(Option.MULTILINE, Option.MASKED, Option.TYPEABLE);
    private static final List<Option<?>> OF_VALUES = List.of(
            Option.CHOICES, Option.COLOR, Option.COMPONENTS, Option.ON_CHANGE, Option.VALIDATOR, Option.ON_APPLY);

    private Checks() {}

    /** What is wrong as soon as an option is set, whichever ones follow. */
    public static Definition field(Definition field) {
        Options options = field.options();
        if (options.get(Option.MIN) instanceof Cell min
                && options.get(Option.MAX) instanceof Cell max
                && !(min.readDouble() <= max.readDouble())) {
            throw field.malformed("min " + min.read() + " is above max " + max.read());
        }
        if (options.get(Option.CHOICES) instanceof Cell choices && choices.read() instanceof List<?> list) {
            if (list.isEmpty()) {
                throw field.malformed("it has no options");
            }
            Object flags = isFlags(field.slot()) ? field.slot().read() : null;
            Sequence sequence = Sequence.of(flags);
            if (flags != null && sequence != null && sequence.size(flags) != list.size()) {
                throw field.malformed(Texts.count(sequence.size(flags), "flag", "flags") + " for "
                        + Texts.count(list.size(), "option", "options"));
            }
        }
        return field;
    }

    /** Whether a field with options holds one boolean for each, or the set of those selected. */
    public static boolean isFlags(Slot slot) {
        if (slot.type().isPrimitive() || Types.zero(slot.type()) != null) {
            return false;
        }
        Object value = slot.read();
        return value instanceof boolean[]
                || value instanceof Set
                || (value instanceof List<?> list && list.stream().allMatch(Boolean.class::isInstance));
    }

    /** What is wrong with the finished fields of one group. */
    public static List<Definition> group(List<Definition> fields) {
        Set<String> steps = new HashSet<>();
        for (Definition field : fields) {
            finished(field);
            for (Definition named : field.kind() == Definition.Kind.TABS ? field.children() : List.of(field)) {
                if (!named.step().isEmpty() && !steps.add(named.step())) {
                    throw named.malformed("its group has another field with this label");
                }
            }
        }
        return fields;
    }

    private static void finished(Definition field) {
        if (field.kind() != Definition.Kind.VALUE) {
            String what = "only a field with a value takes ";
            Stream.of(Option.OF_NUMBERS, OF_TEXT, OF_VALUES).forEach(options -> forbid(field, options, what));
            return;
        }
        if (!field.has(Option.CHOICES)
                && (field.has(Option.TYPEABLE)
                        || (field.has(Option.RADIO) && !field.slot().type().isEnum()))) {
            throw field.malformed("it has no options");
        }
        Class<?> type = Types.boxed(field.slot().type());
        Object zero = Types.zero(type);
        String what = Texts.withArticle(Members.of(type).simpleName()) + " does not take ";
        if (zero != null && !(zero instanceof Number)) {
            forbid(field, Option.OF_NUMBERS, what);
        }
        if (zero != null && type != String.class) {
            forbid(field, OF_TEXT, what);
        }
        if (zero != null && type != Integer.class) {
            forbid(field, List.of(Option.COLOR), what);
        }
        if (zero instanceof Number && !(zero instanceof Float || zero instanceof Double)) {
            whole(field);
        }
        if (field.has(Option.LOGARITHMIC) && !(field.has(Option.MIN) && field.has(Option.MAX))) {
            throw field.malformed("a logarithmic slider needs a range");
        }
    }

    private static void whole(Definition field) {
        BigDecimal step = field.options().get(Option.STEP, BigDecimal.ONE);
        if (step.stripTrailingZeros().scale() > 0) {
            throw field.malformed("a whole number cannot move in steps of " + step);
        }
        if (field.options().get(Option.MIN) instanceof Cell min
                && field.options().get(Option.MAX) instanceof Cell max
                && Math.ceil(min.readDouble()) > max.readDouble()) {
            throw field.malformed("no whole number lies from " + min.read() + " to " + max.read());
        }
    }

    private static void forbid(Definition field, List<Option<?>> options, String what) {
        for (Option<?> option : options) {
            if (field.has(option)) {
                throw field.malformed(what + option.name());
            }
        }
    }
}
