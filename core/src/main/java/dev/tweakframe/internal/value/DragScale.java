package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A number's position on its slider, and the values that a drag or an increment leads to. */
public final class DragScale {
    private static final double PIXELS_PER_INCREMENT = 4;

    /** A value below this counts as zero with a rounding error, as cos(π/2) = 6e-17 does. */
    private static final double ALWAYS_NOISE = 1e-12;

    /** So does one below this that has more digits than anybody types, as the float cos(π/2) = -4.371139e-8 has. */
    private static final double NOISE_IF_LONG = 1e-6;

    private static final int TYPED_DIGITS = 6;

    private final NumberType type;
    private final @Nullable Slot min;
    private final @Nullable Slot max;
    private final @Nullable BigDecimal increment;
    private final boolean logarithmic;
    private final boolean angle;
    private final boolean meter;

    private double low;
    private double high;

    DragScale(NumberType type, Attributes attributes, boolean angle) {
        this.type = type;
        this.angle = angle;
        min = attributes.get(Attribute.MIN);
        max = attributes.get(Attribute.MAX);
        increment = attributes.get(Attribute.STEP);
        logarithmic = attributes.has(Attribute.LOGARITHMIC);
        meter = attributes.has(Attribute.METER);
    }

    void sample() {
        low = min == null || min.isNull() ? (meter ? 0 : Double.NEGATIVE_INFINITY) : min.readDouble();
        high = max == null || max.isNull() ? (meter ? 1 : Double.POSITIVE_INFINITY) : max.readDouble();
    }

    public boolean isSlider() {
        return low < high && Double.isFinite(high - low);
    }

    public boolean hasButtons() {
        return !isSlider() && (type.isWhole() || increment != null);
    }

    /** Where a value lies on the slider, from 0 to 1. */
    public double fraction(double value) {
        double fraction = (warp(value) - warp(low)) / (warp(high) - warp(low));
        return fraction > 0 ? Math.min(fraction, 1) : 0;
    }

    // A range that reaches zero has no logarithm, so there the scale turns linear near zero.
    private double linearRange() {
        return low > 0 ? 0 : Math.max(-low, high) * 1e-4;
    }

    private double warp(double value) {
        if (!logarithmic) {
            return value;
        }
        return linearRange() == 0 ? Math.log(value) : Math.copySign(Math.log1p(Math.abs(value) / linearRange()), value);
    }

    private double unwarp(double position) {
        if (!logarithmic) {
            return position;
        }
        return linearRange() == 0
                ? Math.exp(position)
                : Math.copySign(Math.expm1(Math.abs(position)) * linearRange(), position);
    }

    /** The value that a drag of so many pixels leads to, on a control of the given width. */
    public Number dragged(@Nullable Number from, double pixels, double width) {
        BigDecimal start = finite(from);
        if (!isSlider()) {
            return snap(freelyDragged(start, pixels));
        }
        double fraction = fraction(start.doubleValue()) + pixels / width;
        if (fraction <= 0 || fraction >= 1) {
            return snap(fraction <= 0 ? lowest() : highest());
        }
        double value = unwarp(warp(low) + fraction * (warp(high) - warp(low)));
        double span = logarithmic ? Math.max(Math.abs(value), linearRange()) : high - low;
        return snap(tidy(value, shown(span) / 200));
    }

    private BigDecimal freelyDragged(BigDecimal start, double pixels) {
        if (increment != null || type.isWhole()) {
            return start.add(incrementOrOne().multiply(BigDecimal.valueOf(Math.round(pixels / PIXELS_PER_INCREMENT))));
        }
        double perPixel = angle ? 0.5 : magnitude(start) / 100;
        double value = start.doubleValue() + pixels * (angle ? Math.toRadians(perPixel) : perPixel);
        return Double.isFinite(value) ? tidy(value, perPixel / 10) : start;
    }

    /** The power of ten that sets the speed of a drag and the size of an increment. It is 1 for zero. */
    private static double magnitude(BigDecimal value) {
        double size = Math.abs(value.doubleValue());
        return isNoise(value) || (size >= 0.1 && size < 1) ? 1 : decade(size);
    }

    private static boolean isNoise(BigDecimal value) {
        double size = Math.abs(value.doubleValue());
        return size < ALWAYS_NOISE
                || (size < NOISE_IF_LONG && value.stripTrailingZeros().precision() > TYPED_DIGITS);
    }

    /**
     * The value so many increments up, or down if the count is negative. A float with no increment of its own gets one
     * that suits its range or its size. A value never moves against the direction, even if it is out of range.
     */
    public Number incremented(@Nullable Number from, int count) {
        BigDecimal start = finite(from);
        Number next = snap(
                increment != null || type.isWhole()
                        ? start.add(incrementOrOne().multiply(BigDecimal.valueOf(count)))
                        : freelyIncremented(start, count));
        if (from == null || !Double.isFinite(from.doubleValue())) {
            return next;
        }
        if (next.equals(from) && from instanceof Float large) {
            // From 2^24 on, a float plus 1 is the same float.
            float neighbour = Math.nextAfter(large, count * Double.POSITIVE_INFINITY);
            next = Float.isFinite(neighbour) ? snap(NumberType.decimal(neighbour)) : next;
        }
        return NumberType.decimal(next).compareTo(start) * count < 0 ? from : next;
    }

    private BigDecimal freelyIncremented(BigDecimal start, int count) {
        if (angle) {
            return tidy(start.doubleValue() + Math.toRadians(count), type == NumberType.FLOAT ? 1e-3 : 1e-9);
        }
        double size = isSlider() && !logarithmic ? decade(high - low) / 100 : magnitude(start) / 10;
        BigDecimal change = BigDecimal.valueOf(size).round(new MathContext(1)).multiply(BigDecimal.valueOf(count));
        return isNoise(start) && size > NOISE_IF_LONG ? change : start.add(change);
    }

    private BigDecimal incrementOrOne() {
        return increment == null || (type.isWhole() && increment.compareTo(BigDecimal.ONE) < 0)
                ? BigDecimal.ONE
                : increment;
    }

    private double shown(double value) {
        return angle ? Math.toDegrees(value) : value;
    }

    private static double decade(double size) {
        return Math.pow(10, Math.floor(Math.log10(size)));
    }

    /** Drops the digits that are finer than the mouse can mean, so that a drag gives 4.5 and not 4.4999871. */
    private BigDecimal tidy(double value, double resolution) {
        if (!(resolution > 0 && Double.isFinite(resolution * shown(value)))) {
            return BigDecimal.valueOf(value);
        }
        int places = (int) -Math.floor(Math.log10(resolution) + 1e-9);
        BigDecimal rounded = BigDecimal.valueOf(shown(value)).setScale(places, RoundingMode.HALF_UP);
        return angle ? BigDecimal.valueOf(Math.toRadians(rounded.doubleValue())) : rounded;
    }

    /** The nearest value that is a whole number of increments from the minimum, within the limits and of the right type. */
    private Number snap(BigDecimal wanted) {
        BigDecimal lowest = lowest();
        BigDecimal highest = highest();
        BigDecimal value = wanted.min(highest).max(lowest);
        if (increment != null) {
            BigDecimal origin = Double.isFinite(low) ? lowest : BigDecimal.ZERO;
            value = value.subtract(origin)
                    .divide(increment, 0, RoundingMode.HALF_UP)
                    .multiply(increment)
                    .add(origin);
            value = value.compareTo(highest) > 0 ? value.subtract(increment) : value;
        }
        value = type.isWhole() ? value.setScale(0, RoundingMode.HALF_UP) : value;
        return type.convert(value.min(highest).max(lowest).min(type.highest()));
    }

    private BigDecimal lowest() {
        return limit(min, RoundingMode.CEILING, type.lowest()).max(type.lowest());
    }

    private BigDecimal highest() {
        return limit(max, RoundingMode.FLOOR, type.highest()).min(type.highest());
    }

    private BigDecimal limit(@Nullable Slot limit, RoundingMode inwards, BigDecimal otherwise) {
        if (limit == null || !(limit.read() instanceof Number number) || !Double.isFinite(number.doubleValue())) {
            return otherwise;
        }
        return type.isWhole() ? NumberType.decimal(number).setScale(0, inwards) : NumberType.decimal(number);
    }

    private static BigDecimal finite(@Nullable Number number) {
        return number != null && Double.isFinite(number.doubleValue()) ? NumberType.decimal(number) : BigDecimal.ZERO;
    }
}
