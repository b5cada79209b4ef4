package dev.tweakframe.internal.rewind;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides how each class is recorded, once for each recording. */
final class CodecRegistry {
    private static final Set<String> NATIVE_BASES =
            Set.of("org.lwjgl.system.Pointer$Default", "imgui.binding.ImGuiStruct");

    /** The methods through which a collection is read. One that the program overrides must not be run. */
    private static final Set<String> READERS =
            Set.of("size", "get", "toArray", "iterator", "forEach", "entrySet", "keySet");

    private final Map<Class<?>, ClassCodecs> known = new HashMap<>();
    private final RecordingSettings settings;
    private final UncapturedPlaces uncapturedPlaces;

    CodecRegistry(RecordingSettings settings, UncapturedPlaces uncapturedPlaces) {
        this.settings = settings;
        this.uncapturedPlaces = uncapturedPlaces;
    }

    ClassCodecs of(Object target) {
        Class<?> type = target.getClass();
        ClassCodecs kind = known.get(type);
        if (kind == null) {
            try {
                kind = classify(type);
            } catch (LinkageError missingClass) {
                kind = ClassCodecs.opaque(type.getName() + " has a member whose class cannot be loaded");
            }
            known.put(type, kind);
        }
        return kind;
    }

    private ClassCodecs classify(Class<?> type) {
        if (settings.leavesOut(type) || OwnClasses.owns(type)) {
            return ClassCodecs.VALUE;
        }
        Optional<SaverCodec<?, ?>> saver = settings.saverFor(type);
        if (saver.isPresent()) {
            return ClassCodecs.of(saver.get());
        }
        if (type.isArray()) {
            return ClassCodecs.of(
                    type.componentType().isPrimitive() ? PrimitiveArrayCodec.of(type) : new ObjectArrayCodec());
        }
        return JdkCodecs.owns(type) ? JdkCodecs.kindOf(type) : fromFields(type);
    }

    private ClassCodecs fromFields(Class<?> type) {
        List<MemberHandles> members = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Class<?> level = type;
        for (; !JdkCodecs.owns(level); level = level.getSuperclass()) {
            if (NATIVE_BASES.contains(level.getName())) {
                return ClassCodecs.opaque(type.getName() + " is a handle to native memory");
            }
            if (!collect(level, members)) {
                missing.add(level.getName() + " is in a package that its module does not open");
            }
        }
        List<Codec> codecs = new ArrayList<>();
        if (!members.isEmpty()) {
            codecs.add(new MembersCodec(members));
        }
        ClassCodecs inherited = inherited(type, level);
        codecs.addAll(inherited.codecs());
        missing.addAll(inherited.gaps());
        return new ClassCodecs(List.copyOf(codecs), List.copyOf(missing));
    }

    /**
     * Adds the fields that one class declares, and returns whether all of them could be reached. Unlike a dialog, a
     * recording needs the synthetic ones too: they hold what a lambda or an inner class has captured.
     */
    private boolean collect(Class<?> level, List<MemberHandles> members) {
        boolean complete = true;
        for (Field field : level.getDeclaredFields()) {
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            if (settings.leavesOut(field) || (isFinal && JdkCodecs.holdsOnlyValues(field.getType()))) {
                continue;
            }
            if (!Modifier.isStatic(field.getModifiers())) {
                Optional<MemberHandles> member = MemberLookup.of(field);
                member.ifPresent(members::add);
                complete &= member.isPresent();
            } else if (!isFinal && !field.isSynthetic()) {
                uncapturedPlaces.add(MemberLookup.label(field), "a static field belongs to no object");
            }
        }
        members.sort(MemberLookup.RESTORE_ORDER);
        return complete;
    }

    /** The part of a program's object that it inherits from a class of the JDK. */
    private static ClassCodecs inherited(Class<?> type, Class<?> base) {
        if (JdkCodecs.isStatelessBase(base)) {
            return ClassCodecs.VALUE;
        }
        boolean container = Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base);
        if (container && overridesReader(type, base)) {
            return ClassCodecs.opaque(type.getName() + " overrides how its " + base.getSimpleName() + " is read");
        }
        return container || JdkCodecs.isAtomic(base)
                ? JdkCodecs.kindOf(base)
                : ClassCodecs.opaque(type.getName() + " inherits state from the closed class " + base.getName());
    }

    private static boolean overridesReader(Class<?> type, Class<?> base) {
        return Arrays.stream(type.getMethods())
                .filter(method -> READERS.contains(method.getName()) && !JdkCodecs.owns(method.getDeclaringClass()))
                .anyMatch(method -> Arrays.stream(base.getMethods())
                        .anyMatch(original -> original.getName().equals(method.getName())
                                && Arrays.equals(original.getParameterTypes(), method.getParameterTypes())));
    }
}
