package dev.tweakframe.internal.rewind;

import java.io.File;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JDK's classes are closed to reflection, so each is recorded through its public methods or not at all. */
final class JdkCodecs {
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
            TemporalAmount.class);

    private static final Set<Class<?>> ATOMICS =
            Set.of(AtomicBoolean.class, AtomicInteger.class, AtomicLong.class, AtomicReference.class);

    private static final Map<Class<?>, Codec> COPIED = Map.of(
            Random.class, new SaverCodec<>(Random.class, RandomState::of, (random, state) -> state.restore(random)),
            StringBuilder.class,
                    new SaverCodec<>(
                            StringBuilder.class,
                            StringBuilder::toString,
                            (text, saved) -> text.replace(0, text.length(), saved)),
            BitSet.class,
                    new SaverCodec<>(BitSet.class, BitSet::toLongArray, (bits, saved) -> {
                        bits.clear();
                        bits.or(BitSet.valueOf(saved));
                    }));

    private JdkCodecs() {}

    static boolean owns(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Whether a field of this type can only ever hold something immutable. */
    static boolean holdsOnlyValues(Class<?> type) {
        return type.isPrimitive() || (owns(type) && Modifier.isFinal(type.getModifiers()) && isImmutable(type));
    }

    /** The fields of the abstract collections are caches and counters, and no part of the state. */
    static boolean isStatelessBase(Class<?> base) {
        boolean skeleton = Modifier.isAbstract(base.getModifiers())
                && (AbstractCollection.class.isAssignableFrom(base) || base == AbstractMap.class);
        return skeleton || base == Enum.class || !hasFields(base);
    }

    static boolean isAtomic(Class<?> type) {
        return ATOMICS.contains(type);
    }

    static ClassCodecs kindOf(Class<?> type) {
        if (isImmutable(type) || !hasFields(type)) {
            return ClassCodecs.VALUE;
        } else if (Collection.class.isAssignableFrom(type)) {
            return ClassCodecs.of(new CollectionCodec());
        } else if (Map.class.isAssignableFrom(type)) {
            return ClassCodecs.of(new MapCodec());
        } else if (isAtomic(type)) {
            return members(MemberLookup.property(type, "get", "set"));
        } else if (type == Date.class) {
            return members(MemberLookup.property(type, "getTime", "setTime"));
        } else if (type == Optional.class) {
            return members(MemberLookup.optionalContent());
        } else if (Buffer.class.isAssignableFrom(type)) {
            return buffer(type);
        }
        Codec copier = COPIED.get(type);
        return copier != null ? ClassCodecs.of(copier) : ClassCodecs.opaque(closed(type));
    }

    /** Reading a direct buffer that the program has freed would crash the JVM, so only heap buffers are copied. */
    private static ClassCodecs buffer(Class<?> type) {
        if (!type.getSimpleName().matches("Heap\\w+Buffer")) {
            return ClassCodecs.opaque("a direct, read-only or view buffer may be native memory");
        }
        MemberHandles array = MemberLookup.constant(Buffer.class, "array");
        MemberHandles limit = MemberLookup.property(Buffer.class, "limit", "limit");
        MemberHandles position = MemberLookup.property(Buffer.class, "position", "position");
        return ByteBuffer.class.isAssignableFrom(type)
                ? members(array, limit, position, MemberLookup.property(ByteBuffer.class, "order", "order"))
                : members(array, limit, position);
    }

    private static String closed(Class<?> type) {
        return type.isHidden()
                ? "a lambda made by " + type.getNestHost().getName() + " is closed"
                : type.getName() + " is a closed class of the JDK";
    }

    private static ClassCodecs members(MemberHandles... members) {
        return ClassCodecs.of(new MembersCodec(List.of(members)));
    }

    private static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.stream().anyMatch(immutable -> immutable.isAssignableFrom(type));
    }

    /** Reflection hides the fields of a few classes, such as class loaders, but none that a game's state is in. */
    private static boolean hasFields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, level -> level != null, Class::getSuperclass)
                .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
    }
}
