package dev.tweakframe.internal.inspect;

import dev.tweakframe.Validator;
import dev.tweakframe.inspect.Button;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.KotlinClasses;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.type.ContainerView;
import dev.tweakframe.internal.type.KotlinValueChecks;
import dev.tweakframe.internal.type.KotlinValues;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeRegistry;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that a class's members make, worked out once per class. */
final class ClassRows {
    private static final ClassValue<ClassRows> CACHE = new ClassValue<>() {
        @Override
        protected ClassRows computeValue(Class<?> type) {
            return new ClassRows(type, false);
        }
    };

    /** A member's row, for any object of the class. {@code companions} are the members that give it limits or options. */
    private record MemberRow(
            Field field,
            String label,
            String segment,
            String group,
            Attributes attributes,
            Map<Attribute<Slot>, Field> companions,
            UnaryOperator<Slot> converter) {}

    private final Class<?> type;
    private final boolean asStored;
    private final Members members;
    private final List<MemberRow> rows;
    private final List<Method> buttons;

    private ClassRows(Class<?> type, boolean asStored) {
        this.type = type;
        this.asStored = asStored;
        members = Members.of(type);
        List<MemberRow> all = members.all().stream().map(this::plan).toList();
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

    /** The rows under the names of the fields, where a Kotlin class would else show its properties. */
    static ClassRows asStored(Class<?> type) {
        return KotlinClasses.isKotlin(type) ? new ClassRows(type, true) : of(type);
    }

    /**
     * The rows of an object. Of a container with a view, only the members that the program's subclass has added are
     * shown beside its elements.
     */
    List<FieldDefinition> instanceFields(Slot object, TypeDescription description) {
        Class<?> singletonStorage = KotlinClasses.storageOfSingleton(type);
        if (singletonStorage != null) {
            return of(singletonStorage).staticFields();
        }
        ContainerView view = description.view();
        List<FieldDefinition> fields =
                fields(object, false, field -> view == null || TypeRegistry.isAdded(field, view.base()));
        String closed = members.closedHint();
        if (description.addsMembers()) {
            fields.add(FieldDefinition.value(
                    "(elements)", "(elements)", object, Attributes.NONE.with(Attribute.ELEMENTS, true)));
        } else if (closed != null) {
            fields.add(FieldDefinition.of(FieldDefinition.Kind.TEXT, "Some inherited members are closed.")
                    .with(Attribute.TOOLTIP, closed));
        }
        return withStatics(fields);
    }

    /** Every member. The numbers of a container, such as its size, are read-only, since changing one would break it. */
    List<FieldDefinition> storedFields(Slot object, TypeDescription description) {
        List<FieldDefinition> fields = fields(object, false, field -> true);
        if (description.view() != null && !description.is(Trait.ENTITY)) {
            fields.replaceAll(
                    field -> field.slot().type() == int.class && !field.label().equals("zeroValue")
                            ? field.with(Attribute.READ_ONLY, true)
                            : field);
        }
        return withStatics(fields);
    }

    private List<FieldDefinition> withStatics(List<FieldDefinition> fields) {
        List<FieldDefinition> statics = staticFields();
        if (!statics.isEmpty()) {
            fields.add(FieldDefinition.of(FieldDefinition.Kind.GROUP, "static", "static", statics)
                    .with(Attribute.COLLAPSED, true));
        }
        return fields;
    }

    List<FieldDefinition> staticFields() {
        return fields(ValueSlot.constant(type), true, field -> true);
    }

    /** The instance members whose rows show them as they are stored, with the label of each. */
    Map<Field, String> plainMembers() {
        Map<Field, String> labels = new LinkedHashMap<>();
        for (MemberRow row : rows) {
            boolean shownOtherwise = Stream.of(Attribute.MASKED, Attribute.ANGLE, Attribute.COLOR)
                            .anyMatch(row.attributes::has)
                    || row.converter != KotlinValues.UNCONVERTED;
            if (!Members.isStatic(row.field) && !shownOtherwise) {
                labels.put(row.field, row.label);
            }
        }
        return labels;
    }

    private List<FieldDefinition> fields(Slot object, boolean statics, Predicate<Field> wanted) {
        Map<String, List<FieldDefinition>> groups = new LinkedHashMap<>();
        groups.put("", new ArrayList<>());
        for (MemberRow row : rows) {
            if (Members.isStatic(row.field) == statics && wanted.test(row.field)) {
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

    private static FieldDefinition define(MemberRow row, Slot object) {
        MemberSlot member = MemberSlot.of(object, row.field);
        Attributes attributes = row.attributes;
        for (Map.Entry<Attribute<Slot>, Field> companion : row.companions.entrySet()) {
            attributes = attributes.with(companion.getKey(), MemberSlot.of(object, companion.getValue()));
        }
        if (NativeHandles.holdsAddress(member)) {
            attributes = attributes.with(Attribute.NATIVE_HANDLE, true);
        }
        return FieldDefinition.value(
                row.label, row.segment, row.converter.apply(LiveConstants.slotFor(member)), attributes);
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

    private MemberRow plan(Field field) {
        String name = nameOf(field);
        boolean shadowed = !field.equals(members.find(field.getName()));
        String label =
                shadowed ? name + " (" + Members.of(field.getDeclaringClass()).simpleName() + ")" : name;
        Tweak tweak = field.getAnnotation(Tweak.class);
        Attributes attributes = (tweak == null ? Attributes.NONE : TweakAnnotations.attributes(name, tweak))
                .with(Attribute.MEMBER, field);
        if (tweak == null && NativeHandles.hasHandleName(field)) {
            attributes = attributes.with(Attribute.NATIVE_HANDLE, true);
        }
        UnaryOperator<Slot> converter = asStored ? KotlinValues.UNCONVERTED : KotlinValues.converterFor(field, name);
        Validator<Object> check =
                !asStored && converter == KotlinValues.UNCONVERTED ? KotlinValueChecks.validatorFor(field, name) : null;
        if (check != null) {
            attributes = attributes.with(Attribute.VALIDATOR, check);
        }
        return new MemberRow(
                field,
                tweak == null || tweak.label().isEmpty() ? label : tweak.label(),
                PathSyntax.name(label),
                tweak == null ? "" : tweak.group(),
                attributes,
                shadowed ? Map.of() : companionsOf(field),
                converter);
    }

    private String nameOf(Field field) {
        return asStored ? field.getName() : KotlinClasses.propertyName(field);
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

    private boolean isHidden(Field field) {
        Tweak tweak = field.getAnnotation(Tweak.class);
        boolean holdsSingleton = !asStored
                && Members.isStatic(field)
                && field.equals(KotlinClasses.companionField(field.getDeclaringClass()));
        return nameOf(field).startsWith("_") || holdsSingleton || (tweak != null && tweak.hidden());
    }

    private static List<Method> findButtons(Class<?> type) {
        // By name, since reflection gives methods in no fixed order, and so that an override counts once.
        Map<String, Method> found = new TreeMap<>();
        for (Class<?> each = type; each != null && !Types.isFromJdk(each); each = each.getSuperclass()) {
            for (Method method : Methods.declaredBy(each)) {
                if (!method.isSynthetic() && method.isAnnotationPresent(Button.class)) {
                    found.putIfAbsent(method.getName(), method);
                }
            }
        }
        return List.copyOf(found.values());
    }
}
