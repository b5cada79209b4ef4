package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.JdkTypes;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Decides how each class is recorded, once for each recording, from its description and the recording's options. */
public final class LayoutRegistry {
    private final TypeRegistry types;
    private final Exclusions exclusions;
    private final List<SavedContents<?, ?>> savers;
    private final List<Class<?>> safeTypes;

    private final IdentityHashMap<Class<?>, ObjectLayout> byClass = new IdentityHashMap<>();
    private final IdentityHashMap<Class<?>, ObjectLayout> staticsByClass = new IdentityHashMap<>();
    private final ObjectLayout leftOut = new ObjectLayout(Object.class, LayoutParts.NONE, ObjectRole.NONE);

    /** The objects that were left out before the recording began. One that is left out later is only not restored. */
    private final Object[] objectsLeftOut;

    public LayoutRegistry(
            TypeRegistry types, Exclusions exclusions, List<SavedContents<?, ?>> savers, List<Class<?>> safeTypes) {
        this.types = types;
        this.exclusions = exclusions;
        this.savers = savers;
        this.safeTypes = safeTypes;
        objectsLeftOut = exclusions.objects().toArray();
    }

    public ObjectLayout of(Object target) {
        for (Object each : objectsLeftOut) {
            if (each == target) {
                return leftOut;
            }
        }
        ObjectLayout known = byClass.get(target.getClass());
        if (known != null) {
            return known;
        }
        return target instanceof StaticFields statics
                ? staticsByClass.computeIfAbsent(statics.owner(), this::describeStatics)
                : byClass.computeIfAbsent(target.getClass(), this::describe);
    }

    private ObjectLayout describe(Class<?> type) {
        try {
            TypeDescription description = types.describe(type);
            if (exclusions.hasType(type)
                    || description.form() == TypeDescription.Form.OWN
                    || description.is(Trait.DEVICE_STATE)) {
                return new ObjectLayout(type, LayoutParts.NONE, ObjectRole.NONE);
            }
            boolean safe = safeTypes.stream().anyMatch(each -> each.isAssignableFrom(type));
            return new ObjectLayout(type, partsOf(type, description), ObjectRole.of(type, description, safe));
        } catch (LinkageError missingClass) {
            String reason = type.getName() + " has a member whose class cannot be loaded";
            return new ObjectLayout(type, LayoutParts.gap(reason), ObjectRole.NONE);
        }
    }

    private ObjectLayout describeStatics(Class<?> owner) {
        return new ObjectLayout(owner, declaredBy(owner, true), ObjectRole.NONE);
    }

    private LayoutParts partsOf(Class<?> type, TypeDescription description) {
        for (SavedContents<?, ?> saver : savers) {
            if (saver.type().isAssignableFrom(type)) {
                return LayoutParts.of(saver);
            }
        }
        if (description.form() == TypeDescription.Form.IMMUTABLE || isJdkComparator(type)) {
            return LayoutParts.NONE;
        } else if (description.is(Trait.NATIVE_HANDLE)) {
            return LayoutParts.gap(type.getName() + " is a handle to native memory");
        } else if (description.is(Trait.DEVICE_DATA)) {
            return LayoutParts.gap(type.getName() + " has its data on the graphics or sound card");
        } else if (type.isArray()) {
            Class<?> element = type.componentType();
            return LayoutParts.of(
                    element.isPrimitive() ? new PrimitiveArrayContents(element) : new ObjectArrayContents());
        }
        return JdkTypes.owns(type) ? JdkLayouts.of(type) : fromFields(type, type);
    }

    private static boolean isJdkComparator(Class<?> type) {
        return JdkTypes.owns(type) && Comparator.class.isAssignableFrom(type);
    }

    /** The parts of a class that one of its levels, and those above that, declare. */
    private LayoutParts fromFields(Class<?> type, Class<?> level) {
        return JdkTypes.owns(level)
                ? JdkLayouts.inherited(type, level)
                : declaredBy(level, false).plus(fromFields(type, level.getSuperclass()));
    }

    /** Unlike a dialog, a recording needs synthetic fields too: they hold what a lambda or an inner class has captured. */
    private LayoutParts declaredBy(Class<?> level, boolean statics) {
        List<Optional<MemberHandles>> found = Arrays.stream(level.getDeclaredFields())
                .filter(field -> Members.isStatic(field) == statics && !(statics && field.isSynthetic()))
                .filter(field -> !exclusions.hasField(field))
                .map(MemberLookup::of)
                .toList();
        List<MemberHandles> members = found.stream()
                .flatMap(Optional::stream)
                .sorted(MemberLookup.WRITE_ORDER)
                .toList();
        List<String> gaps = members.size() == found.size()
                ? List.of()
                : List.of(level.getName() + " is in a package that its module does not open");
        return new LayoutParts(members, null, gaps);
    }
}
