package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.AccessorSlot;
import dev.tweakframe.internal.binding.ChildSlot;
import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.ReferentSlot;
import dev.tweakframe.internal.binding.SampledSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.VectorComponents;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.ViewSlot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ChoiceControl;
import dev.tweakframe.internal.value.FlagsControl;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.util.Arrays;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tweak as Java statements. An inspected object is called after its dialog, a bound one after its class, and a
 * field with no object after its label.
 */
final class JavaStatements {
    private static final int MAX_DEPTH = 256;

    private final String root;
    private final VariableNames variables;

    /** An expression, and the type that the compiler gives it. */
    private record Code(String text, Type type) {}

    /** The row that each link in a chain of slots belongs to, for the names of the objects at its start. */
    private final IdentityHashMap<Slot, RowNode> rows = new IdentityHashMap<>();

    private JavaStatements(RowNode row, VariableNames variables) {
        this.variables = variables;
        root = VariableNames.identifier(DialogModel.of(row).topDialog().key());
        for (RowNode each = row; each != null; each = each.parent()) {
            rows.put(each.declared().slot(), each);
            if (rows.size() > MAX_DEPTH) {
                throw new Refusal("it lies too deep");
            }
        }
    }

    static String of(ValueChange change, VariableNames variables) {
        RowNode row = change.row();
        ValueControl control = change.control();
        Object value = change.whole();
        try {
            if (control.isSecret()) {
                throw new Refusal("it is masked");
            }
            return new JavaStatements(row, variables).statements(row, control, value, change.after());
        } catch (RuntimeException inexpressible) {
            return comment(
                    DialogModel.captionOf(row),
                    Texts.cut(control.format(value), 200),
                    Failures.describe(inexpressible));
        }
    }

    /** One statement for the whole record that a row is a component of, as it is now; null if that has no literal. */
    static @Nullable String ofRecord(RowNode row, VariableNames variables) {
        try {
            Slot place = row.refreshFromRoot().declared().slot();
            while (place instanceof RecordComponentSlot || place instanceof SampledSlot) {
                place = place instanceof SampledSlot held ? held.source() : ((RecordComponentSlot) place).parent();
            }
            return new JavaStatements(row, variables).assign(place, JavaLiterals.of(place.read()));
        } catch (RuntimeException inexpressible) {
            return null;
        }
    }

    static String comment(String caption, String value, String why) {
        // Escaped like a string, since a line break, or a Unicode escape for one, would end the comment.
        return "// " + JavaLiterals.escape(caption + " = " + value + " (" + why + ")");
    }

    private String statements(RowNode row, ValueControl control, @Nullable Object value, @Nullable Object edited) {
        Slot slot = row.refreshFromRoot().definition().slot();
        if (control instanceof VectorControl vector && !(slot.read() instanceof Number)) {
            return vector(slot, vector, Types.cast(value), Types.cast(edited));
        }
        if (control instanceof FlagsControl flags) {
            return flags(slot, flags, value);
        }
        Object holder = row.declared().slot().read();
        if (slot != row.declared().slot() && slot instanceof AccessorSlot) {
            return throughHolder(row.declared().slot(), holder, value);
        }
        Object stored = control instanceof VectorControl ? control.toProgramValue(value) : value;
        if (control instanceof VectorControl && stored instanceof Integer packed) {
            return assign(slot, String.format(Locale.ROOT, "0x%06X", packed));
        }
        if (slot instanceof ConvertedSlot converted) {
            return assign(innermost(converted), JavaLiterals.of(converted.unconverted(stored)));
        }
        return assign(
                slot,
                control instanceof ChoiceControl choice && !Types.isSimple(value)
                        ? option(row, choice, value)
                        : JavaLiterals.of(stored));
    }

    private static Slot innermost(Slot slot) {
        return slot instanceof ConvertedSlot converted ? innermost(converted.source()) : slot;
    }

    private String throughHolder(Slot slot, @Nullable Object holder, @Nullable Object value) {
        String object = exactly(slot);
        if (holder instanceof AtomicBoolean || holder instanceof AtomicInteger || holder instanceof AtomicLong) {
            return object + ".set(" + JavaLiterals.of(value) + ");";
        }
        if (holder instanceof StringBuilder) {
            return object + ".replace(0, " + object + ".length(), " + JavaLiterals.of(value) + ");";
        }
        if (holder instanceof Date) {
            return object + ".setTime(" + JavaLiterals.of(value) + ");";
        }
        throw new Refusal("its editor sets it");
    }

    /** An object among a member's options has no literal, so it is taken from the companion that lists them. */
    private String option(RowNode row, ChoiceControl choice, @Nullable Object value) {
        int index = choice.indexOf(value);
        if (!(row.definition().attributes().get(Attribute.CHOICES) instanceof MemberSlot options)
                || IndexedAccess.of(options.read()) == null
                || index < 0) {
            return JavaLiterals.of(value);
        }
        return options.type().isArray()
                ? read(options).text + "[" + index + "]"
                : read(options).text + ".get(" + index + ")";
    }

    private String vector(Slot slot, VectorControl vector, List<Number> parts, List<@Nullable Number> edited) {
        Class<?> type = slot.valueType();
        List<String> literals = parts.stream().map(JavaLiterals::of).toList();
        if (Records.isRecord(slot.read())) {
            return assign(slot, JavaLiterals.of(vector.toProgramValue(parts)));
        }
        String object = exactly(slot);
        List<String> names = vector.names();
        if (edited.stream().allMatch(Objects::nonNull)
                && !names.isEmpty()
                && !VectorComponents.hasSetter(type, names.get(0))
                && hasSet(type, vector)) {
            return object + ".set(" + String.join(", ", literals) + ");";
        }
        return IntStream.range(0, parts.size())
                .filter(i -> edited.get(i) != null)
                .mapToObj(i -> names.isEmpty()
                        ? object + "[" + i + "] = " + literals.get(i) + ";"
                        : VectorComponents.hasSetter(type, names.get(i))
                                ? object + "." + names.get(i) + "(" + literals.get(i) + ");"
                                : object + "." + names.get(i) + " = " + literals.get(i) + ";")
                .collect(Collectors.joining("\n"));
    }

    private static boolean hasSet(Class<?> type, VectorControl vector) {
        Class<?>[] parameters =
                vector.parts().stream().map(part -> part.slot().type()).toArray(Class<?>[]::new);
        return Arrays.stream(type.getMethods())
                .anyMatch(method ->
                        method.getName().equals("set") && Arrays.equals(method.getParameterTypes(), parameters));
    }

    private String flags(Slot slot, FlagsControl flags, @Nullable Object value) {
        String object = read(slot).text;
        if (slot.read() instanceof Set) {
            return object + ".clear();"
                    + flags.selection(value).stream()
                            .map(option -> "\n" + object + ".add(" + JavaLiterals.of(option) + ");")
                            .collect(Collectors.joining());
        }
        List<Boolean> each = Types.cast(value);
        return IntStream.range(0, each.size())
                .mapToObj(i -> assign(ElementSlot.of(slot, i), each.get(i).toString()))
                .collect(Collectors.joining("\n"));
    }

    private String assign(Slot slot, String value) {
        if (slot instanceof SampledSlot held) {
            return assign(held.source(), value);
        }
        if (slot instanceof ConvertedSlot converted && converted.source().read() instanceof Optional) {
            return assign(converted.source(), "java.util.Optional.of(" + value + ")");
        }
        if (slot instanceof RecordComponentSlot component) {
            Class<?> record = component.field().getDeclaringClass();
            String object = exactly(component.parent());
            return assign(
                    component.parent(),
                    Records.componentsOf(record).stream()
                            .map(each -> each.equals(component.field())
                                    ? value
                                    : object + "." + each.getName() + (record.isRecord() ? "()" : ""))
                            .collect(Collectors.joining(
                                    ", ",
                                    "new " + JavaLiterals.name(record)
                                            + (record.getTypeParameters().length > 0 ? "<>(" : "("),
                                    ")")));
        }
        if (slot instanceof ElementSlot element && element.sequence() != IndexedAccess.ARRAY) {
            String method = element.sequence() == IndexedAccess.LIST ? ".set(" : ".put(";
            return container(element).text + method + element.position() + ", " + value + ");";
        }
        if (slot instanceof MapValueSlot entry) {
            return container(entry).text + ".put(" + JavaLiterals.of(entry.position()) + ", " + value + ");";
        }
        if (slot instanceof ReferentSlot referent) {
            return container(referent).text + ".set(" + value + ");";
        }
        return read(slot).text + " = " + value + ";";
    }

    private Code read(Slot slot) {
        if (slot instanceof SampledSlot held) {
            return read(held.source());
        }
        if (slot instanceof MemberSlot member) {
            return new Code(member(member), member.genericType());
        }
        if (slot instanceof ElementSlot element) {
            Code sequence = container(element);
            return element.sequence() == IndexedAccess.ARRAY
                    ? new Code(sequence.text + "[" + element.position() + "]", element.genericType())
                    : new Code(sequence.text + ".get(" + element.position() + ")", element.genericType());
        }
        if (slot instanceof MapValueSlot entry) {
            return new Code(
                    container(entry).text + ".get(" + JavaLiterals.of(entry.position()) + ")", entry.genericType());
        }
        if (slot instanceof ReferentSlot referent) {
            return new Code(container(referent).text + ".get()", referent.genericType());
        }
        if (slot instanceof ConvertedSlot converted && converted.source().read() instanceof Optional) {
            return new Code(read(converted.source()).text + ".orElseThrow()", converted.genericType());
        }
        return start(slot);
    }

    private Code start(Slot slot) {
        RowNode row = rows.get(slot);
        if (row == null) {
            return new Code(variables.of(slot.get()), slot.valueType());
        }
        if (row.isRoot()) {
            RowNode origin = row.parent();
            return origin == null
                    ? new Code(root, slot.valueType())
                    : read(origin.refreshFromRoot().definition().slot());
        }
        if (!(slot instanceof ValueSlot || slot instanceof AccessorSlot)) {
            throw new Refusal("it has no place that code can name");
        }
        return new Code(VariableNames.identifier(row.declared().label()), slot.valueType());
    }

    private String member(MemberSlot member) {
        Field field = member.field();
        if (Members.isStatic(field)) {
            return JavaLiterals.name(field.getDeclaringClass()) + "." + field.getName();
        }
        Code object = read(member.parent());
        boolean visible = field.equals(Members.of(Types.raw(object.type)).find(field.getName()));
        String owner = visible ? object.text : cast(object, field.getDeclaringClass());
        return owner + "." + field.getName() + (member instanceof RecordComponentSlot ? "()" : "");
    }

    private Code container(ChildSlot slot) {
        if (slot.parent() instanceof SampledSlot sampled && sampled.source() instanceof ViewSlot view) {
            return viewed(view);
        }
        Code code = read(slot.parent());
        Object container = slot.holder();
        Class<?> needed = container instanceof List
                ? List.class
                : container instanceof Map ? Map.class : slot.parent().valueType();
        while (container instanceof Buffer && !Modifier.isPublic(needed.getModifiers())) {
            needed = needed.getSuperclass();
        }
        boolean fits = needed.isAssignableFrom(Types.raw(code.type))
                || (needed.isArray() && Types.raw(code.type).isArray());
        return fits ? code : new Code(cast(code, needed), needed);
    }

    /** A container with a view is taken to have {@code get}, {@code set} and {@code put}, as the JDK's have. */
    private Code viewed(ViewSlot view) {
        if (Types.isUnmodifiable(view.get()) && view.get() instanceof Map) {
            throw new Refusal("entities and components have no place that code can name");
        }
        Code code = read(view.source());
        return Types.raw(code.type) == Object.class
                ? new Code(cast(code, view.source().valueType()), code.type)
                : code;
    }

    /** The object in a slot, as its own class. */
    private String exactly(Slot slot) {
        Code code = read(slot);
        return Types.raw(code.type) == slot.valueType() ? code.text : cast(code, slot.valueType());
    }

    private static String cast(Code code, Class<?> type) {
        return "((" + JavaLiterals.name(type) + ") " + code.text + ")";
    }
}
