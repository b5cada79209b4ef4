package dev.tweakframe.agent.constant.write;

import dev.tweakframe.agent.constant.model.Decimals;
import dev.tweakframe.agent.constant.model.Primitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a value as a Java literal, in the style of the one that it replaces. */
final class LiteralText {
    private static final Pattern WHOLE =
            Pattern.compile("(?<sign>-?)\\s*(?<prefix>0[xXbB]|0(?=[\\d_])|)(?<digits>[\\p{XDigit}_]+)(?<suffix>[lL]?)");
    private static final Pattern DECIMAL = Pattern.compile(
            "-?(?<whole>[\\d_]*)(?<point>\\.?)(?<fraction>[\\d_]*)(?:(?<e>[eE])[+-]?[\\d_]+)?(?<suffix>[fFdD]?)");
    private static final Pattern HEX_FLOAT =
            Pattern.compile("-?0[xX][\\p{XDigit}_.]+[pP][+-]?[\\d_]+(?<suffix>[fFdD]?)");

    /** A number that needs more zeros than this gets an exponent. */
    private static final int MAX_ZEROS = 9;

    private LiteralText() {}

    /** {@code original} may be any expression; if it is no number literal, the style is the plainest. */
    static String of(Object value, String original) {
        if (!(value instanceof Number number)) {
            return value.toString();
        }
        Matcher whole = WHOLE.matcher(original);
        boolean wasWhole = whole.matches()
                && (radix(whole.group("prefix")) == 16 || whole.group("digits").matches("[\\d_]+"));
        if (!Primitive.of(value).isFloating()) {
            return wasWhole ? whole(number, whole) : of(value, value instanceof Long ? "0L" : "0");
        }
        // float SPEED = 11 stays as it is written while the value is whole.
        Integer asInt = number.intValue();
        return wasWhole && Primitive.of(value).cast(asInt).equals(value) && asInt.doubleValue() == number.doubleValue()
                ? whole(asInt.longValue(), whole)
                : floating(number, original);
    }

    private static int radix(String prefix) {
        return switch (prefix) {
            case "0x", "0X" -> 16;
            case "0b", "0B" -> 2;
            case "0" -> 8;
            default -> 10;
        };
    }

    private static String whole(Number number, Matcher original) {
        long value = number.longValue();
        int radix = radix(original.group("prefix"));
        String suffix = original.group("suffix").isEmpty() && value != (int) value ? "L" : original.group("suffix");
        String oldDigits = original.group("digits");

        // A colour such as 0xFF336699 is a negative int, and stays a pattern of bits.
        boolean bits = radix != 10 && original.group("sign").isEmpty() && number instanceof Integer;
        BigInteger magnitude = bits
                ? BigInteger.valueOf(Integer.toUnsignedLong((int) value))
                : BigInteger.valueOf(value).abs();
        if (radix != 10 && original.group("sign").isEmpty() && suffix.equalsIgnoreCase("L") && value < 0) {
            bits = true;
            magnitude = new BigInteger(Long.toUnsignedString(value));
        }
        String digits = magnitude.toString(radix);
        if (radix == 16 || radix == 2) {
            digits = "0".repeat(Math.max(0, oldDigits.replace("_", "").length() - digits.length())) + digits;
        }
        if (oldDigits.equals(oldDigits.toUpperCase(Locale.ROOT))) {
            digits = digits.toUpperCase(Locale.ROOT);
        }
        return (value < 0 && !bits ? "-" : "") + original.group("prefix") + grouped(digits, oldDigits) + suffix;
    }

    /** Puts underscores between groups of the size that the last group of the model has. */
    private static String grouped(String digits, String model) {
        int size = model.length() - model.lastIndexOf('_') - 1;
        StringBuilder grouped = new StringBuilder(digits);
        for (int at = digits.length() - size; model.contains("_") && at > 0; at -= size) {
            grouped.insert(at, '_');
        }
        return grouped.toString();
    }

    private static String floating(Number number, String original) {
        Matcher hex = HEX_FLOAT.matcher(original);
        if (hex.matches()) {
            return Double.toHexString(number.doubleValue()) + suffix(number, hex.group("suffix"));
        }
        Matcher old = DECIMAL.matcher(original);
        if (!old.matches()) {
            return floating(number, "0");
        }
        String suffix = suffix(number, old.group("suffix"));
        String sign = Math.copySign(1, number.doubleValue()) < 0 ? "-" : "";
        BigDecimal decimal = Decimals.shortest(suffix.equalsIgnoreCase("f") ? (Number) number.floatValue() : number)
                .abs();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (old.group("e") != null || Math.abs(exponent) > MAX_ZEROS) {
            String mantissa =
                    decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString();
            return sign + mantissa + Objects.requireNonNullElse(old.group("e"), "e") + exponent + suffix;
        }
        String[] parts = decimal.toPlainString().split("\\.", -1);
        String whole =
                parts[0].equals("0") && old.group("whole").isEmpty() ? "" : grouped(parts[0], old.group("whole"));
        if (parts.length == 2) {
            return sign + whole + "." + parts[1] + suffix;
        }
        boolean hadPoint = !old.group("point").isEmpty();
        String point = hadPoint && old.group("fraction").isEmpty() ? "." : hadPoint || suffix.isEmpty() ? ".0" : "";
        return sign + whole + point + suffix;
    }

    /** The original's, unless the value needs another: {@code double X = 0.5f} cannot hold 0.1. */
    private static String suffix(Number number, String original) {
        boolean wasFloat = original.equalsIgnoreCase("f");
        if (number instanceof Float) {
            return wasFloat ? original : "f";
        }
        return wasFloat && (double) number.floatValue() != number.doubleValue() ? "" : original;
    }

    /**
     * Adds what keeps a literal apart from the code before it: {@code x-5f} must not become {@code x--3f}, nor
     * {@code return-5} become {@code return5}.
     */
    static String fitted(String literal, char before, boolean afterReferenceCast) {
        if (literal.startsWith("-")) {
            return before == '-' || afterReferenceCast ? "(" + literal + ")" : literal;
        }
        return Character.isJavaIdentifierPart(before) ? " " + literal : literal;
    }
}
