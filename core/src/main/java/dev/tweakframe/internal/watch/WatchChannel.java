package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.text.Texts;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One number of a watch, and its samples. */
public final class WatchChannel {
    private final String name;
    private final Faults faults;
    private final Series series = new Series();
    private volatile @Nullable DoubleSupplier reader;
    private volatile boolean failing;

    // For the thread that samples: the sample before the last, and the value that the last step started from.
    private double previous;
    private double start;
    private boolean hasPrevious;
    private boolean hasStart;
    private boolean startWasRead;

    WatchChannel(String name, DoubleSupplier reader, Faults faults) {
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

    /** Reads the value if no sample says what it is. */
    void beforeStep(boolean moved) {
        if (moved || series.isEmpty()) {
            start = read();
            startWasRead = !failing;
        }
    }

    void sample(long tick) {
        hasPrevious = series.has(tick - 1) && !failing;
        previous = series.at(tick - 1);
        hasStart = startWasRead || hasPrevious;
        start = startWasRead ? start : previous;
        startWasRead = false;
        series.put(tick, read());
    }

    void release() {
        reader = null;
    }

    /** Tests the sample that was just taken. The gap that an exception leaves is not a NaN of the program's. */
    boolean fires(BreakCondition rule, long tick, boolean fresh) {
        if (failing) {
            return false;
        }
        double now = series.at(tick);
        if (rule.test() == BreakCondition.Test.CHANGED) {
            return hasStart && Double.compare(start, now) != 0;
        }
        return rule.holds(now) && (fresh || !hasPrevious || !rule.holds(previous) || !rule.holds(start));
    }
}
