package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.search.FilterResults;
import dev.tweakframe.internal.tree.RowNode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The box at the top of a long dialog. While it holds text, the rows that match take the place of the dialog's own. */
final class FilterBox {

    private static final long NANOS_PER_FRAME = 1_500_000;

    private final Ui ui;
    private final DialogModel dialog;
    private final Function<RowNode, RowsView> views;
    private final TextBox box;
    private final int clearId = Ui.newId();
    private @Nullable FilterResults results;
    private @Nullable RowsView matches;

    FilterBox(Ui ui, DialogModel dialog, Function<RowNode, RowsView> views) {
        this.ui = ui;
        this.dialog = dialog;
        this.views = views;
        box = new TextBox(ui, "Filter");
    }

    /** The rows that match, or null while nothing is typed. */
    @Nullable
    RowsView matches() {
        return matches;
    }

    /** What the user should know about the search; else empty. */
    String note() {
        return results == null ? "" : results.note();
    }

    void clear() {
        box.set("");
        results = null;
        matches = null;
    }

    void draw(float x, float y, float width) {
        float button = matches == null ? 0 : ui.theme.frame();
        if (box.draw(x, y, width - button)) {
            start();
        }
        if (box.wasEscaped()
                || (button > 0 && ui.painter.iconButton(clearId, Icon.CROSS, x + width - button, y, false, "Clear"))) {
            clear();
        }
    }

    void search() {
        if (results != null) {
            results.search(NANOS_PER_FRAME);
        }
    }

    private void start() {
        if (box.text().isBlank()) {
            results = null;
            matches = null;
            return;
        }
        results = new FilterResults(box.text(), dialog);
        matches = views.apply(results.root());
    }
}
