package dev.tweakframe.internal.scene.drawing;

import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.clock.Timeline;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps what each step drew with that step in the recording, and shows it again when the step is restored. */
public final class StepDrawings implements StepListener {
    private final DrawingBuffers buffers;
    private final Timeline timeline;
    private double secondsAtStart;

    /** The copy that left the history last. Once the history is full, each step takes over the memory of the oldest. */
    private final AtomicReference<@Nullable Recorded> spare = new AtomicReference<>();

    private final class Recorded implements Timeline.Recyclable {
        final Drawing drawing = new Drawing();

        @Override
        public void recycle() {
            spare.set(this);
        }
    }

    public StepDrawings(DrawingBuffers buffers, Timeline timeline) {
        this.buffers = buffers;
        this.timeline = timeline;
    }

    @Override
    public void stepStarting(long step) {
        secondsAtStart = timeline.seconds();
        buffers.beginStep();
    }

    @Override
    public void stepFinished(long step) {
        Drawing drawn = buffers.endStep(timeline.seconds() - secondsAtStart);
        if (!drawn.isEmpty() && timeline.isRecorded()) {
            Recorded recorded = takeSpare(drawn);
            recorded.drawing.clear();
            recorded.drawing.addAll(drawn);
            timeline.attach(recorded, recorded.drawing.bytes());
        }
    }

    /** A spare that is much larger than needed is dropped, or one busy step would use up the budget for ever. */
    private Recorded takeSpare(Drawing toCopy) {
        Recorded recorded = spare.getAndSet(null);
        return recorded != null && recorded.drawing.capacity() <= 2 * toCopy.size() ? recorded : new Recorded();
    }

    @Override
    public void restored(long step) {
        buffers.restoreStep(timeline.attachment(step) instanceof Recorded recorded ? recorded.drawing : null);
    }
}
