package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.PastValues;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All watches, on one axis of ticks. One thread at a time samples; any may add, close and read. */
public final class Watches {
    /** Each takes a quarter of a megabyte, and a program that adds a watch in every frame should hear of it. */
    public static final int MAX_CHANNELS = 100;

    private final Faults faults;
    private final BiConsumer<List<Slot>, Consumer<PastValues>> past;
    private final Runnable onEdit;
    private final EditMarks marks = new EditMarks();
    private volatile List<WatchedValue> traces = List.of();
    private final AtomicBoolean disturbed = new AtomicBoolean();
    private volatile long latest;

    /** Made with the first watch, so that a program that watches nothing does not pay for it. */
    private volatile @Nullable Series times;

    /** {@code past} reads slots from the recording, and answers on the thread that samples. */
    public Watches(Faults faults, BiConsumer<List<Slot>, Consumer<PastValues>> past, Runnable onEdit) {
        this.faults = faults;
        this.past = past;
        this.onEdit = onEdit;
    }

    /** Adds a watch, and fills in its past from the recording as far as that has it. */
    public WatchedValue add(String name, WatchSource source) {
        WatchedValue watched = register(name, source);
        List<Slot> slots = source.slots();
        if (!slots.isEmpty()) {
            past.accept(slots, values -> fillIn(watched, source, values));
        }
        return watched;
    }

    private void fillIn(WatchedValue watched, WatchSource source, PastValues values) {
        for (int i = 0; i < source.parts().size(); i++) {
            int slot = i;
            long first = LongStream.rangeClosed(values.first(), values.last())
                    .filter(step -> values.isKnown(slot, step))
                    .findFirst()
                    .orElse(Long.MAX_VALUE);
            Series series = watched.channels().get(slot).series();
            for (long step = first; values.isKnown(slot, step); step++) {
                series.put(step, source.parts().get(slot).toShown().applyAsDouble(values.at(slot, step)));
            }
        }
        Series known = Objects.requireNonNull(times);
        if (known.isEmpty() || known.first() > values.first()) {
            LongStream.rangeClosed(values.first(), values.last())
                    .forEach(step -> known.put(step, values.secondsAt(step)));
        }
    }

    private synchronized WatchedValue register(String name, WatchSource source) {
        Objects.requireNonNull(name, "name");
        int taken = traces.stream().mapToInt(each -> each.channels().size()).sum();
        if (taken + source.parts().size() > MAX_CHANNELS) {
            throw new IllegalStateException("Cannot watch " + Texts.quote(name) + ": at most " + MAX_CHANNELS
                    + " numbers can be watched at once. End another watch first.");
        }
        WatchedValue watched = new WatchedValue(name, source, faults, this::remove);
        if (times == null) {
            times = new Series();
        }
        traces = Stream.concat(traces.stream(), Stream.of(watched)).toList();
        return watched;
    }

    private synchronized void remove(WatchedValue watched) {
        traces = traces.stream().filter(each -> each != watched).toList();
    }

    public void clear() {
        traces.forEach(WatchedValue::close);
    }

    /** The list never changes: adding or closing a watch makes another. */
    public List<WatchedValue> all() {
        return traces;
    }

    public EditMarks marks() {
        return marks;
    }

    /** The tick that was sampled last. */
    public long latest() {
        return latest;
    }

    /** NaN for a tick that is not kept. */
    public double secondsAt(long tick) {
        Series known = times;
        return known == null ? Double.NaN : known.at(tick);
    }

    /** Says that values may no longer be what their last samples say. */
    public void valuesMayHaveChanged() {
        disturbed.set(true);
        onEdit.run();
    }

    /** After an edit or a rewind, lets the breaks see the values that a step starts from. */
    public void beforeStep(long tick) {
        boolean moved = disturbed.getAndSet(false) || tick != latest;
        List<WatchedValue> current = traces;
        for (int i = 0; i < current.size(); i++) {
            current.get(i).beforeStep(moved);
        }
    }

    /** Samples every watch, and returns the first break that is set off. */
    public @Nullable BreakHit sample(long tick, double seconds) {
        if (tick <= latest) {
            marks.dropAfter(tick - 1);
        }
        List<WatchedValue> current = traces;
        Series known = times;
        if (known != null) {
            known.put(tick, seconds);
        }
        BreakHit first = null;
        for (int i = 0; i < current.size(); i++) {
            BreakHit hit = current.get(i).sample(tick);
            first = first != null ? first : hit;
        }
        latest = tick;
        return first;
    }

    /** Starts the axis again at 0, for when ticks stop being frames and become steps. */
    public void restart() {
        latest = 0;
        marks.dropAfter(0);
        traces.forEach(WatchedValue::restart);
    }
}
