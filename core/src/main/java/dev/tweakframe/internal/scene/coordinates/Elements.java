package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.type.ContainerView;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Goes through the objects in an array, a collection, an engine's collection or the values of a map. */
public final class Elements {
    /** Later elements are ignored, so that a huge collection cannot stall a frame. */
    public static final int MAX_COUNT = 50_000;

    private Elements() {}

    /** An engine's collection as a JDK collection or map. Any other object is returned as it is. */
    static Object asJdkContainer(TypeRegistry types, Object object) {
        ContainerView view = types.describe(object.getClass()).view();
        return view == null ? object : view.of(object);
    }

    /** An entity is shown as a map of its components, but in the scene it is one object. */
    static boolean isEntity(TypeRegistry types, @Nullable Object object) {
        return object != null && types.describe(object.getClass()).is(Trait.ENTITY);
    }

    public static boolean isContainer(TypeRegistry types, Object object) {
        Object container = asJdkContainer(types, object);
        return (container instanceof Object[] || container instanceof Collection || container instanceof Map)
                && !isEntity(types, object);
    }

    /** Tests the elements that are not null, until one passes. It allocates nothing for an array or an array list. */
    public static boolean anyMatch(TypeRegistry types, Object object, Predicate<Object> test) {
        Object container = asJdkContainer(types, object);
        try {
            if (container instanceof Object[] array) {
                for (int i = 0; i < Math.min(array.length, MAX_COUNT); i++) {
                    if (passes(array[i], test)) {
                        return true;
                    }
                }
            } else if (container instanceof List<?> list && container instanceof RandomAccess) {
                for (int i = 0; i < Math.min(list.size(), MAX_COUNT); i++) {
                    if (passes(list.get(i), test)) {
                        return true;
                    }
                }
            } else if (container instanceof Map<?, ?> map) {
                return anyMatch(map.values().iterator(), test);
            } else if (container instanceof Collection<?> collection) {
                return anyMatch(collection.iterator(), test);
            }
            return false;
        } catch (RuntimeException changedByAnotherThread) {
            return false;
        }
    }

    private static boolean anyMatch(Iterator<?> elements, Predicate<Object> test) {
        for (int i = 0; i < MAX_COUNT && elements.hasNext(); i++) {
            if (passes(elements.next(), test)) {
                return true;
            }
        }
        return false;
    }

    private static boolean passes(@Nullable Object element, Predicate<Object> test) {
        return element != null && test.test(element);
    }

    /** The first elements that are not null. */
    public static List<Object> first(TypeRegistry types, Object container, int count) {
        List<Object> found = new ArrayList<>();
        anyMatch(types, container, element -> found.add(element) && found.size() == count);
        return found;
    }
}
