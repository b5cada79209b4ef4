package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.FieldDefinition;
import org.jspecify.annotations.Nullable;

/**
 * What an edit is aimed at, fixed when the edit begins. The row follows the program's data; the target stays with the
 * object that the row showed at that moment.
 */
public final class EditTarget {
    private final RowNode row;
    private final RowNode pinned;

    // The row whose slot tells what is edited. It is the row itself, unless an editor made that as a part of a value.
    private final RowNode anchor;
    private final Slot pinnedAnchor;
    private final Place place;

    private EditTarget(RowNode row, RowNode pinned, RowNode anchor, Slot pinnedAnchor) {
        this.row = row;
        this.pinned = pinned;
        this.anchor = anchor;
        this.pinnedAnchor = pinnedAnchor;
        place = Place.of(pinnedAnchor);
    }

    /** Fixes what a row shows now. Throws a {@link Refusal} if that is already gone. */
    public static EditTarget of(RowNode row) {
        RowNode anchor = anchorOf(row);
        RowNode pinnedAnchor;
        try {
            pinnedAnchor = anchor.detachedCopy(anchor.declared().pinned(), anchor.index());
        } catch (RuntimeException changedMeanwhile) {
            throw Refusal.gone();
        }
        RowNode pinned = new PathResolver(pinnedAnchor).find(RowPaths.below(anchor, row));
        if (pinned == null
                || pinned.failure() != null
                || pinned.control().getClass() != row.control().getClass()) {
            throw Refusal.gone();
        }
        return new EditTarget(row, pinned, anchor, pinnedAnchor.declared().slot());
    }

    private static RowNode anchorOf(RowNode row) {
        RowNode above = row.enclosing();
        while (above != null && above.declared().kind() != FieldDefinition.Kind.VALUE) {
            above = above.enclosing();
        }
        return above != null && above.definition().kind() != FieldDefinition.Kind.VALUE ? anchorOf(above) : row;
    }

    /** The row as it is shown, for its label, path and dialog. */
    public RowNode row() {
        return row;
    }

    /** The row as it was pinned, for its slot and its rules. */
    public RowNode pinned() {
        return pinned;
    }

    /** The path of the outermost record that is copied to write this row; null if it is no record's component. */
    public @Nullable String recordPath() {
        RowNode top = row;
        for (RowNode above = row.parent();
                above != null && (top.isRoot() || top.declared().slot() instanceof RecordComponentSlot);
                above = above.parent()) {
            top = above;
        }
        return row.declared().slot() instanceof RecordComponentSlot ? top.path() : null;
    }

    /** Whether the row has moved on to something else. */
    public boolean isGone() {
        anchor.refreshFromRoot();
        try {
            return !anchor.declared().slot().isAt(pinnedAnchor);
        } catch (RuntimeException changedMeanwhile) {
            return true;
        }
    }

    /** Where the edited value lives. */
    public Place place() {
        return anchor == row ? place : new Place(place, RowPaths.below(anchor, row));
    }

    /** Whether a row shows the same object's value. */
    public boolean belongsTo(RowNode other) {
        Slot slot = other.declared().slot();
        return row.path().equals(other.path())
                && (anchor != row || slot instanceof RecordComponentSlot || slot.holder() == pinnedAnchor.holder());
    }
}
