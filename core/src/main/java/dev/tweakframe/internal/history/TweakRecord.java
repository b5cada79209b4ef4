package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.ValueControl;
import org.jspecify.annotations.Nullable;

/**
 * A field that the user has changed. All but {@code live} is plain data, so a tweak outlives its dialog without keeping
 * any of the program's objects.
 *
 * @param original the plain value before the first tweak
 * @param value the plain value after the latest
 * @param java the statements that make the change
 * @param secret whether it must stay out of presets and the clipboard
 */
public record TweakRecord(
        String key,
        String path,
        String caption,
        @Nullable Object original,
        @Nullable Object value,
        String originalText,
        String valueText,
        String java,
        boolean secret,
        @Nullable Live live) {
    private static final int MAX_TEXT_LENGTH = 200;

    /** The edits that take the tweak back and make it again, while its dialog is not released. */
    public record Live(Edit undo, Edit redo) {
        public Place place() {
            return redo.target().place();
        }

        Live aimedAt(EditTarget target) {
            return new Live(new Edit(target, undo.value(), undo.ignoresLimits()), new Edit(target, redo.value()));
        }
    }

    static TweakRecord of(
            Live live, ValueControl control, @Nullable Object original, @Nullable Object value, String java) {
        RowNode row = live.redo.row();
        return new TweakRecord(
                DialogModel.of(row).topDialog().key(),
                row.path(),
                caption(row),
                control.toPresetValue(original),
                control.toPresetValue(value),
                Texts.cut(control.format(original), MAX_TEXT_LENGTH),
                Texts.cut(control.format(value), MAX_TEXT_LENGTH),
                java,
                control.isSecret(),
                live);
    }

    static String caption(RowNode row) {
        DialogModel dialog = DialogModel.of(row);
        String caption = dialog.parent() == null ? RowPaths.caption(row) : row.path();
        return caption.isEmpty() ? row.label() : caption;
    }

    /** Whether a preset can hold it. */
    public boolean isSavable() {
        return !secret && PathSyntax.isLasting(path);
    }

    /** Whether it was made in a dialog, and can still be taken back there. */
    public boolean livesIn(DialogModel topDialog) {
        return live != null && live.redo.dialog().topDialog() == topDialog;
    }

    public TweakRecord with(@Nullable Live live) {
        return new TweakRecord(key, path, caption, original, value, originalText, valueText, java, secret, live);
    }

    TweakRecord withJava(String java) {
        return new TweakRecord(key, path, caption, original, value, originalText, valueText, java, secret, live);
    }

    /** This tweak once its path has led to another object, which was tweaked too. */
    TweakRecord displaced() {
        String comment = JavaStatements.comment(caption, valueText, "another object has its place now");
        return new TweakRecord(
                key,
                path,
                caption + " (an earlier one)",
                original,
                value,
                originalText,
                valueText,
                comment,
                secret,
                live);
    }
}
