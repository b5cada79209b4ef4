package dev.tweakframe.internal.text;

import dev.tweakframe.internal.fault.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out what is typed in a number's entry, such as {@code 1/60} or {@code 2*pi}. It knows {@code + - * / ^},
 * parentheses, {@code sqrt}, {@code pi} and {@code tau}. It counts in decimal, so {@code 0.1+0.2} is 0.3 and a long keeps
 * all its digits.
 */
public final class Arithmetic {
    private static final MathContext PRECISION = MathContext.DECIMAL128;
    private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279503");
    private static final int MAX_LENGTH = 200;
    private static final int MAX_EXPONENT = 400;
    private static final Pattern NUMBER = Pattern.compile("0[xb][0-9a-f_]+l?|[\\d.,][\\d.,_]*(e[+-]?\\d+)?[fdl]?");
    private static final Pattern MENTIONS_PI = Pattern.compile("(?i)pi|π|tau");
    private static final Pattern HAS_OPERATOR = Pattern.compile("[*/^(]|[^e\\s]\\s*[+-]|0x.*[+-]");

    private final String text;
    private int position;

    private Arithmetic(String text) {
        this.text = text;
    }

    /** The value of an expression. A plain number gives what {@link NumberText#parse} gives. */
    public static Number evaluate(String typed) {
        String text = typed.replace('\u2212', '-').strip().toLowerCase(Locale.ROOT);
        if (text.length() > MAX_LENGTH || !(HAS_OPERATOR.matcher(text).find() || mentionsPi(text))) {
            return NumberText.parse(typed);
        }
        Arithmetic arithmetic = new Arithmetic(text.replace("math.", ""));
        BigDecimal value = arithmetic.sum();
        if (arithmetic.position < arithmetic.text.length()) {
            throw arithmetic.expected("an operator");
        }
        return value;
    }

    public static boolean mentionsPi(String typed) {
        return MENTIONS_PI.matcher(typed).find();
    }

    private BigDecimal sum() {
        BigDecimal value = product();
        while (true) {
            if (skip("+")) {
                value = value.add(product(), PRECISION);
            } else if (skip("-")) {
                value = value.subtract(product(), PRECISION);
            } else {
                return value;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal value = signed();
        while (true) {
            if (skip("*")) {
                value = value.multiply(signed(), PRECISION);
            } else if (skip("/")) {
                value = divide(value, signed());
            } else {
                return value;
            }
        }
    }

    private BigDecimal signed() {
        if (skip("-")) {
            return signed().negate();
        } else if (skip("+")) {
            return signed();
        }
        BigDecimal base = operand();
        return skip("^") ? power(base, signed()) : base;
    }

    private BigDecimal operand() {
        if (skip("(")) {
            BigDecimal value = sum();
            if (!skip(")")) {
                throw expected("a closing parenthesis");
            }
            return value;
        } else if (skip("sqrt")) {
            BigDecimal square = operand();
            if (square.signum() < 0) {
                throw new Refusal("a negative number has no square root");
            }
            return square.sqrt(PRECISION);
        } else if (skip("pi") || skip("π")) {
            return PI;
        } else if (skip("tau")) {
            return PI.add(PI);
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            throw expected("a number");
        }
        position = number.end();
        return bounded(new BigDecimal(NumberText.parse(number.group()).toString()));
    }

    private static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new Refusal("cannot divide by zero");
        }
        return dividend.divide(divisor, PRECISION);
    }

    private static BigDecimal power(BigDecimal base, BigDecimal exponent) {
        double power = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (!Double.isFinite(power)) {
            throw new Refusal(Double.isNaN(power) ? "this power is not a real number" : "this power is too large");
        }
        int whole = (int) exponent.doubleValue();
        boolean exact = power != 0 && whole == exponent.doubleValue() && Math.abs((long) whole) <= MAX_EXPONENT;
        return exact ? base.pow(whole, PRECISION) : BigDecimal.valueOf(power);
    }

    /** Keeps the exponents of later results within what a {@link BigDecimal} holds. */
    private static BigDecimal bounded(BigDecimal value) {
        if (Math.abs(value.precision() - value.scale()) > MAX_EXPONENT) {
            throw new Refusal(NumberText.exact(value) + " is out of range");
        }
        return value;
    }

    /** Moves past white space, and past a token if it comes next. Returns whether it did. */
    private boolean skip(String token) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }

    private Refusal expected(String what) {
        String rest = text.substring(position);
        return new Refusal(Texts.quote(text) + " is not a number: expected " + what
                + (rest.isEmpty() ? " at the end" : " at " + Texts.quote(rest)));
    }
}
