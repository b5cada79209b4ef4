package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.text.Texts;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One number of a watch, and its samples. */
public final class Channel {
    private final String name;
    private final Faults faults;
    private final Series series = new Series();
    private volatile @Nullable DoubleSupplier reader;
    private volatile boolean failing;

    /** The value before the last sample, where that is known. */
    private volatile double baseline = Double.NaN;

    private volatile boolean hasBaseline;

    Channel(String name, DoubleSupplier reader, Faults faults) {
        this.name = name;
        this.reader = reader;
        this.faults = faults;
    }

    public String name() {
        return name;
    }

    public Series series() {
        return series;
    }

    /** A reader that throws leaves a gap, and is reported once until it has worked again. */
    private double read() {
        DoubleSupplier current = reader;
        if (current == null) {
            failing = true;
            return Double.NaN;
        }
        try {
            double value = current.getAsDouble();
            failing = false;
            return value;
        } catch (Throwable fault) {
            if (!failing) {
                faults.report("Watch " + Texts.quote(name), fault);
            }
            failing = true;
            return Double.NaN;
        }
    }

    void sample(long tick) {
        boolean failedBefore = failing;
        double value = read();
        if (series.has(tick - 1) && !failedBefore) {
            setBaseline(series.at(tick - 1));
        } else if (!series.isEmpty()) {
            hasBaseline = false;
        }
        series.put(tick, value);
    }

    /** Reads the value now if no sample says what it is, so that a change in the very next step is seen. */
    void ensureBaseline() {
        if (series.isEmpty()) {
            setBaseline(read());
        }
    }

    /** Forgets the samples, but not the value that the next one is compared with. */
    void restart() {
        if (!series.isEmpty() && !failing) {
            setBaseline(series.at(series.end() - 1));
        }
        series.clear();
    }

    void release() {
        reader = null;
    }

    private void setBaseline(double value) {
        baseline = value;
        hasBaseline = true;
    }

    /** Tests the sample that was just taken. The gap that an exception leaves is not a NaN of the program's. */
    boolean fires(Break rule, long tick, boolean fresh) {
        double now = series.at(tick);
        return !failing && rule.fires(hasBaseline ? baseline : now, now, fresh || !hasBaseline);
    }
}
