package dev.tweakframe.internal.rewind;

import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.rewind.graph.History;
import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.graph.RecordedStep;
import dev.tweakframe.internal.rewind.graph.StateTooLarge;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records one object graph. The methods that say so may be called on any thread. All others belong to the thread that
 * steps the simulation, and except for {@link #capture} they need {@link #hasHistory}.
 */
public final class Recorder implements Recording {
    /** An attachment of a step that wants to hear when the step leaves the history, so that it can be used again. */
    public interface Recyclable {
        void recycle();
    }

    private final RecordingSettings settings;
    private final TypeRegistry types;
    private final Faults faults;
    private final UncapturedPlaces uncapturedPlaces = new UncapturedPlaces();

    /** Null once the recording has been closed. */
    private volatile @Nullable Object root;

    private volatile @Nullable RecordedGraph graph;
    private volatile long oldest;
    private volatile long newest;
    private volatile long bytes;
    private volatile @Nullable Barrier barrier;
    private volatile Optional<String> refusal = Optional.empty();
    private volatile List<String> uncaptured = List.of();

    public Recorder(Object root, RecordingSettings settings, TypeRegistry types, Faults faults) {
        this.root = Objects.requireNonNull(root, "root");
        this.settings = settings;
        this.types = types;
        this.faults = faults;
    }

    /** Called just before the program's step, so that what that changes outside the recording can be found. */
    public void beforeStep() {
        RecordedGraph current = graph;
        try {
            if (current != null) {
                current.beforeStep();
            }
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            refuse(e);
        }
    }

    /**
     * Keeps the present state as that of a step, in place of any that was kept for it or a later one.
     *
     * @param followsAnEdit whether the user has edited a value since the step before
     */
    public void capture(long step, double length, double seconds, boolean followsAnEdit) {
        Object first = root;
        if (first == null || refusal.isPresent()) {
            return;
        }
        try {
            RecordedGraph current = graph;
            RecordedStep recorded = current != null
                    ? current.captureNext()
                    : start(first, step).history.at(step);
            recorded.describe(length, seconds, followsAnEdit);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            refuse(e);
        }
        publish();
    }

    /** Changes the options. The history was made with the old ones, so it is dropped, and starts again with the next capture. */
    public void restartWith(Consumer<RecordOptions> change) {
        change.accept(settings);
        graph = null;
        uncapturedPlaces.clear();
    }

    private RecordedGraph start(Object first, long step) {
        List<Object> roots = settings.rootsWith(first);
        GraphAudit audit = new GraphAudit(roots, settings, types, uncapturedPlaces, faults);
        RecordedGraph started = new RecordedGraph(audit, settings, step, Recorder::recycle);
        ObjectTable table = audit.tracker.table();
        int id = table.find(roots.get(0));
        if (id == ObjectIds.NULL
                || (table.layoutOf(id).isStateless()
                        && table.layoutOf(id).gaps().isEmpty())) {
            uncapturedPlaces.add(
                    UncapturedPlaces.Rank.HELD_BY_PROGRAM,
                    audit.tracker.roots().label(0),
                    "the root has no state that can be recorded");
        }
        oldest = step;
        newest = step;
        graph = started;
        return started;
    }

    private static void recycle(Object attachment) {
        if (attachment instanceof Recyclable recyclable) {
            recyclable.recycle();
        }
    }

    private void refuse(Throwable fault) {
        graph = null;
        Object first = root;
        Throwable cause = fault instanceof StateTooLarge && first != null
                ? new Refusal(SizeReport.of(settings.rootsWith(first), settings.newLayouts(types), budget()))
                : fault;
        refusal = Optional.of(Failures.describe(cause));
        faults.report("Recording", cause);
    }

    /** Makes the figures of the recording visible to other threads. */
    public void publish() {
        RecordedGraph current = graph;
        if (root == null) {
            graph = null;
        } else if (current != null) {
            oldest = current.history.oldest();
            newest = current.history.newest();
            bytes = current.history.bytes();
            barrier = current.barrier();
        }
        if (uncapturedPlaces.takeChanged()) {
            uncaptured = uncapturedPlaces.lines();
        }
    }

    private RecordedGraph graph() {
        RecordedGraph current = graph;
        if (current == null) {
            throw new Refusal("The recording has ended");
        }
        return current;
    }

    /** Returns why no recorded step can be restored, if the program has freed a resource since the last one. */
    public @Nullable String checkSinceLastStep() {
        String reason = graph().checkSinceLastStep();
        publish();
        return reason;
    }

    /** Puts back the state of a step that is kept, and returns the simulated time at that step. */
    public double restore(long step) {
        RecordedGraph current = graph();
        current.restore(step);
        publish();
        return current.history.at(step).seconds();
    }

    public TrialRuns trials() {
        return graph().trials;
    }

    public PastValues readPast(List<Slot> slots) {
        return graph().readPast(slots);
    }

    /** The step must be kept, and so must the one before it. */
    public StepChanges changesIn(long step) {
        return graph().changesIn(step);
    }

    /** Keeps an object with the step that is showing, and counts so many bytes for it. */
    public void attach(Object attachment, long size) {
        graph().history.attach(attachment, size);
        publish();
    }

    public @Nullable Object attachment(long step) {
        History history = graph().history;
        return step >= history.oldest() && step <= history.newest()
                ? history.at(step).attachment()
                : null;
    }

    /** What is left out. From any thread. */
    public Exclusions exclusions() {
        return settings.exclusions();
    }

    /** Lets a recording that was refused start again at the next step, since more has been left out. From any thread. */
    public void retry() {
        refusal = Optional.empty();
    }

    /** Whether this object is the one that the recording was started on. From any thread. */
    public boolean hasRoot(@Nullable Object object) {
        return object != null && object == root;
    }

    /** Whether the static fields of a class are among the roots. From any thread. */
    public boolean hasStaticsOf(Class<?> type) {
        return hasRoot(type) || settings.hasOtherRoot(type);
    }

    /** Whether it has not been closed. It may have been refused. From any thread. */
    public boolean isOpen() {
        return root != null;
    }

    /** Whether there is a state to go back to. From any thread, as are all the methods that follow. */
    public boolean hasHistory() {
        return graph != null;
    }

    public long oldest() {
        return oldest;
    }

    public long newest() {
        return newest;
    }

    /** What keeps a rewind from going as far as the oldest step, if anything. */
    public @Nullable Barrier barrier() {
        return barrier;
    }

    /** The oldest step that a rewind may go to. */
    public long oldestSafe() {
        Barrier current = barrier;
        return current == null ? oldest : current.step();
    }

    public long budget() {
        return settings.maxBytes();
    }

    @Override
    public int steps() {
        return hasHistory() ? (int) (newest - oldest) : 0;
    }

    @Override
    public long bytes() {
        return hasHistory() ? bytes : 0;
    }

    @Override
    public List<String> uncaptured() {
        return uncaptured;
    }

    @Override
    public Optional<String> refusal() {
        return refusal;
    }

    @Override
    public void close() {
        root = null;
        graph = null;
    }
}
