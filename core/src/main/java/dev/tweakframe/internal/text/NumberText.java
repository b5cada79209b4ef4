package dev.tweakframe.internal.text;

import dev.tweakframe.internal.fault.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, and writes them without allocating. The locale plays no part. */
public final class NumberText {
    /** Asks {@link #append} to choose the number of decimals. */
    public static final int AUTOMATIC = -1;

    public static final int MAX_DECIMALS = 17;

    private static final int MAX_LENGTH = 1200;

    /** A value that is exact in this many significant digits was probably typed, so it is shown in full. */
    private static final int TYPED_DIGITS = 6;

    /** The relative error of a float, which is not worth showing: {@code 0.1f} is shown as 0.1. */
    private static final double FLOAT_ERROR = 0x1p-24;

    private static final double LARGEST_EXACT = 0x1p53;
    private static final Pattern DECIMAL = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,6})?)[fdl]?");
    private static final Pattern RADIX = Pattern.compile("([+-]?)0(?:x([0-9a-f]+)|b([01]+))l?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}[fdl]?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([,.' ]\\d{3})+([.,]\\d+)?");
    private static final Pattern UNDERSCORES = Pattern.compile("(?<=[0-9a-f])_+(?=[0-9a-f])");

    private NumberText() {}

    /**
     * Parses exactly. Hex and binary give a {@link BigInteger}; NaN, the infinities and negative zero a {@link Double};
     * all else a {@link BigDecimal}.
     */
    public static Number parse(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new Refusal("a number has at most " + MAX_LENGTH + " characters");
        }
        String text =
                typed.replace('\u2212', '-').replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
        return switch (text) {
            case "" -> throw new Refusal("enter a number");
            case "nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> parseFinite(UNDERSCORES.matcher(text).replaceAll(""));
        };
    }

    private static Number parseFinite(String text) {
        Matcher radix = RADIX.matcher(text);
        if (radix.matches()) {
            String hex = radix.group(2);
            return new BigInteger(radix.group(1) + (hex != null ? hex : radix.group(3)), hex != null ? 16 : 2);
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new Refusal(text + " is ambiguous: write " + text.replace(",", "") + " or " + text.replace(',', '.'));
        }
        Matcher decimal = DECIMAL.matcher(text.replace(',', '.'));
        if (decimal.matches()) {
            BigDecimal value = new BigDecimal(decimal.group(1));
            return value.signum() == 0 && text.startsWith("-") ? (Number) (-0.0) : value;
        }
        boolean grouped = GROUPED.matcher(text).matches();
        throw new Refusal(grouped ? "leave out the thousands separators" : Texts.quote(text) + " is not a number");
    }

    /** The shortest text that reads back as the same number, without a needless {@code .0}. */
    public static String exact(Number number) {
        String text = number.toString();
        double size = Math.abs(number.doubleValue());
        if (text.indexOf('E') > 0 && size >= 1e-6 && size < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0")
                ? text.substring(0, text.length() - 2)
                : text.replace(".0E", "e").replace('E', 'e');
    }

    /** Appends a value for display, rounded to the given decimals. */
    public static void append(StringBuilder out, double value, int decimals) {
        if (decimals == AUTOMATIC) {
            appendSignificant(out, value, 3, 4);
        } else if (!Double.isFinite(value)) {
            out.append(Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity");
        } else if (Math.abs(value) >= 1e15) {
            appendScientific(out, value);
        } else {
            appendFixed(out, value, decimals);
        }
    }

    /** Appends a value with at least so many decimals, and with more if it needs them for its significant digits. */
    public static void appendSignificant(StringBuilder out, double value, int minDecimals, int digits) {
        double size = Math.abs(value);
        if (size == 0 || !Double.isFinite(size)) {
            append(out, value, minDecimals);
        } else if (size >= 1e9 || size < 0.001 * (1 - FLOAT_ERROR)) {
            appendScientific(out, value, 2, digits - 1);
        } else {
            appendTrimmed(out, value, minDecimals, digits - 1 - exponentOf(size));
        }
    }

    /** The significant digits that show a value in full if it has few, as 0.99999 has, and else the usual count. */
    public static int digitsToShow(double value, int usual) {
        if (value == 0 || !Double.isFinite(value)) {
            return usual;
        }
        double scaled = mantissaOf(Math.abs(value)) * Math.pow(10, TYPED_DIGITS - 1);
        return Math.abs(scaled - Math.rint(scaled)) <= scaled * FLOAT_ERROR ? TYPED_DIGITS : usual;
    }

    /** Appends a finite value other than zero as a power of ten. */
    public static void appendScientific(StringBuilder out, double value) {
        appendScientific(out, value, 2, 2);
    }

    /** The same, with a range for the decimals of the mantissa. */
    public static void appendScientific(StringBuilder out, double value, int minDecimals, int maxDecimals) {
        double mantissa = mantissaOf(Math.abs(value));
        boolean carries = mantissa >= 10 - 0.5 / Math.pow(10, Math.max(minDecimals, maxDecimals));
        appendTrimmed(out, Math.copySign(carries ? 1 : mantissa, value), minDecimals, maxDecimals);
        out.append('e').append(exponentOf(Math.abs(value)) + (carries ? 1 : 0));
    }

    private static int exponentOf(double size) {
        // Math.log10 is slow enough to show in the cost of a frame, and most values need none.
        if (size >= 0.01 && size < 100) {
            return size < 0.1 ? -2 : size < 1 ? -1 : size < 10 ? 0 : 1;
        }
        return (int) Math.floor(Math.log10(size));
    }

    private static double mantissaOf(double size) {
        int exponent = exponentOf(size);
        // In two halves, because 10^-324 is not a double.
        return size / Math.pow(10, exponent >> 1) / Math.pow(10, exponent - (exponent >> 1));
    }

    /** Rounds to the larger count of decimals, and drops trailing zeros down to the smaller. */
    private static void appendTrimmed(StringBuilder out, double value, int minDecimals, int maxDecimals) {
        int decimals = Math.max(minDecimals, maxDecimals);
        appendFixed(out, value, decimals);
        for (; decimals > minDecimals && out.charAt(out.length() - 1) == '0'; decimals--) {
            out.setLength(out.length() - (decimals == 1 ? 2 : 1));
        }
    }

    private static void appendFixed(StringBuilder out, double value, int decimals) {
        long unit = 1;
        for (int i = 0; i < decimals; i++) {
            unit *= 10;
        }
        double scaled = Math.abs(value) * unit;
        if (scaled >= LARGEST_EXACT) {
            out.append(BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString());
            return;
        }
        long digits = Math.round(scaled);
        if (value < 0 && digits != 0) {
            out.append('-');
        }
        out.append(digits / unit);
        if (decimals > 0) {
            // Adding the unit puts a 1 before the fraction's leading zeros, and the point replaces that 1.
            int point = out.length();
            out.append(digits % unit + unit).setCharAt(point, '.');
        }
    }
}
