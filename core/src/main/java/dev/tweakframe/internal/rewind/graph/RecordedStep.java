package dev.tweakframe.internal.rewind.graph;

import org.jspecify.annotations.Nullable;

/** What the history keeps for one step. It is used again for a later step. */
public final class RecordedStep {
    static final long NO_SPAN = -1;

    /** From the step before to this one. */
    final Delta delta = new Delta();

    /** From the step {@link #spanFrom} to this one, if a span ends here. */
    final Delta span = new Delta();

    long spanFrom = NO_SPAN;

    /** The step at which the span that starts here ends, if there is one. */
    long spanTo = NO_SPAN;

    @Nullable
    Object attachment;

    long attachmentBytes;

    private double length;
    private double seconds;
    private boolean edited;

    /** Sets what the clock knows of the step. */
    public void describe(double length, double seconds, boolean edited) {
        this.length = length;
        this.seconds = seconds;
        this.edited = edited;
    }

    /** How many seconds the step simulated. */
    public double length() {
        return length;
    }

    /** The simulated time after the step. */
    public double seconds() {
        return seconds;
    }

    /** Whether the user edited a value between the step before and this one. */
    public boolean followsAnEdit() {
        return edited;
    }

    public @Nullable Object attachment() {
        return attachment;
    }

    /** The position in the log after all that belongs to this step. */
    long logEnd() {
        return spanFrom == NO_SPAN ? delta.end : span.end;
    }
}
