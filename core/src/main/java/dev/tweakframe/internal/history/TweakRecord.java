package dev.tweakframe.internal.history;

import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.SavedChange;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.spec.PathSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A field that the user has changed, from before its first edit to after its latest.
 *
 * @param live the same change with its target; null while its dialog is released or its path leads nowhere
 * @param java the statements that make the change
 * @param tracking shared by all records of the same tweak, as it is edited further
 */
public record TweakRecord(SavedChange saved, @Nullable ValueChange live, String java, TweakTracking tracking) {

    public Address address() {
        return saved.address();
    }

    /** Such as {@code World › player.speed}. */
    public String name() {
        return address().dialog() + " › " + saved.caption() + (tracking.isDisplaced() ? " (an earlier one)" : "");
    }

    /** Whether a preset can hold it. */
    public boolean isSavable() {
        return !saved.secret() && PathSyntax.isLasting(address().path());
    }

    /** Whether it was made in a dialog, and still refers to that dialog's rows. */
    public boolean livesIn(DialogModel topDialog) {
        return live != null && live.isIn(topDialog);
    }

    public TweakRecord with(@Nullable ValueChange live) {
        return new TweakRecord(saved, live, java, tracking);
    }

    /** This tweak once its object has gone back to a pool. If that object comes to the path again, it counts as a new one. */
    TweakRecord withoutObject() {
        return new TweakRecord(saved.forAnyHolder(), null, java, tracking);
    }

    TweakRecord withJava(String java) {
        return new TweakRecord(saved, live, java, tracking);
    }

    /** This tweak once its path has led to another object, which was tweaked too. */
    TweakRecord displaced() {
        tracking.markDisplaced();
        return withJava(
                JavaStatements.comment(saved.caption(), saved.after().text(), "another object has its place now"));
    }
}
