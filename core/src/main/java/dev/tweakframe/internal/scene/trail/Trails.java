package dev.tweakframe.internal.scene.trail;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.rewind.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All trails. They are sampled after every step, or in every frame if the program does not use the clock. */
public final class Trails implements StepListener {
    public static final int MAX_COUNT = 64;

    /** How far back a trail goes when nothing is recorded. */
    private static final int UNRECORDED_STEPS = 600;

    public enum Part {
        PAST,
        /** The future that a rewind has undone. */
        GHOST,
        PREVIEW
    }

    public interface Visitor {
        /** The pieces that follow are those of one trail. No other trail has this small number. */
        void beginTrail(int colorIndex);

        /**
         * Takes the straight piece that the position moved in one step. A coordinate is NaN where it is not known.
         *
         * @param progress how much of this part of the trail ends with the piece, up to 1
         * @param from the index of the first x, which y and z follow
         * @param to the index of the second x
         */
        void piece(Part part, float progress, double[] coordinates, int from, int to);
    }

    private final SimulationClock clock;
    private final Consumer<String> notices;
    private volatile List<Trail> all = List.of();

    /** Frames are counted far below 0, so that they never join up with steps if the program starts to use the clock. */
    private long frame = Long.MIN_VALUE / 2;

    public Trails(SimulationClock clock, Consumer<String> notices) {
        this.clock = clock;
        this.notices = notices;
        clock.listen(this);
    }

    /** The list never changes: adding or removing a trail makes another. */
    public List<Trail> all() {
        return all;
    }

    /** A position to follow, as the slots of its two or three coordinates. */
    public record Source(String name, List<Slot> coordinates) {}

    /**
     * Adds a trail for each position that has none, and fills in its past from the recording. Safe from any thread.
     *
     * @param origin the dialog or the program's declaration that the trails end with
     */
    public void add(List<Source> sources, Object origin) {
        List<Trail> added = register(sources, origin);
        List<Slot> slots =
                added.stream().flatMap(trail -> trail.slots().stream()).toList();
        clock.timeline().readPast(slots, past -> {
            int firstSlot = 0;
            for (Trail trail : added) {
                trail.fillIn(past, firstSlot);
                firstSlot += trail.slots().size();
            }
        });
    }

    private synchronized List<Trail> register(List<Source> sources, Object origin) {
        List<Trail> added = new ArrayList<>();
        for (Source source : sources) {
            if (all.size() == MAX_COUNT) {
                notices.accept("There are " + MAX_COUNT + " trails, which is the limit. Remove one to show another.");
                break;
            } else if (all.stream().noneMatch(other -> other.follows(source.coordinates))) {
                Trail trail = new Trail(source.name, source.coordinates, origin, freeColorIndex());
                all = Stream.concat(all.stream(), Stream.of(trail)).toList();
                added.add(trail);
            }
        }
        return added;
    }

    private int freeColorIndex() {
        List<Integer> taken = all.stream().map(Trail::colorIndex).toList();
        int index = 0;
        while (taken.contains(index)) {
            index++;
        }
        return index;
    }

    public synchronized void removeIf(Predicate<Trail> condition) {
        all = all.stream().filter(condition.negate()).toList();
    }

    public void release(DialogModel topDialog) {
        removeIf(trail -> trail.origin() == topDialog);
    }

    @Override
    public void stepFinished(long step) {
        sampleAll(step);
    }

    public void endFrame() {
        if (!clock.isDriven()) {
            sampleAll(++frame);
        }
    }

    private void sampleAll(long step) {
        List<Trail> trails = all;
        for (int i = 0; i < trails.size(); i++) {
            trails.get(i).sample(step);
        }
    }

    public int count() {
        return all.size();
    }

    /** Visits the pieces that are to be drawn. Call it on the frame's thread. */
    public void visit(Visitor visitor) {
        long now = clock.isDriven() ? clock.now() : frame;
        Recorder recorder = clock.isDriven() ? clock.timeline().recorder() : null;
        long oldest = recorder != null && recorder.hasHistory() ? recorder.oldest() : now - UNRECORDED_STEPS;
        List<Trail> trails = all;
        for (int i = 0; i < trails.size(); i++) {
            visitor.beginTrail(trails.get(i).colorIndex());
            trails.get(i).visit(oldest, now, visitor);
        }
    }
}
