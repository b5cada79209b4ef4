package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.clock.Timeline;

/** Keeps what each step drew with that step in the recording, and shows it again when the step is restored. */
final class StepDrawings implements StepListener {
    private final DrawingBuffers buffers;
    private final Timeline timeline;
    private double secondsAtStart;

    StepDrawings(DrawingBuffers buffers, Timeline timeline) {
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
        Drawing unused = buffers.endStep(timeline.seconds() - secondsAtStart);
    }

    @Override
    public void restored(long step) {
        buffers.restoreStep(null);
    }
}
