package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** How a number answers to the mouse: its place on a slider, and the values that drags and steps lead to. */
public final class DragScale {
    private static final double PIXELS_PER_STEP = 4;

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
            return start.add(incrementOrOne().multiply(BigDecimal.valueOf(Math.round(pixels / PIXELS_PER_STEP))));
        }
        double size = Math.abs(start.doubleValue());
        double perPixel = angle ? 0.5 : size == 0 || (size >= 0.1 && size < 1) ? 0.01 : decade(size) / 100;
        double value = start.doubleValue() + pixels * (angle ? Math.toRadians(perPixel) : perPixel);
        return Double.isFinite(value) ? tidy(value, perPixel / 10) : start;
    }

    /** The value one step up or down. */
    public Number incremented(@Nullable Number from, int direction) {
        return snap(finite(from).add(incrementOrOne().multiply(BigDecimal.valueOf(direction))));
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

    /** The nearest value that is on a step, within the limits and of the right type. */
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
