package dev.tweakframe.internal.inspect;

import dev.tweakframe.inspect.Button;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.value.NumberType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that a class's members make, worked out once per class. */
final class ClassRows {
    private static final ClassValue<ClassRows> CACHE = new ClassValue<>() {
        @Override
        protected ClassRows computeValue(Class<?> type) {
            return new ClassRows(type);
        }
    };

    private record Row(
            Field field,
            String label,
            String segment,
            String group,
            Attributes attributes,
            Map<Attribute<Slot>, Field> companions) {}

    private final Class<?> type;
    private final Members members;
    private final List<Row> rows;
    private final List<Method> buttons;

    private ClassRows(Class<?> type) {
        this.type = type;
        members = Members.of(type);
        List<Row> all = members.all().stream().map(this::plan).toList();
        Set<Field> companions =
                all.stream().flatMap(row -> row.companions.values().stream()).collect(Collectors.toSet());
        rows = all.stream()
                .filter(row -> !companions.contains(row.field) && !isHidden(row.field))
                .toList();
        buttons = findButtons(type);
    }

    static ClassRows of(Class<?> type) {
        return CACHE.get(type);
    }

    /** Whether an object is one of the JDK's finished collections, with members of the program's own added to it. */
    static boolean addsToCollection(Object object) {
        if (!(object instanceof Collection || object instanceof Map)) {
            return false;
        }
        Class<?> base = object.getClass();
        while (!Types.isFromJdk(base)) {
            base = base.getSuperclass();
        }
        return base != Object.class
                && !Modifier.isAbstract(base.getModifiers())
                && of(object.getClass()).rows.stream()
                        .anyMatch(
                                row -> !Members.isStatic(row.field) && !Types.isFromJdk(row.field.getDeclaringClass()));
    }

    List<FieldDefinition> instanceFields(Slot object) {
        List<FieldDefinition> fields = fields(object, false);
        String closed = members.closedHint();
        if (addsToCollection(object.get())) {
            fields.add(FieldDefinition.value(
                    "(elements)", "(elements)", object, Attributes.NONE.with(Attribute.ELEMENTS, true)));
        } else if (closed != null) {
            fields.add(FieldDefinition.of(FieldDefinition.Kind.TEXT, "Some inherited members are closed.")
                    .with(Attribute.TOOLTIP, closed));
        }
        List<FieldDefinition> statics = staticFields();
        if (!statics.isEmpty()) {
            fields.add(FieldDefinition.of(FieldDefinition.Kind.GROUP, "static", "static", statics)
                    .with(Attribute.COLLAPSED, true));
        }
        return fields;
    }

    List<FieldDefinition> staticFields() {
        return fields(ValueSlot.constant(type), true);
    }

    private List<FieldDefinition> fields(Slot object, boolean statics) {
        Map<String, List<FieldDefinition>> groups = new LinkedHashMap<>();
        groups.put("", new ArrayList<>());
        for (Row row : rows) {
            if (Members.isStatic(row.field) == statics) {
                groups.computeIfAbsent(row.group, name -> new ArrayList<>()).add(define(row, object));
            }
        }
        List<FieldDefinition> fields = new ArrayList<>();
        // A group is no segment of a path, so moving a member to another one keeps presets valid.
        groups.forEach((name, inside) -> fields.addAll(
                name.isEmpty() ? inside : List.of(FieldDefinition.of(FieldDefinition.Kind.GROUP, name, "", inside))));
        for (Method method : buttons) {
            if (Modifier.isStatic(method.getModifiers()) == statics) {
                fields.add(button(method, object));
            }
        }
        return fields;
    }

    private static FieldDefinition define(Row row, Slot object) {
        Attributes attributes = row.attributes;
        for (Map.Entry<Attribute<Slot>, Field> companion : row.companions.entrySet()) {
            attributes = attributes.with(companion.getKey(), MemberSlot.of(object, companion.getValue()));
        }
        return FieldDefinition.value(
                row.label, row.segment, LiveConstants.slotFor(MemberSlot.of(object, row.field)), attributes);
    }

    private static FieldDefinition button(Method method, Slot object) {
        String label =
                Objects.requireNonNull(method.getAnnotation(Button.class)).value();
        if (method.getParameterCount() > 0 || !method.trySetAccessible()) {
            return FieldDefinition.of(
                    FieldDefinition.Kind.TEXT,
                    method.getName() + ": a button's method must be open and take no parameters");
        }
        return FieldDefinition.button(label.isEmpty() ? method.getName() : label, object, (subject, dialog) -> {
            try {
                method.invoke(subject);
            } catch (ReflectiveOperationException e) {
                throw new UndeclaredThrowableException(e);
            }
        });
    }

    private Row plan(Field field) {
        String name = field.getName();
        boolean shadowed = !field.equals(members.find(name));
        String declarer = Members.of(field.getDeclaringClass()).simpleName();
        String label = shadowed ? name + " (" + declarer + ")" : name;
        String segment = PathSyntax.name(label);
        Map<Attribute<Slot>, Field> companions = shadowed ? Map.of() : companionsOf(field);
        Tweak tweak = field.getAnnotation(Tweak.class);
        if (tweak == null) {
            return new Row(field, label, segment, "", Attributes.NONE, companions);
        }
        return new Row(
                field,
                tweak.label().isEmpty() ? label : tweak.label(),
                segment,
                tweak.group(),
                TweakAnnotations.attributes(name, tweak),
                companions);
    }

    private Map<Attribute<Slot>, Field> companionsOf(Field field) {
        Predicate<Class<?>> number = each -> NumberType.of(each) != null || each == Number.class;
        Predicate<Class<?>> many = each -> each.isArray() || Collection.class.isAssignableFrom(each);
        Map<Attribute<Slot>, Field> found = new HashMap<>();
        companion(field, number, "_min_value", "MinValue").ifPresent(each -> found.put(Attribute.MIN, each));
        companion(field, number, "_max_value", "MaxValue").ifPresent(each -> found.put(Attribute.MAX, each));
        companion(field, many, "_values", "Values").ifPresent(each -> found.put(Attribute.CHOICES, each));
        return found;
    }

    private Optional<Field> companion(Field of, Predicate<Class<?>> fits, String... suffixes) {
        return Arrays.stream(suffixes)
                .flatMap(suffix -> Stream.ofNullable(members.find(of.getName() + suffix)))
                .filter(each -> fits.test(each.getType()) && (Members.isStatic(each) || !Members.isStatic(of)))
                .findFirst();
    }

    private static boolean isHidden(Field field) {
        Tweak tweak = field.getAnnotation(Tweak.class);
        return field.getName().startsWith("_") || (tweak != null && tweak.hidden());
    }

    private static List<Method> findButtons(Class<?> type) {
        // By name, since reflection gives methods in no fixed order, and so that an override counts once.
        Map<String, Method> found = new TreeMap<>();
        for (Class<?> each = type; each != null && !Types.isFromJdk(each); each = each.getSuperclass()) {
            for (Method method : declaredMethods(each)) {
                if (!method.isSynthetic() && method.isAnnotationPresent(Button.class)) {
                    found.putIfAbsent(method.getName(), method);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static Method[] declaredMethods(Class<?> type) {
        try {
            return type.getDeclaredMethods();
        } catch (NoClassDefFoundError optionalDependency) {
            return new Method[0];
        }
    }
}
