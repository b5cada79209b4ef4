package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.Barrier;
import dev.tweakframe.internal.rewind.PastValues;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.rewind.StepChanges;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The step that the simulation is at, and the recorded steps that it can be moved to or asked about. */
public final class Timeline {
    /** An attachment that wants to hear when its step leaves the history. */
    public interface Recyclable extends Recorder.Recyclable {}

    private static final long NOWHERE = -1;

    private final StepThreadQueue stepThread;
    private final Faults faults;
    private final RewindListener rewindListener;
    private final StepListener listeners;

    /** The latest step that was asked for. The many requests of a drag come to a single restore. */
    private final AtomicLong destination = new AtomicLong(NOWHERE);

    private final AtomicLong position = new AtomicLong();
    private final AtomicBoolean editedSinceLastStep = new AtomicBoolean();
    private final AtomicReference<@Nullable String> stoppedShort = new AtomicReference<>();
    private volatile boolean everEdited;
    private volatile double seconds;
    private volatile @Nullable Recorder recorder;

    Timeline(StepThreadQueue stepThread, Faults faults, RewindListener rewindListener, StepListener listeners) {
        this.stepThread = stepThread;
        this.faults = faults;
        this.rewindListener = rewindListener;
        this.listeners = listeners;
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

    /** The latest recording, which may have been refused or closed. */
    public @Nullable Recorder recorder() {
        return recorder;
    }

    /** The recording, if it has a state to go back to. */
    public @Nullable Recorder history() {
        Recorder current = recorder;
        return current != null && current.hasHistory() ? current : null;
    }

    public boolean isRecorded() {
        return history() != null;
    }

    /** Returns, once, why the last move did not reach the step that was asked for. */
    public @Nullable String takeStoppedShort() {
        return stoppedShort.getAndSet(null);
    }

    /** Keeps an object with the step that has just finished, and counts it in the budget. For the simulation's thread. */
    public void attach(Object attachment, long bytes) {
        Recorder current = history();
        if (current != null) {
            current.attach(attachment, bytes);
        }
    }

    /** What was attached to a step, if anything. For the simulation's thread. */
    public @Nullable Object attachment(long step) {
        Recorder current = history();
        return current == null ? null : current.attachment(step);
    }

    /** Reads the values that fields or elements had at each recorded step. It answers on the simulation's thread. */
    public void readPast(List<Slot> slots, Consumer<PastValues> answer) {
        stepThread.submit(() -> faults.guard("Reading the recording", () -> {
            Recorder current = history();
            answer.accept(current == null ? PastValues.NONE : current.readPast(slots));
        }));
    }

    /** Lists what a step changed, or answers null if that is not recorded. It answers on the simulation's thread. */
    public void readChanges(long step, Consumer<@Nullable StepChanges> answer) {
        stepThread.submit(() -> faults.guard("Reading the recording", () -> {
            Recorder current = history();
            boolean kept = current != null && step > current.oldest() && step <= current.newest();
            answer.accept(current != null && kept ? current.changesIn(step) : null);
        }));
    }

    void edited() {
        everEdited = true;
        editedSinceLastStep.set(true);
    }

    void beforeStep() {
        Recorder current = recorder;
        if (current != null) {
            current.beforeStep();
        }
    }

    void stepped(double length) {
        double before = seconds;
        seconds = before + length;
        long step = position.incrementAndGet();
        boolean followsAnEdit = editedSinceLastStep.getAndSet(false);
        Recorder current = recorder;
        if (current != null) {
            current.capture(step, length, seconds, followsAnEdit);
            rewindListener.recorded(step);
        }
    }

    void record(Recorder next) {
        stepThread.submit(() -> {
            stopRecording();
            next.capture(position(), 0, seconds, false);
            recorder = next;
        });
    }

    /** Starts the history again, with changed options. */
    public void restartRecording(Consumer<RecordOptions> change) {
        stepThread.submit(() -> {
            Recorder current = history();
            if (current != null) {
                current.restartWith(change);
                current.capture(position(), 0, seconds, false);
            }
        });
    }

    void stopRecording() {
        Recorder current = recorder;
        if (current != null) {
            current.close();
        }
        recorder = null;
    }

    /** Why there is no history. */
    String whyNotRecorded() {
        Recorder current = recorder;
        return "Nothing is recorded. "
                + (current == null
                        ? "Call record(root) on the clock first."
                        : current.refusal().orElse("The recording was closed."));
    }

    Rewound rewind(int steps) {
        Recorder current = history();
        if (current == null) {
            Recorder refused = recorder;
            return new Rewound(0, Optional.of(whyNotRecorded()), refused == null ? List.of() : refused.uncaptured());
        }
        long from = requestedPosition();
        seek(Math.min(from, Math.max(from - steps, current.oldestSafe())));
        // If the move has been made by now, it may have found that even that step is not safe.
        String foundUnsafe = takeStoppedShort();
        int possible = (int) Math.max(0, from - requestedPosition());
        Optional<String> shortfall = possible >= steps
                ? Optional.empty()
                : Optional.of(
                        describeStop(current, foundUnsafe, Texts.count(possible, "step", "steps") + " of " + steps));
        return new Rewound(Math.min(possible, steps), shortfall, current.uncaptured());
    }

    private static String describeStop(Recorder current, @Nullable String foundUnsafe, String progress) {
        Barrier barrier = current.barrier();
        String unsafe = foundUnsafe != null ? foundUnsafe : barrier != null ? barrier.reason() : null;
        return unsafe == null
                ? "Stopped at the start of the history, after " + progress + "."
                : "Stopped at the last safe step, after " + progress + ". " + unsafe;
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

    /** Restores the safe step that is nearest to the given one, and returns whether there is one. For the simulation's thread. */
    boolean restore(long asked) {
        Recorder current = history();
        if (current == null) {
            return false;
        }
        try {
            String unsafe = current.checkSinceLastStep();
            Barrier barrier = current.barrier();
            stoppedShort.set(unsafe == null && barrier != null && asked < barrier.step() ? barrier.reason() : unsafe);
            if (unsafe == null) {
                restore(current, Math.max(current.oldestSafe(), Math.min(asked, current.newest())));
            }
            return unsafe == null;
        } catch (Throwable fault) {
            faults.report("Rewind", fault);
            return false;
        }
    }

    private void restore(Recorder current, long step) {
        Runnable putTweaksBack = rewindListener.beforeRestore(step);
        seconds = current.restore(step);
        position.set(step);
        putTweaksBack.run();
        // A tweak that was kept makes the next step start from another state than the recorded one.
        editedSinceLastStep.set(everEdited);
        listeners.restored(step);
    }
}
