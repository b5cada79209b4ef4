package dev.tweakframe.internal.value;

/** What a row is, as its definition and the type of its value decide. */
public interface Control {
    /**
     * Reads from the program all that is needed to draw the row. Views use only what was sampled, so none of the
     * program's code runs, or throws, in the middle of a widget.
     */
    default void sample() {}

    /** Lets go of what was sampled, because it can no longer be read. */
    default void forget() {}

    /** Rows with nothing to sample. */
    enum Plain implements Control {
        TEXT,
        BUTTON,

        NULL,
        /** Not read yet, or unreadable. */
        UNKNOWN
    }

    /** An object that cannot be opened. {@code mark} says so in a word or two, and {@code hint} gives the reason. */
    record Opaque(String text, String mark, String hint) implements Control {}

    /** A row that the program draws itself. */
    record RawImGui(Runnable draw) implements Control {}
}
