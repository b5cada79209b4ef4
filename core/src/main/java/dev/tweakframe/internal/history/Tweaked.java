package dev.tweakframe.internal.history;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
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
    /** The edits that take the tweak back and make it again, while its dialog is not released. */
    public record Live(Edit undo, Edit redo) {}

    static String caption(Node row) {
        DialogModel dialog = DialogModel.of(row);
        String caption = dialog.parent() == null ? Paths.caption(row) : row.path();
        return caption.isEmpty() ? row.label() : caption;
    }

    /** Whether a preset can hold it. */
    public boolean isSavable() {
        return !secret && Steps.isLasting(path);
    }

    Tweaked released() {
        return new Tweaked(key, path, caption, original, value, originalText, valueText, java, secret, null);
    }
}
