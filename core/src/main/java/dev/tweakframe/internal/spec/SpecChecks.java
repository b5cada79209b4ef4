package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.text.Texts;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks fields as they are built, so that the stack trace of an error points at the program's line. */
public final class SpecChecks {
    private static final List<Attribute<?>> OF_TEXT =
            List.of(Attribute.MULTILINE, Attribute.MASKED, Attribute.TYPEABLE);
    private static final List<Attribute<?>> OF_VALUES = List.of(
            Attribute.CHOICES,
            Attribute.COLOR,
            Attribute.COMPONENTS,
            Attribute.CONTROL,
            Attribute.ON_CHANGE,
            Attribute.VALIDATOR,
            Attribute.ON_APPLY);

    private SpecChecks() {}

    /** Checks what can be checked as soon as an attribute is set, whichever ones follow. */
    public static FieldDefinition field(FieldDefinition field) {
        Attributes attributes = field.attributes();
        if (attributes.get(Attribute.MIN) instanceof ValueSlot min
                && attributes.get(Attribute.MAX) instanceof ValueSlot max
                && !(min.readDouble() <= max.readDouble())) {
            throw field.malformed("min " + min.read() + " is above max " + max.read());
        }
        if (attributes.get(Attribute.CHOICES) instanceof ValueSlot choices && choices.read() instanceof List<?> list) {
            if (list.isEmpty()) {
                throw field.malformed("it has no options");
            }
            Object flags = isFlags(field.slot()) ? field.slot().read() : null;
            IndexedAccess sequence = IndexedAccess.of(flags);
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

    /** Checks the finished fields of one group. */
    public static List<FieldDefinition> group(List<FieldDefinition> fields) {
        Set<String> segments = new HashSet<>();
        for (FieldDefinition field : fields) {
            finished(field);
            for (FieldDefinition named :
                    field.kind() == FieldDefinition.Kind.TABS ? field.children() : List.of(field)) {
                if (!named.segment().isEmpty() && !segments.add(named.segment())) {
                    throw named.malformed("its group has another field with this label");
                }
            }
        }
        return fields;
    }

    private static void finished(FieldDefinition field) {
        if (field.kind() != FieldDefinition.Kind.VALUE) {
            String what = "only a field with a value takes ";
            Stream.of(Attribute.OF_NUMBERS, OF_TEXT, OF_VALUES).forEach(options -> forbid(field, options, what));
            return;
        }
        if (!field.has(Attribute.CHOICES)
                && (field.has(Attribute.TYPEABLE)
                        || (field.has(Attribute.RADIO) && !field.slot().type().isEnum()))) {
            throw field.malformed("it has no options");
        }
        Class<?> type = Types.boxed(field.slot().type());
        Object zero = Types.zero(type);
        String what = Texts.withArticle(Members.of(type).simpleName()) + " does not take ";
        if (zero != null && !(zero instanceof Number)) {
            forbid(field, Attribute.OF_NUMBERS, what);
        }
        if (zero != null && type != String.class) {
            forbid(field, OF_TEXT, what);
        }
        if (zero != null && type != Integer.class) {
            forbid(field, List.of(Attribute.COLOR), what);
        }
        if (zero instanceof Number && !(zero instanceof Float || zero instanceof Double)) {
            whole(field);
        }
        if (field.has(Attribute.LOGARITHMIC) && !(field.has(Attribute.MIN) && field.has(Attribute.MAX))) {
            throw field.malformed("a logarithmic slider needs a range");
        }
    }

    private static void whole(FieldDefinition field) {
        BigDecimal step = field.attributes().get(Attribute.STEP, BigDecimal.ONE);
        if (step.stripTrailingZeros().scale() > 0) {
            throw field.malformed("a whole number cannot move in steps of " + step);
        }
        if (field.attributes().get(Attribute.MIN) instanceof ValueSlot min
                && field.attributes().get(Attribute.MAX) instanceof ValueSlot max
                && Math.ceil(min.readDouble()) > max.readDouble()) {
            throw field.malformed("no whole number lies from " + min.read() + " to " + max.read());
        }
    }

    private static void forbid(FieldDefinition field, List<Attribute<?>> options, String what) {
        for (Attribute<?> attribute : options) {
            if (field.has(attribute)) {
                throw field.malformed(what + attribute.name());
            }
        }
    }
}
