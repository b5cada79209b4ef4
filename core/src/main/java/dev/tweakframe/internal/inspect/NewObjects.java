package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.KotlinClasses;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the objects that the user can put into a member that is null. */
public final class NewObjects {
    private static final int MAX_RECORD_DEPTH = 8;

    private static final Map<Class<?>, Class<?>> USUAL_IMPLEMENTATIONS = Map.of(
            Collection.class,
            ArrayList.class,
            List.class,
            ArrayList.class,
            Set.class,
            LinkedHashSet.class,
            Map.class,
            LinkedHashMap.class,
            Queue.class,
            ArrayDeque.class,
            Deque.class,
            ArrayDeque.class);

    private NewObjects() {}

    /** The classes that can be made for a declared type: itself, its usual implementation, or what it permits if sealed. */
    public static List<Class<?>> classesFor(Class<?> declared) {
        Class<?> type = USUAL_IMPLEMENTATIONS.getOrDefault(declared, declared);
        Stream<Class<?>> permitted = type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(each -> classesFor(each).stream())
                : Stream.empty();
        return Stream.concat(Stream.<Class<?>>of(type).filter(NewObjects::canCreate), permitted)
                .toList();
    }

    private static boolean canCreate(Class<?> type) {
        if (type == Object.class || Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        return !Records.componentsOf(type).isEmpty()
                || Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(each -> each.getParameterCount() == 0 && each.trySetAccessible());
    }

    /** Calls the constructor without arguments. A record gets zeros, empty texts and new records, and a Kotlin {@code object} is not made again. */
    public static Object create(Class<?> type) {
        return create(type, 0);
    }

    private static Object create(Class<?> type, int depth) {
        Field singleton = KotlinClasses.companionField(type);
        if (singleton != null && singleton.getType() == type) {
            return Objects.requireNonNull(Members.read(singleton, type));
        }
        if (Records.componentsOf(type).isEmpty()) {
            return Types.instantiate(type);
        }
        return Records.create(type, component -> {
            Class<?> componentType = component.getType();
            boolean nested = !Records.componentsOf(componentType).isEmpty() && depth < MAX_RECORD_DEPTH;
            return nested ? create(componentType, depth + 1) : Types.zero(componentType);
        });
    }
}
