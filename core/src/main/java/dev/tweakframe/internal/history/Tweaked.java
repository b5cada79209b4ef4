package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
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
public record Tweaked(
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
    private static final int LONGEST_TEXT = 200;

    /** The edits that take the tweak back and make it again, while its dialog is not released. */
    public record Live(Edit undo, Edit redo) {
        public Place place() {
            return redo.target().place();
        }

        Live aimedAt(Target target) {
            return new Live(new Edit(target, undo.value(), undo.exempt()), new Edit(target, redo.value()));
        }
    }

    static Tweaked of(Live live, Value control, @Nullable Object original, @Nullable Object value, String java) {
        Node row = live.redo.row();
        return new Tweaked(
                DialogModel.of(row).family().key(),
                row.path(),
                caption(row),
                control.plain(original),
                control.plain(value),
                Texts.cut(control.format(original), LONGEST_TEXT),
                Texts.cut(control.format(value), LONGEST_TEXT),
                java,
                control.isSecret(),
                live);
    }

    static String caption(Node row) {
        DialogModel dialog = DialogModel.of(row);
        String caption = dialog.parent() == null ? Paths.caption(row) : row.path();
        return caption.isEmpty() ? row.label() : caption;
    }

    /** Whether a preset can hold it. */
    public boolean isSavable() {
        return !secret && Steps.isLasting(path);
    }

    /** Whether it was made in a dialog, and can still be taken back there. */
    public boolean livesIn(DialogModel family) {
        return live != null && live.redo.dialog().family() == family;
    }

    public Tweaked with(@Nullable Live live) {
        return new Tweaked(key, path, caption, original, value, originalText, valueText, java, secret, live);
    }

    Tweaked withJava(String java) {
        return new Tweaked(key, path, caption, original, value, originalText, valueText, java, secret, live);
    }

    /** This tweak once its path has led to another object, which was tweaked too. */
    Tweaked displaced() {
        String comment = JavaSource.comment(caption, valueText, "another object has its place now");
        return new Tweaked(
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
