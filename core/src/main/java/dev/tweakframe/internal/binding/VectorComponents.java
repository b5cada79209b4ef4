package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The slots of a vector's or a colour's numbers. */
public final class VectorComponents {
    private VectorComponents() {}

    /** The named members of what a slot holds; with no names, its elements, or the red, green and blue of an int. */
    public static List<Slot> of(Slot whole, List<String> names) {
        if (!names.isEmpty()) {
            return names.stream().map(name -> member(whole, name)).toList();
        }
        if (Types.boxed(whole.valueType()) == Integer.class) {
            return List.of(channel(whole, 16), channel(whole, 8), channel(whole, 0));
        }
        if (IndexedAccess.of(whole.read()) != IndexedAccess.ARRAY) {
            throw new Refusal("a colour is an int, a vector or an array, not a "
                    + Members.of(whole.valueType()).simpleName());
        }
        return IntStream.range(0, Math.min(IndexedAccess.ARRAY.size(whole.get()), 5))
                .<Slot>mapToObj(i -> ElementSlot.of(whole, i))
                .toList();
    }

    private static Slot member(Slot whole, String name) {
        Accessors accessors = ACCESSORS.get(whole.valueType()).get(name);
        return accessors != null ? accessors.slotOf(whole) : MemberSlot.named(whole, name);
    }

    private static Slot channel(Slot packed, int shift) {
        Consumer<Integer> setter =
                value -> packed.write(((int) packed.readLong() & ~(0xFF << shift)) | (value << shift));
        return AccessorSlot.whole(
                int.class, () -> (packed.readLong() >> shift) & 0xFF, packed.isWritable() ? setter : null);
    }

    /** Whether a component is set by a method of its own name, as in {@code matrix.m00(1f)}. */
    public static boolean hasSetter(Class<?> type, String name) {
        return ACCESSORS.get(type).containsKey(name);
    }

    // A JOML matrix keeps flags such as "is the identity", which its setters update. Writing a field directly would
    // leave them stale. Their fields are closed on the module path, too.
    private static final ClassValue<Map<String, Accessors>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Accessors> computeValue(Class<?> type) {
            Map<String, Accessors> found = new HashMap<>();
            for (Class<?> each = type; each != null; each = each.getSuperclass()) {
                if (each.getName().startsWith("org.joml.Matrix")) {
                    Arrays.stream(each.getDeclaredMethods())
                            .filter(method -> method.getName().matches("m\\d\\d") && method.getParameterCount() == 1)
                            .forEach(setter -> found.put(setter.getName(), Accessors.of(setter)));
                }
            }
            return found;
        }
    };

    private record Accessors(MethodHandle getter, Method setter) {
        static Accessors of(Method setter) {
            try {
                MethodHandle getter = MethodHandles.publicLookup()
                        .unreflect(setter.getDeclaringClass().getMethod(setter.getName()));
                return new Accessors(getter.asType(MethodType.methodType(double.class, Object.class)), setter);
            } catch (ReflectiveOperationException e) {
                throw Refusal.from(e);
            }
        }

        Slot slotOf(Slot whole) {
            return AccessorSlot.decimal(
                    setter.getParameterTypes()[0], () -> get(whole.get()), value -> set(whole.get(), value));
        }

        private double get(Object matrix) {
            try {
                return (double) getter.invokeExact(matrix);
            } catch (Throwable e) {
                throw Refusal.from(e);
            }
        }

        private void set(Object matrix, Object value) {
            try {
                setter.invoke(matrix, value);
            } catch (ReflectiveOperationException e) {
                throw Refusal.from(e);
            }
        }
    }
}
