package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.EditTarget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One use of the text entry on a row. It turns the text into an edit when the typing ends. */
final class TypedEdit implements TextEntry.Listener {
    private final Ui ui;
    private final EditGestures gestures;
    private final EditTarget target;
    private final DialogModel dialog;
    private final Function<String, @Nullable Object> parse;
    private boolean incremented;

    TypedEdit(Ui ui, EditGestures gestures, EditTarget target, Function<String, @Nullable Object> parse) {
        this.ui = ui;
        this.gestures = gestures;
        this.target = target;
        this.parse = parse;
        dialog = DialogModel.of(target.row());
    }

    /** Applies at once the text that Up or Down has led to, if any, and returns it. Escape takes that back. */
    @Nullable
    String incremented(@Nullable String text) {
        if (text != null) {
            incremented = true;
            propose(text);
        }
        return text;
    }

    @Override
    public boolean isGone() {
        return target.isGone() || !dialog.topDialog().isAlive();
    }

    @Override
    public void ended(@Nullable String text, TextEntry.Exit exit) {
        if (exit == TextEntry.Exit.ESCAPE && incremented) {
            gestures.cancel(target);
        }
        if (text != null) {
            propose(text);
        } else if (!dialog.isStaged()) {
            ui.later(() -> dialog.pendingEdits().forgetProblem(target.row().path()));
        }
        if (dialog.isStaged() && exit == TextEntry.Exit.ENTER) {
            ui.later(dialog.pendingEdits()::apply);
        }
    }

    private void propose(String text) {
        gestures.propose(target, text, () -> parse.apply(text));
    }
}
