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
final class Kinds {
    private static final Set<String> NATIVE_BASES =
            Set.of("org.lwjgl.system.Pointer$Default", "imgui.binding.ImGuiStruct");

    /** The methods through which a collection is read. One that the program overrides must not be run. */
    private static final Set<String> READERS =
            Set.of("size", "get", "toArray", "iterator", "forEach", "entrySet", "keySet");

    private final Map<Class<?>, Kind> known = new HashMap<>();
    private final Rules rules;
    private final Gaps gaps;

    Kinds(Rules rules, Gaps gaps) {
        this.rules = rules;
        this.gaps = gaps;
    }

    Kind of(Object target) {
        Class<?> type = target.getClass();
        Kind kind = known.get(type);
        if (kind == null) {
            try {
                kind = classify(type);
            } catch (LinkageError missingClass) {
                kind = Kind.opaque(type.getName() + " has a member whose class cannot be loaded");
            }
            known.put(type, kind);
        }
        return kind;
    }

    private Kind classify(Class<?> type) {
        if (rules.leavesOut(type) || Library.owns(type)) {
            return Kind.VALUE;
        }
        Optional<SaverCodec<?, ?>> saver = rules.saverFor(type);
        if (saver.isPresent()) {
            return Kind.of(saver.get());
        }
        if (type.isArray()) {
            return Kind.of(type.componentType().isPrimitive() ? PrimitiveArrayCodec.of(type) : new ObjectArrayCodec());
        }
        return Jdk.owns(type) ? Jdk.kindOf(type) : fromFields(type);
    }

    private Kind fromFields(Class<?> type) {
        List<Member> members = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Class<?> level = type;
        for (; !Jdk.owns(level); level = level.getSuperclass()) {
            if (NATIVE_BASES.contains(level.getName())) {
                return Kind.opaque(type.getName() + " is a handle to native memory");
            }
            if (!collect(level, members)) {
                missing.add(level.getName() + " is in a package that its module does not open");
            }
        }
        List<Codec> codecs = new ArrayList<>();
        if (!members.isEmpty()) {
            codecs.add(new MembersCodec(members));
        }
        Kind inherited = inherited(type, level);
        codecs.addAll(inherited.codecs());
        missing.addAll(inherited.gaps());
        return new Kind(List.copyOf(codecs), List.copyOf(missing));
    }

    /**
     * Adds the fields that one class declares, and returns whether all of them could be reached. Unlike a dialog, a
     * recording needs the synthetic ones too: they hold what a lambda or an inner class has captured.
     */
    private boolean collect(Class<?> level, List<Member> members) {
        boolean complete = true;
        for (Field field : level.getDeclaredFields()) {
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            if (rules.leavesOut(field) || (isFinal && Jdk.holdsOnlyValues(field.getType()))) {
                continue;
            }
            if (!Modifier.isStatic(field.getModifiers())) {
                Optional<Member> member = Accessors.of(field);
                member.ifPresent(members::add);
                complete &= member.isPresent();
            } else if (!isFinal && !field.isSynthetic()) {
                gaps.add(Accessors.label(field), "a static field belongs to no object");
            }
        }
        members.sort(Accessors.RESTORE_ORDER);
        return complete;
    }

    /** The part of a program's object that it inherits from a class of the JDK. */
    private static Kind inherited(Class<?> type, Class<?> base) {
        if (Jdk.isStatelessBase(base)) {
            return Kind.VALUE;
        }
        boolean container = Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base);
        if (container && overridesReader(type, base)) {
            return Kind.opaque(type.getName() + " overrides how its " + base.getSimpleName() + " is read");
        }
        return container || Jdk.isAtomic(base)
                ? Jdk.kindOf(base)
                : Kind.opaque(type.getName() + " inherits state from the closed class " + base.getName());
    }

    private static boolean overridesReader(Class<?> type, Class<?> base) {
        return Arrays.stream(type.getMethods())
                .filter(method -> READERS.contains(method.getName()) && !Jdk.owns(method.getDeclaringClass()))
                .anyMatch(method -> Arrays.stream(base.getMethods())
                        .anyMatch(original -> original.getName().equals(method.getName())
                                && Arrays.equals(original.getParameterTypes(), method.getParameterTypes())));
    }
}
