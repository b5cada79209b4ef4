package dev.tweakframe.internal.scene.trail;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.rewind.PastValues;
import dev.tweakframe.internal.scene.trail.Trails.Part;
import dev.tweakframe.internal.scene.trail.Trails.Visitor;
import java.util.Arrays;
import java.util.List;

/**
 * The path of one position: where it has been, where it went before the last rewind, and where the preview says that it
 * will go. The thread that steps writes it, and the frame's thread reads it.
 */
public final class Trail {
    /** A step back and a step forward must not replace the ghost that the user is comparing with. */
    private static final int MIN_GHOST_STEPS = 10;

    private final String name;
    private final List<Slot> slots;
    private final Object origin;
    private final int colorIndex;

    /** After a rewind it also holds the old future, until the next step moves that to {@link #ghost}. */
    private final StepPath history = new StepPath();

    private final StepPath ghost = new StepPath();
    private final StepPath preview = new StepPath();
    private final double[] previewStart = new double[3];

    /** {@code origin} is the dialog or the program's declaration that the trail ends with. */
    Trail(String name, List<Slot> slots, Object origin, int colorIndex) {
        this.name = name;
        this.slots = slots;
        this.origin = origin;
        this.colorIndex = colorIndex;
    }

    public String name() {
        return name;
    }

    /** A small number that no other trail has. */
    public int colorIndex() {
        return colorIndex;
    }

    public Object origin() {
        return origin;
    }

    List<Slot> slots() {
        return slots;
    }

    public boolean follows(List<Slot> coordinates) {
        try {
            return slots.get(0).isSamePlace(coordinates.get(0));
        } catch (RuntimeException gone) {
            return false;
        }
    }

    /** Adds the present position as that of a step. */
    synchronized void sample(long step) {
        if (step >= history.first() && history.end() - step >= MIN_GHOST_STEPS) {
            ghost.copy(history, step - 1);
        }
        putPresent(history, step);
    }

    private void putPresent(StepPath path, long step) {
        path.put(step, read(0), read(1), read(2));
    }

    private double read(int axis) {
        try {
            return axis < slots.size() ? slots.get(axis).readDouble() : 0;
        } catch (RuntimeException gone) {
            return Double.NaN;
        }
    }

    /** Replaces the history by the recording's. This trail's slots start at an index of the values. */
    synchronized void fillIn(PastValues past, int firstSlot) {
        for (long step = past.first(); step <= past.last(); step++) {
            double z = slots.size() > 2 ? past.at(firstSlot + 2, step) : 0;
            history.put(step, past.at(firstSlot, step), past.at(firstSlot + 1, step), z);
        }
    }

    /** Notes where the next preview starts. The last one shows until the new one has run a step. */
    synchronized void beginPreview() {
        Arrays.setAll(previewStart, this::read);
    }

    /** Adds the present position as that after a step of the preview, which are counted from 1. */
    synchronized void samplePreview(int step) {
        if (step == 1) {
            preview.put(0, previewStart[0], previewStart[1], previewStart[2]);
        }
        putPresent(preview, step);
    }

    synchronized void clearPreview() {
        preview.clear();
    }

    /** Visits the ghost, the past from the step {@code oldest} up to {@code now}, and the preview. */
    synchronized void visit(long oldest, long now, Visitor visitor) {
        if (history.end() - now <= MIN_GHOST_STEPS) {
            ghost.visit(oldest, Long.MAX_VALUE, Part.GHOST, visitor);
        }
        history.visit(now, Long.MAX_VALUE, Part.GHOST, visitor);
        history.visit(oldest, now, Part.PAST, visitor);
        preview.visit(0, Long.MAX_VALUE, Part.PREVIEW, visitor);
    }
}
