package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The step that the simulation is at, and the recorded steps that it can be moved to. */
public final class Timeline {
    private static final long NOWHERE = -1;

    private final StepThreadQueue stepThread;
    private final Faults faults;
    private final RewindListener rewindListener;
    private final StepListener listeners;

    /** One place, so that the many requests of a drag come to a single restore. */
    private final AtomicLong destination = new AtomicLong(NOWHERE);

    private final AtomicLong position = new AtomicLong();
    private volatile double seconds;
    private volatile @Nullable Recorder recorder;

    Timeline(StepThreadQueue stepThread, Faults faults, RewindListener rewindListener, StepListener listeners) {
        this.listeners = listeners;
        this.stepThread = stepThread;
        this.faults = faults;
        this.rewindListener = rewindListener;
    }

    /** The number of steps that led to the present state. */
    public long position() {
        return position.get();
    }

    /** The position once a rewind that is waiting for the simulation's thread has been made. */
    public long requestedPosition() {
        long asked = destination.get();
        return asked == NOWHERE ? position() : asked;
    }

    /** The simulated time at this position. */
    public double seconds() {
        return seconds;
    }

    public @Nullable Recorder recorder() {
        return recorder;
    }

    /** Whether there is a state to go back to. */
    public boolean isRecorded() {
        Recorder current = recorder;
        return current != null && current.hasHistory();
    }

    void stepped(double length) {
        double before = seconds;
        seconds = before + length;
        long step = position.incrementAndGet();
        Recorder current = recorder;
        if (current != null) {
            current.capture(step, seconds);
            rewindListener.recorded(step);
        }
    }

    void record(Recorder next) {
        stepThread.submit(() -> {
            stopRecording();
            next.capture(position(), seconds);
            recorder = next;
        });
    }

    void stopRecording() {
        Recorder current = recorder;
        if (current != null) {
            current.close();
        }
        recorder = null;
    }

    Rewound rewind(int steps) {
        Recorder current = recorder;
        if (current == null || !current.hasHistory()) {
            String why = "Nothing is recorded. "
                    + (current == null
                            ? "Call record(root) on the clock first."
                            : current.refusal().orElse("The recording was closed."));
            return new Rewound(0, Optional.of(why), current == null ? List.of() : current.uncaptured());
        }
        long from = requestedPosition();
        int possible = (int) Math.max(0, Math.min(steps, from - current.oldest()));
        seek(from - possible);
        Optional<String> shortfall = possible == steps
                ? Optional.empty()
                : Optional.of("Stopped at the start of the history, after " + Texts.count(possible, "step", "steps")
                        + " of " + steps + ".");
        return new Rewound(possible, shortfall, current.uncaptured());
    }

    void seek(long step) {
        if (destination.getAndSet(Math.max(0, step)) == NOWHERE) {
            stepThread.submit(this::restoreRequested);
        }
    }

    private void restoreRequested() {
        long asked;
        do {
            asked = destination.get();
            restore(asked);
        } while (!destination.compareAndSet(asked, NOWHERE));
    }

    private void restore(long asked) {
        Recorder current = recorder;
        if (current == null || !current.hasHistory()) {
            return;
        }
        long step = Math.max(current.oldest(), Math.min(asked, current.newest()));
        try {
            Runnable putTweaksBack = rewindListener.beforeRestore(step);
            seconds = current.restore(step);
            position.set(step);
            putTweaksBack.run();
            listeners.restored(step);
        } catch (Throwable fault) {
            faults.report("Rewind", fault);
        }
    }
}
