package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A number of any primitive type or its box, with its limits. */
public final class NumberControl extends ValueControl {
    private final NumberType type;
    private final @Nullable Slot min;
    private final @Nullable Slot max;
    private final boolean angle;
    private final boolean meter;
    private final int decimals;
    private final String unit;
    private final DragScale scale;

    private boolean absent;
    private long whole;
    private double decimal;

    public NumberControl(Slot slot, NumberType type, Attributes attributes) {
        super(slot);
        this.type = type;
        min = attributes.get(Attribute.MIN);
        max = attributes.get(Attribute.MAX);
        angle = attributes.has(Attribute.ANGLE) && !type.isWhole();
        meter = attributes.has(Attribute.METER);
        decimals = attributes.get(Attribute.DECIMALS, angle ? 1 : NumberText.AUTOMATIC);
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

    /** The sample with all its digits, as the start of an edit. */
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

    /** Shows a number that is worked out from others. */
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
        } else {
            NumberText.append(out, angle ? Math.toDegrees(decimal) : decimal, decimals);
        }
    }

    /** Appends the sample with fewer decimals, or with a negative count as a power of ten. */
    public void appendShort(StringBuilder out, int decimals) {
        double shown = angle ? Math.toDegrees(decimal) : decimal;
        if (decimals < 0 && Double.isFinite(shown) && shown != 0) {
            NumberText.appendScientific(out, shown);
        } else {
            NumberText.append(out, shown, type.isWhole() ? 0 : Math.max(0, decimals));
        }
    }

    @Override
    public boolean isWritable() {
        return !meter && super.isWritable();
    }

    @Override
    protected Object convert(Object loose) {
        if (loose instanceof String text) {
            return type.convertTyped(NumberText.parse(text));
        }
        if (loose instanceof Number number) {
            return type.convert(number);
        }
        throw expected("a number", loose);
    }

    @Override
    public Object parse(String text) {
        String typed = text.strip();
        String suffix = unit.strip();
        boolean withUnit = !suffix.isEmpty() && typed.endsWith(suffix) && !typed.regionMatches(true, 0, "0x", 0, 2);
        typed = withUnit ? typed.substring(0, typed.length() - suffix.length()) : typed;
        return angle ? type.convert(Math.toRadians(NumberText.parse(typed).doubleValue())) : convert(typed);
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
