package dev.tweakframe.internal.dialog;

import org.jspecify.annotations.Nullable;

/**
 * Why edits are made.
 *
 * @param label what to call them in the history; null to name them after the field
 * @param gesture edits with the same gesture are one entry of the history
 */
public record EditCause(Kind kind, @Nullable String label, Object gesture) {
    public enum Kind {
        /** An edit in a live dialog. */
        LIVE,
        /** Apply in a staged dialog: all edits, or none. */
        APPLY,
        RESET,
        PRESET,
        /** Undo or redo. */
        REPLAY,
        /** A tweak or a loaded value is given to the object that its path has come to lead to. */
        FOLLOW,
        /** A pooled object gets back the value that it had before it was tweaked. */
        RESTORE;

        /** Whether the field must end with exactly the edit's value, whatever its setter makes of that. */
        boolean isExact() {
            return this != LIVE && this != APPLY;
        }

        /** Whether the edits put back earlier values. Those need not be ones that a validator or a setter would accept. */
        public boolean putsBack() {
            return this == RESET || this == REPLAY || this == RESTORE;
        }

        /** Whether an edit makes its field a tweak even if the field has the value already. */
        public boolean isLoaded() {
            return this == PRESET || this == FOLLOW;
        }

        /** Whether the edits make an entry in the undo history. */
        public boolean isUndoable() {
            return this != REPLAY && this != FOLLOW && this != RESTORE;
        }
    }

    public EditCause(Kind kind, String label) {
        this(kind, label, new Object());
    }
}
