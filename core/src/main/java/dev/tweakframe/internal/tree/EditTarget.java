package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Setter;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.TupleControl;
import dev.tweakframe.internal.value.ValueControl;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an edit is aimed at, fixed when the edit begins. The row follows the program's data; the target stays with the
 * object that the row showed at that moment.
 */
public final class EditTarget {
    /**
     * An inspected object on the way to the edited value, and its member through which the way goes on.
     *
     * @param object held weakly, so that an edit of one enemy does not keep a finished level alive
     * @param isDirect whether the member holds the edited value, or the owner before this one, with no container between
     */
    public record Owner(WeakReference<Object> object, Field member, boolean isDirect) {
        public @Nullable Setter setter() {
            Object owner = object.get();
            return owner == null ? null : Setter.of(owner, member);
        }
    }

    private final RowNode row;
    private final RowNode pinned;

    // The row whose slot is pinned. It is the edited row, unless an editor made that as one part of a value, such as a
    // row of a matrix.
    private final RowNode anchor;
    private final Slot pinnedAnchor;
    private final Place place;
    private final List<Owner> owners;
    private volatile boolean written;

    private EditTarget(RowNode row, RowNode pinned, RowNode anchor, Slot pinnedAnchor) {
        this.row = row;
        this.pinned = pinned;
        this.anchor = anchor;
        this.pinnedAnchor = pinnedAnchor;
        place = Place.of(pinnedAnchor);
        owners = ownersOf(anchor);
    }

    private static List<Owner> ownersOf(RowNode anchor) {
        List<Owner> owners = new ArrayList<>();
        boolean direct = true;
        for (RowNode each = anchor; each != null; each = each.parent()) {
            Field member = each.declared().attributes().get(Attribute.MEMBER);
            Slot slot = each.declared().slot();
            // A record is replaced as a whole, so the owner of its components is the object that holds the record.
            if (member != null && !(slot instanceof RecordComponentSlot)) {
                owners.add(new Owner(new WeakReference<>(slot.holder()), member, direct));
                direct = true;
            } else if (member == null && each.declared().kind() == FieldDefinition.Kind.VALUE && !each.isRoot()) {
                direct = false;
            }
        }
        return owners;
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

    /** The pinned control of a row with a value. Throws a {@link Refusal} if the row had none when it was pinned. */
    public ValueControl control() {
        if (pinned.control() instanceof ValueControl value) {
            return value;
        }
        throw Refusal.gone();
    }

    /** What the pinned field says about an attribute. */
    public <V> @Nullable V attribute(Attribute<V> attribute) {
        return pinned.definition().attributes().get(attribute);
    }

    /** The inspected objects that lead to the value, the nearest first. */
    public List<Owner> owners() {
        return owners;
    }

    /** Whether an earlier edit of the same gesture has gone through a setter. */
    public boolean hasBeenWritten() {
        return written;
    }

    public void markWritten() {
        written = true;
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

    /** Whether the row now shows another object, or another kind of value, than when the edit began. */
    public boolean isGone() {
        anchor.refreshFromRoot();
        try {
            return !anchor.declared().slot().isAt(pinnedAnchor)
                    || (anchor == row && !areAlike(row.control(), pinned.control()));
        } catch (RuntimeException changedMeanwhile) {
            return true;
        }
    }

    private static boolean areAlike(Control a, Control b) {
        return a.getClass() == b.getClass()
                && !(a instanceof TupleControl<?> first
                        && b instanceof TupleControl<?> second
                        && first.parts().size() != second.parts().size());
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
