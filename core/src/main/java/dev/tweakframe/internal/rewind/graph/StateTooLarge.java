package dev.tweakframe.internal.rewind.graph;

/** Ends a capture that could not fit the budget, before it takes all of the heap. */
public final class StateTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    StateTooLarge() {
        super(null, null, false, false);
    }
}
