package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.Arithmetic;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A number of any primitive type or its box, with its limits. */
public final class NumberControl extends ValueControl {
    /** Angles that are worked out from a quaternion are off by this many degrees, which is not worth showing. */
    private static final double ANGLE_NOISE = 1e-4;

    private final NumberType type;
    private final @Nullable Slot min;
    private final @Nullable Slot max;
    private final boolean angle;
    private final boolean meter;
    private final boolean colorChannel;
    private final int decimals;
    private final String unit;
    private final DragScale scale;

    private boolean absent;
    private long whole;
    private double decimal;

    // The value that was last displayed, and its significant digits if it has not changed since; else 0.
    private double displayed = Double.NaN;
    private int steadyDigits;

    public NumberControl(Slot slot, NumberType type, Attributes attributes) {
        super(slot);
        this.type = type;
        min = attributes.get(Attribute.MIN);
        max = attributes.get(Attribute.MAX);
        angle = attributes.has(Attribute.ANGLE) && !type.isWhole();
        meter = attributes.has(Attribute.METER);
        colorChannel = attributes.has(Attribute.COLOR);
        decimals = attributes.get(Attribute.DECIMALS, NumberText.AUTOMATIC);
        String given = attributes.get(Attribute.UNIT, "");
        unit = angle ? "°" : given.isEmpty() ? "" : " " + given;
        scale = new DragScale(type, attributes, angle);
    }

    public NumberType type() {
        return type;
    }

    public DragScale scale() {
        return scale;
    }

    /** What follows the digits, with the space before it. */
    public String unit() {
        return unit;
    }

    public boolean isMeter() {
        return meter;
    }

    public double sampled() {
        return decimal;
    }

    /** The sampled value with all its digits, as the start of an edit. */
    public @Nullable Number sampledExactly() {
        if (absent) {
            return null;
        }
        if (type.isWhole()) {
            return type.convert(whole);
        }
        return type == NumberType.FLOAT ? (Number) (float) decimal : (Number) decimal;
    }

    @Override
    public void sample() {
        absent = slot.isNull();
        if (type.isWhole()) {
            whole = absent ? 0 : slot.readLong();
            decimal = (double) whole;
        } else {
            decimal = absent ? 0 : slot.readDouble();
        }
        scale.sample();
    }

    /** Shows a number that is derived from others, such as an angle of a quaternion. */
    void show(double value) {
        decimal = value;
    }

    @Override
    public void show(@Nullable Object edit) {
        absent = edit == null;
        whole = edit instanceof Number number ? number.longValue() : 0;
        decimal = edit instanceof Number number ? number.doubleValue() : 0;
    }

    /** Appends the sample as it is displayed, without its unit. */
    public void appendSample(StringBuilder out) {
        if (absent) {
            out.append("null");
        } else if (type.isWhole()) {
            out.append(whole);
        } else if (decimals != NumberText.AUTOMATIC) {
            NumberText.append(out, inDisplayUnit(), decimals);
        } else if (colorChannel) {
            NumberText.appendSignificant(out, decimal, 2, 2);
        } else {
            double value = angle && Math.abs(inDisplayUnit()) < ANGLE_NOISE ? 0 : inDisplayUnit();
            NumberText.appendSignificant(out, value, angle ? 1 : 3, significantDigits(value, angle ? 3 : 4));
        }
    }

    /** A value that is changing keeps the usual count, or its text would flicker between two lengths. */
    private int significantDigits(double value, int usual) {
        if (value != displayed) {
            displayed = value;
            steadyDigits = 0;
            return usual;
        }
        steadyDigits = steadyDigits == 0 ? NumberText.digitsToShow(value, usual) : steadyDigits;
        return steadyDigits;
    }

    /**
     * Appends the sample with fewer decimals, or with a negative count as a power of ten. A value that those decimals
     * would round to zero is a power of ten too.
     */
    public void appendShort(StringBuilder out, int decimals) {
        double value = inDisplayUnit();
        boolean vanishes = Math.abs(value) * Math.pow(10, Math.max(0, decimals)) < 0.5;
        if (Double.isFinite(value) && value != 0 && (decimals < 0 || vanishes)) {
            int mantissaDecimals = vanishes ? Math.max(0, Math.min(decimals, 2)) : 2;
            NumberText.appendScientific(out, value, vanishes ? 0 : 2, mantissaDecimals);
        } else {
            NumberText.append(out, value, type.isWhole() ? 0 : Math.max(0, decimals));
        }
    }

    private double inDisplayUnit() {
        return angle ? Math.toDegrees(decimal) : decimal;
    }

    @Override
    public boolean isWritable() {
        return !meter && super.isWritable();
    }

    @Override
    protected Object convert(Object input) {
        if (input instanceof String text) {
            return type.convertTyped(NumberText.parse(text));
        }
        if (input instanceof Number number) {
            return type.convert(number);
        }
        throw expected("a number", input);
    }

    @Override
    public Object parse(String text) {
        String typed = text.strip();
        String suffix = unit.strip();
        boolean withUnit = !suffix.isEmpty() && typed.endsWith(suffix) && !typed.regionMatches(true, 0, "0x", 0, 2);
        typed = withUnit ? typed.substring(0, typed.length() - suffix.length()) : typed;
        Number value = Arithmetic.evaluate(typed);
        // An angle is typed in degrees, but nobody means degrees by pi/2.
        boolean degrees = angle && (withUnit || !Arithmetic.mentionsPi(typed));
        return degrees ? type.convert(Math.toRadians(value.doubleValue())) : type.convertTyped(value);
    }

    @Override
    public void check(@Nullable Object edit) {
        if (!(edit instanceof Number value)) {
            return;
        }
        if (min != null && min.read() instanceof Number limit && isBeyond(value, limit, -1)) {
            throw new Refusal("at least " + format(limit) + unit);
        }
        if (max != null && max.read() instanceof Number limit && isBeyond(value, limit, 1)) {
            throw new Refusal("at most " + format(limit) + unit);
        }
    }

    private boolean isBeyond(Number value, Number limit, int side) {
        if (!Double.isFinite(limit.doubleValue())) {
            return false;
        }
        if (type.isWhole()) {
            return NumberType.decimal(value).compareTo(NumberType.decimal(limit)) == side;
        }
        // In the field's own precision, or the float 3.4f would be above a limit of 3.4.
        BigDecimal exact = NumberType.decimal(limit);
        double bound = type == NumberType.FLOAT ? Float.parseFloat(exact.toString()) : exact.doubleValue();
        return !(value.doubleValue() * side <= bound * side);
    }

    @Override
    public String format(@Nullable Object value) {
        if (!(value instanceof Number number)) {
            return "null";
        }
        if (!angle || !Double.isFinite(Math.toDegrees(number.doubleValue()))) {
            return NumberText.exact(number);
        }
        // Radians cannot hold 90 degrees exactly, and the last digits would only show that.
        MathContext digits = new MathContext(type == NumberType.FLOAT || number instanceof Float ? 6 : 14);
        return NumberText.exact(BigDecimal.valueOf(Math.toDegrees(number.doubleValue()))
                .round(digits)
                .doubleValue());
    }
}
