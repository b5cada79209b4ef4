package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.workspace.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A dialog's window: its filter, its rows, Apply and Revert, and its status line. */
final class DialogView {
    private static final int MIN_LINES_TO_FILTER = 16;

    private final Ui ui;
    private final DialogModel dialog;
    private final Window window;
    private final RowsView rows;
    private final FilterBox filter;
    private final ApplyBar applyBar;
    private final Runnable content = this::content;
    private float width;
    private boolean filtered;

    DialogView(Ui ui, DialogModel dialog, Function<RowNode, RowsView> views) {
        this.ui = ui;
        this.dialog = dialog;
        Window.Kind kind = ui.workspace().isHome(dialog) ? Window.Kind.PANEL : Window.Kind.DIALOG;
        window = new Window(ui, kind, dialog.parent() == null ? dialog.key() : null);
        rows = views.apply(dialog.root());
        filter = new FilterBox(ui, dialog, views);
        applyBar = new ApplyBar(ui, dialog);
    }

    DialogModel dialog() {
        return dialog;
    }

    void draw() {
        if (width == 0) {
            width = rows.preferredWidth();
        }
        if (dialog.takeRaised()) {
            window.raise();
        }
        List<RowNode> wanted = dialog.takeRowToReveal();
        if (wanted != null) {
            filter.clear();
            rows.reveal(wanted);
        }
        filter.search();
        float height = rows.measure();
        filtered |= rows.lines() >= MIN_LINES_TO_FILTER;
        window.draw(dialog.title(), width, height + ui.theme.line() * (extraLines() + (filtered ? 1 : 0)), content);
        applyBar.drawErrors();

        if (window.wasCloseClicked()) {
            close(true);
        } else if (window.wasEscaped()) {
            close(false);
        }
    }

    private RowsView shown() {
        return Objects.requireNonNullElse(filter.matches(), rows);
    }

    private String status() {
        return !filter.note().isEmpty()
                ? filter.note()
                : dialog.isDetached() ? "No longer where it was opened from." : dialog.statusLine();
    }

    private int extraLines() {
        return (dialog.isStaged() ? 1 : 0) + (status().isEmpty() ? 0 : 1);
    }

    private void content() {
        float line = ui.theme.line();
        float x = window.left();
        float top = window.top();
        float footer = top + window.innerHeight() + ui.theme.gap() - extraLines() * line;
        String status = status();
        if (filtered) {
            filter.draw(x, top, window.innerWidth());
            top += line;
        }
        RowsView shown = shown();
        if (shown != rows) {
            shown.measure();
        }
        shown.draw(x, top, window.innerWidth(), footer - ui.theme.gap() - top);
        if (dialog.isStaged()) {
            applyBar.draw(x, footer + ui.theme.px(3), window.innerWidth(), window.isFocused());
            footer += line;
        }
        if (!status.isEmpty()) {
            ui.text.fitted(status, x + ui.theme.px(2), footer + ui.theme.px(3), window.innerWidth(), Theme.DIM);
        }
    }

    /** If there are pending edits, Escape leaves the dialog open and the close button asks first. */
    private void close(boolean byButton) {
        Workspace workspace = ui.workspace();
        int pending = dialog.withSubDialogs().stream()
                .mapToInt(each -> each.pendingEdits().pendingCount())
                .sum();
        String edits = Texts.count(pending, "pending edit", "pending edits");
        if (pending == 0) {
            ui.later(dialog::closeByUser);
        } else if (byButton) {
            workspace
                    .boxes()
                    .ifConfirmed(
                            "Close " + Texts.quote(dialog.title()) + " and drop " + edits + "?", dialog::closeByUser);
        } else {
            String holders = dialog.withSubDialogs().stream()
                    .filter(each -> each.pendingEdits().pendingCount() > 0)
                    .map(DialogModel::title)
                    .collect(Collectors.joining(", "));
            ui.notice("First apply or revert " + edits + " in " + holders);
        }
    }
}
