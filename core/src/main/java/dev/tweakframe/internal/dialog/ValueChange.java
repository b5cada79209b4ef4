package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of one field before and after one or more edits. The undo history, the tweaks and the edits that outlast a
 * rewind all keep this record. Values are in the form of the field's {@link ValueControl}: for a vector, {@code before}
 * and {@code after} hold null for each component that was not edited.
 *
 * @param whole the value after the edits, with all its components
 * @param beforeBreaksLimits whether the program had a value there that the user could not have entered
 */
public record ValueChange(
        EditTarget target,
        @Nullable Object before,
        @Nullable Object after,
        @Nullable Object whole,
        boolean beforeBreaksLimits)
        implements AppliedChange {

    public ValueControl control() {
        return target.control();
    }

    public RowNode row() {
        return target.row();
    }

    public Place place() {
        return target.place();
    }

    public boolean isIn(DialogModel topDialog) {
        return DialogModel.of(row()).topDialog() == topDialog;
    }

    /** Whether the field has the value that it had before. */
    public boolean isEmpty() {
        return control().same(wholeBefore(), whole);
    }

    private @Nullable Object wholeBefore() {
        return control().merge(whole, before);
    }

    /** This change and a later one of the same place, as one. */
    public ValueChange then(ValueChange later) {
        ValueControl control = later.control();
        return new ValueChange(
                later.target,
                control.merge(later.before, before),
                control.merge(after, later.after),
                later.whole,
                beforeBreaksLimits);
    }

    /** This change without the components of a vector that are back at their first value. */
    public ValueChange withoutUnchangedParts() {
        if (!(control() instanceof VectorControl vector) || !vector.hasIndependentParts()) {
            return this;
        }
        return new ValueChange(
                target, vector.differing(before, after), vector.differing(after, before), whole, beforeBreaksLimits);
    }

    public ValueChange movedTo(EditTarget other) {
        return new ValueChange(other, before, after, whole, beforeBreaksLimits);
    }

    @Override
    public Edit.SetValue undo(Dialogs dialogs) {
        return new Edit.SetValue(target, before, beforeBreaksLimits);
    }

    @Override
    public Edit.SetValue redo(Dialogs dialogs) {
        // A setter may have turned a value within the limits into one outside them.
        return new Edit.SetValue(target, after, true);
    }

    @Override
    public String describe() {
        return saved().describe();
    }

    /** This change as plain data. */
    public SavedChange saved() {
        ValueControl control = control();
        return new SavedChange(
                Address.of(row()),
                DialogModel.of(row()).topDialog().title(),
                DialogModel.captionOf(row()),
                SavedChange.Value.of(control, before, wholeBefore()),
                SavedChange.Value.of(control, after, whole),
                control instanceof VectorControl vector && vector.hasIndependentParts()
                        ? vector.partSegments()
                        : List.of(),
                control.isSecret(),
                new WeakReference<>(place().outermostHolder()));
    }
}
