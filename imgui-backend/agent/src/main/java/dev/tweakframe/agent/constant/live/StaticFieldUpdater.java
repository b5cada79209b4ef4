package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.StaticField;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries edits into the {@link StaticField}s, whose initialisers have run already. A value that the game has changed stays. */
final class StaticFieldUpdater {
    /** The fields by the keys of the values that they are initialised from. */
    private final Map<String, List<StaticField>> byKey = new HashMap<>();

    private final Set<String> owners = new HashSet<>();
    private final Map<String, Class<?>> loaded = new HashMap<>();

    void add(StaticField field) {
        owners.add(field.className());
        field.arguments().stream()
                .flatMap(Formula::references)
                .forEach(reference -> byKey.computeIfAbsent(reference.key(), unused -> new ArrayList<>())
                        .add(field));
    }

    /** Notes a class that is reading a value, and so is initialised or about to be. */
    void noteLoaded(Class<?> user) {
        String name = user.getName().replace('.', '/');
        if (owners.contains(name)) {
            loaded.put(name, user);
        }
    }

    /** The writes that some changes call for. */
    List<Runnable> updates(
            Set<LiveValue> changed,
            Function<Formula.Reference, Object> before,
            Function<Formula.Reference, Object> after) {
        Set<StaticField> fields = new LinkedHashSet<>();
        changed.forEach(
                value -> fields.addAll(byKey.getOrDefault(value.declaration().key(), List.of())));
        List<Runnable> updates = new ArrayList<>();
        for (StaticField field : fields) {
            Object[] old = arguments(field, before);
            Object[] next = arguments(field, after);
            Class<?> owner = loaded.get(field.className());
            if (owner != null) {
                updates.add(() -> update(owner, field, old, next));
            }
        }
        return updates;
    }

    private static Object[] arguments(StaticField field, Function<Formula.Reference, Object> values) {
        try {
            return field.arguments().stream()
                    .map(formula -> formula.evaluate(values))
                    .toArray();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(field.name() + " would divide by zero", e);
        }
    }

    private static void update(Class<?> owner, StaticField declared, Object[] before, Object[] after) {
        try {
            Field field = owner.getDeclaredField(declared.name());
            field.setAccessible(true);
            if (declared.constructor().isEmpty()) {
                replace(field, null, before[0], after[0]);
                return;
            }
            Object object = field.get(null);
            if (object != null
                    && object.getClass().getName().equals(declared.type().replace('/', '.'))) {
                updateMembers(object, declared.constructor(), before, after);
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError closedOrFailed) {
            // The field keeps its value, as it would if the initialiser were any other code that has run already.
            return;
        }
    }

    /** Makes one object with the old arguments and one with the new, and copies what differs. */
    private static void updateMembers(Object object, String descriptor, Object[] before, Object[] after)
            throws ReflectiveOperationException {
        Constructor<?> constructor = object.getClass()
                .getDeclaredConstructor(
                        MethodType.fromMethodDescriptorString(descriptor, null).parameterArray());
        constructor.setAccessible(true);
        Object old = constructor.newInstance(before);
        Object next = constructor.newInstance(after);
        for (Field member : object.getClass().getDeclaredFields()) {
            if (member.getType().isPrimitive() && !Modifier.isStatic(member.getModifiers())) {
                member.setAccessible(true);
                replace(member, object, member.get(old), member.get(next));
            }
        }
    }

    private static void replace(Field field, @Nullable Object owner, Object old, Object next)
            throws IllegalAccessException {
        if (!old.equals(next) && field.get(owner).equals(old)) {
            field.set(owner, next);
        }
    }
}
