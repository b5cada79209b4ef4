package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.type.JdkTypes;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The values that some slots had at each recorded step, also at those that lie ahead after a rewind. */
public final class PastValues {
    /** For when nothing is recorded. */
    public static final PastValues NONE = new PastValues(0, 0, 0);

    private final long first;
    private final int steps;
    private final @Nullable Object[][] values;
    private final double[] seconds;

    /** In place of a value: the object did not exist at that step, or the slot cannot be read from a recording. */
    static final Object UNKNOWN = new Object();

    PastValues(int slots, long first, int steps) {
        this.first = first;
        this.steps = steps;
        values = new Object[slots][steps];
        seconds = new double[steps];
    }

    void set(int slot, long step, @Nullable Object value) {
        values[slot][(int) (step - first)] = value;
    }

    void setSeconds(long step, double value) {
        seconds[(int) (step - first)] = value;
    }

    public long first() {
        return first;
    }

    /** Less than {@link #first} if there are no steps. */
    public long last() {
        return first + steps - 1;
    }

    /** The simulated time after a step from the first to the last. */
    public double secondsAt(long step) {
        return seconds[(int) (step - first)];
    }

    public boolean isKnown(int slot, long step) {
        return step >= first && step <= last() && values[slot][(int) (step - first)] != UNKNOWN;
    }

    /** The value as a number, with 0 or 1 for a boolean. It is NaN if the value is unknown or is no number. */
    public double at(int slot, long step) {
        Object value = isKnown(slot, step) ? values[slot][(int) (step - first)] : null;
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Number number && JdkTypes.owns(value.getClass()) ? number.doubleValue() : Double.NaN;
    }

    /** The latest step, up to a given one, in which any of the slots changed. */
    public OptionalLong lastChange(long upTo) {
        return LongStream.iterate(Math.min(upTo, last()), step -> step > first, step -> step - 1)
                .filter(step -> slots().anyMatch(slot -> changed(slot, step)))
                .findFirst();
    }

    private boolean changed(int slot, long step) {
        return isKnown(slot, step - 1)
                && isKnown(slot, step)
                && !Types.same(values[slot][(int) (step - first)], values[slot][(int) (step - 1 - first)]);
    }

    /** The first step at which any of the slots held NaN or an infinity. */
    public OptionalLong firstNotFinite() {
        return LongStream.rangeClosed(first, last())
                .filter(step -> slots().anyMatch(slot ->
                        values[slot][(int) (step - first)] instanceof Number && !Double.isFinite(at(slot, step))))
                .findFirst();
    }

    /** Whether the recording has any value for any of the slots. */
    public boolean isAnyKnown() {
        return LongStream.rangeClosed(first, last()).anyMatch(step -> slots().anyMatch(slot -> isKnown(slot, step)));
    }

    private IntStream slots() {
        return IntStream.range(0, values.length);
    }
}
