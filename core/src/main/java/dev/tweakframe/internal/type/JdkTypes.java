package dev.tweakframe.internal.type;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;

/** Sorts the JDK's classes, whose fields cannot be read, into forms. */
public final class JdkTypes {
    private static final List<Class<?>> IMMUTABLE = List.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Enum.class,
            Class.class,
            UUID.class,
            URI.class,
            Path.class,
            File.class,
            Locale.class,
            Charset.class,
            ByteOrder.class,
            Pattern.class,
            ZoneId.class,
            TemporalAccessor.class,
            TemporalAmount.class,
            Member.class,
            MethodHandle.class);

    private JdkTypes() {}

    /** Whether a class belongs to any module of the JDK. */
    public static boolean owns(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Whether it is one of the JDK's value types. A subclass that the program wrote may have state, and is not. */
    static boolean isImmutable(Class<?> type) {
        return owns(type) && IMMUTABLE.stream().anyMatch(immutable -> immutable.isAssignableFrom(type));
    }
}
