package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.fault.Refusal;

/** A change that was made, and that can be taken back and made again. */
public sealed interface AppliedChange permits ValueChange, SavedChange, AppliedChange.OfStructure {
    /** Throws a {@link Refusal} if what was changed can no longer be reached. */
    Edit undo(Dialogs dialogs);

    /** Throws a {@link Refusal} if what was changed can no longer be reached. */
    Edit redo(Dialogs dialogs);

    /** Such as {@code World › player.speed: 4 to 5}. */
    String describe();

    /** A change of structure, with the edit that reverses it. */
    record OfStructure(Edit.Restructure made, Edit.Restructure reverse) implements AppliedChange {
        @Override
        public Edit undo(Dialogs dialogs) {
            return reverse;
        }

        @Override
        public Edit redo(Dialogs dialogs) {
            return made;
        }

        @Override
        public String describe() {
            return made.dialog().topDialog().title() + " › " + DialogModel.captionOf(made.row()) + ": "
                    + made.change().describe();
        }
    }
}
