package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The method that sets one member of one object, found by its name: {@code setSpeed} for {@code speed}. */
public final class Setter {
    private static final ClassValue<Map<Field, Optional<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<Field, Optional<Method>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Method method;
    private final Object receiver;
    private final Slot storage;

    private Setter(Method method, Object receiver, Slot storage) {
        this.method = method;
        this.receiver = receiver;
        this.storage = storage;
    }

    /** Null if the member has none. For a static member, {@code owner} is its class. */
    public static @Nullable Setter of(Object owner, Field member) {
        Object receiver = Members.isStatic(member) ? receiverOfStatic(member) : owner;
        Class<?> type = receiver instanceof Class<?> statics ? statics : receiver.getClass();
        Method method = METHODS.get(type)
                .computeIfAbsent(member, unused -> find(type, member, receiver instanceof Class))
                .orElse(null);
        Slot slot = MemberSlot.of(ValueSlot.constant(owner), member);
        if (method != null && KotlinClasses.isDelegate(member)) {
            Field value = Members.of(slot.valueType()).find("value");
            return value == null ? null : new Setter(method, receiver, MemberSlot.of(slot, value));
        }
        return method == null ? null : new Setter(method, receiver, slot);
    }

    /** Kotlin stores the properties of an {@code object} or a companion in static fields, but its setters are not static. */
    private static Object receiverOfStatic(Field member) {
        Class<?> type = member.getDeclaringClass();
        Field singleton = KotlinClasses.companionField(type);
        return Objects.requireNonNullElse(singleton == null ? null : Members.read(singleton, type), type);
    }

    private static Optional<Method> find(Class<?> type, Field member, boolean isStatic) {
        String name = KotlinClasses.propertyName(member);
        List<String> names = Stream.of(name, name.replaceFirst("^(m_|m(?=[A-Z])|is(?=[A-Z]))(?=.)", ""))
                .map(each -> "set" + Character.toUpperCase(each.charAt(0)) + each.substring(1))
                .toList();
        return Stream.<Class<?>>iterate(type, each -> each != null && !Types.isFromJdk(each), Class::getSuperclass)
                // A subclass's method for a member that it cannot see would set something else.
                .filter(each -> each.isAssignableFrom(member.getDeclaringClass())
                        || isStatic
                        || Members.isStatic(member)
                        || !Modifier.isPrivate(member.getModifiers()))
                .flatMap(each -> Methods.declaredBy(each).stream())
                .filter(method ->
                        !method.isSynthetic() && names.contains(method.getName().replaceFirst("[-$].*", "")))
                .filter(method -> Modifier.isStatic(method.getModifiers()) == isStatic || Members.isStatic(member))
                .filter(method ->
                        (takesValue(method, member) || takesComponents(method, member)) && method.trySetAccessible())
                .min(Comparator.comparingInt(Method::getParameterCount)
                        .thenComparing(method -> method.getParameterTypes()[0] != member.getType()));
    }

    private static boolean takesValue(Method method, Field member) {
        return method.getParameterCount() == 1
                && (KotlinClasses.isDelegate(member)
                        || Types.boxed(method.getParameterTypes()[0]).isAssignableFrom(Types.boxed(member.getType())));
    }

    /** As {@code setPosition(float x, float y)} does. */
    private static boolean takesComponents(Method method, Field member) {
        return method.getParameterCount() > 1
                && List.of(method.getParameterTypes())
                        .equals(NumberFields.of(member.getType()).stream()
                                .map(Field::getType)
                                .toList());
    }

    public String name() {
        return method.getName().replaceFirst("[-$].*", "");
    }

    Method method() {
        return method;
    }

    Object receiver() {
        return receiver;
    }

    /** Where the member's value is kept. */
    Slot storage() {
        return storage;
    }

    /** What the setter throws becomes a {@link Refusal}. */
    void call(@Nullable Object value) {
        if (method.getParameterCount() == 1 || value == null) {
            Methods.call(
                    method, receiver, new Object[] {KotlinClasses.asArgument(value, method.getParameterTypes()[0])});
        } else {
            Methods.call(
                    method,
                    receiver,
                    NumberFields.of(storage.type()).stream()
                            .map(field -> Members.read(field, value))
                            .toArray());
        }
    }
}
