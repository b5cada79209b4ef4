package dev.tweakframe.internal.dialog;

import org.jspecify.annotations.Nullable;

/**
 * Why edits are made.
 *
 * @param label what to call them in the history; null to name them after the field
 * @param gesture edits with the same gesture are one step of the history
 */
public record EditCause(Kind kind, @Nullable String label, Object gesture) {
    public enum Kind {
        /** An edit in a live dialog. */
        LIVE,
        /** Apply in a staged dialog: all edits, or none. */
        APPLY,
        RESET,
        PRESET,
        /** Undo or redo, which is not itself a step. */
        REPLAY
    }

    public EditCause(Kind kind, String label) {
        this(kind, label, new Object());
    }
}
