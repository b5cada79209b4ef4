package dev.tweakframe.internal.type;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.KotlinClasses;
import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has the {@code init} block of a game's own Kotlin value class judge an edit. A property of such a class is stored as
 * the plain value inside it, so writing the field would go past that block.
 */
public final class KotlinValueChecks {
    /** So many bytes of an MD5 digest stand for the value class in the name of a getter. */
    private static final int HASH_BYTES = 5;

    private KotlinValueChecks() {}

    /** Null unless the property is of a value class. That class is looked for only when an edit is made. */
    public static @Nullable Validator<Object> validatorFor(Field field, String property) {
        String hash = KotlinClasses.valueClassHash(field, property);
        if (hash == null) {
            return null;
        }
        return change -> {
            try {
                constructorOf(field, hash).ifPresent(constructor -> Methods.call(constructor, null, change.newValue()));
                return null;
            } catch (Refusal refusal) {
                return refusal.reason();
            }
        };
    }

    private static Optional<Method> constructorOf(Field field, String hash) {
        Class<?> owner = field.getDeclaringClass();
        Stream<Class<?>> companion =
                Stream.ofNullable(KotlinClasses.companionField(owner)).map(Field::getType);
        return Stream.concat(Stream.of(owner), companion)
                .flatMap(KotlinClasses::namedClasses)
                .filter(name -> hashOf(name).equals(hash))
                .flatMap(name -> methodsOf(name, owner.getClassLoader()))
                .filter(method -> method.getName().equals("constructor-impl")
                        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {field.getType()})
                        && method.trySetAccessible())
                .findFirst();
    }

    private static String hashOf(String className) {
        String returnType = ":L" + className.replace('$', '.') + ";";
        try {
            byte[] digest = MessageDigest.getInstance("MD5").digest(returnType.getBytes(UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(Arrays.copyOf(digest, HASH_BYTES));
        } catch (NoSuchAlgorithmException switchedOff) {
            return "";
        }
    }

    private static Stream<Method> methodsOf(String className, ClassLoader loader) {
        try {
            return Methods.declaredBy(Class.forName(className, false, loader)).stream();
        } catch (ClassNotFoundException | LinkageError missing) {
            return Stream.empty();
        }
    }
}
