package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Java's six kinds of number, and exact conversions into them. */
public enum NumberType {
    BYTE(Byte.class, Byte.SIZE),
    SHORT(Short.class, Short.SIZE),
    INT(Integer.class, Integer.SIZE),
    LONG(Long.class, Long.SIZE),
    FLOAT(Float.class, 0),
    DOUBLE(Double.class, 0);

    private final Class<?> box;
    private final int bits;

    NumberType(Class<?> box, int bits) {
        this.box = box;
        this.bits = bits;
    }

    public static @Nullable NumberType of(Class<?> type) {
        Class<?> box = Types.boxed(type);
        for (NumberType each : values()) {
            if (each.box == box) {
                return each;
            }
        }
        return null;
    }

    public boolean isWhole() {
        return bits > 0;
    }

    /** A finite number as the decimal that a person would write for it, so that {@code 0.1f} is 0.1. */
    public static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    BigDecimal highest() {
        if (isWhole()) {
            return BigDecimal.valueOf(Long.MAX_VALUE >> (Long.SIZE - bits));
        }
        return decimal(this == FLOAT ? (Number) Float.MAX_VALUE : (Number) Double.MAX_VALUE);
    }

    BigDecimal lowest() {
        return isWhole()
                ? highest().negate().subtract(BigDecimal.ONE)
                : highest().negate();
    }

    /** The number in this type. One that is too large, or a fraction for a whole type, is refused. */
    Number convert(Number number) {
        if (box.isInstance(number)) {
            return number;
        }
        return isWhole() ? toWhole(number) : toFloating(number);
    }

    /**
     * Like {@link #convert}, but follows Java's rules for literals: {@code 0xFFFFFFFF} is the int -1, and a number that
     * would be rounded to zero is refused.
     */
    Number convertTyped(Number number) {
        boolean bitPattern =
                isWhole() && number instanceof BigInteger hex && hex.signum() > 0 && hex.bitLength() == bits;
        Number result = bitPattern ? narrow(number.longValue()) : convert(number);
        if (result.doubleValue() == 0 && number instanceof BigDecimal exact && exact.signum() != 0) {
            throw new Refusal("too close to zero for a " + name().toLowerCase(Locale.ROOT));
        }
        return result;
    }

    private static boolean isSpecial(Number number) {
        return (number instanceof Double || number instanceof Float) && !Double.isFinite(number.doubleValue());
    }

    private Number toFloating(Number number) {
        // Parsing its digits rounds only once, and turns the float 0.1f into the double 0.1.
        String digits = number.toString();
        Number result = this == FLOAT ? (Number) Float.valueOf(digits) : (Number) Double.valueOf(digits);
        if (isSpecial(result) && !isSpecial(number)) {
            throw new Refusal("too large for a " + name().toLowerCase(Locale.ROOT));
        }
        return result;
    }

    private Number toWhole(Number number) {
        if (isSpecial(number)) {
            throw new Refusal("must be a whole number");
        }
        BigDecimal exact = decimal(number);
        if (exact.compareTo(highest()) > 0) {
            throw new Refusal("at most " + highest());
        }
        if (exact.compareTo(lowest()) < 0) {
            throw new Refusal("at least " + lowest());
        }
        if (exact.stripTrailingZeros().scale() > 0) {
            throw new Refusal("must be a whole number");
        }
        return narrow(exact.signum() == 0 ? 0 : exact.longValue());
    }

    private Number narrow(long value) {
        return switch (this) {
            case BYTE -> Byte.valueOf((byte) value);
            case SHORT -> Short.valueOf((short) value);
            case INT -> Integer.valueOf((int) value);
            default -> Long.valueOf(value);
        };
    }
}
