package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.kit.Icon;
import dev.tweakframe.imgui.internal.kit.TextBox;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.search.Query;
import dev.tweakframe.internal.search.Search;
import dev.tweakframe.internal.tree.Gallery;
import dev.tweakframe.internal.tree.Node;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The box at the top of a long dialog. While it holds text, the rows that match take the place of the dialog's own. */
final class Filter {
    private static final int MOST_ROWS = 200;
    private static final long NANOS_PER_FRAME = 1_500_000;

    private final Ui ui;
    private final DialogModel dialog;
    private final Function<Node, RowsView> views;
    private final TextBox box;
    private final int clearId = Ui.newId();
    private @Nullable Search search;
    private @Nullable RowsView matches;

    Filter(Ui ui, DialogModel dialog, Function<Node, RowsView> views) {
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
        return search == null ? "" : search.isDone() ? search.limit() : "Searching...";
    }

    void clear() {
        box.set("");
        search = null;
        matches = null;
    }

    void draw(float x, float y, float width) {
        float button = matches == null ? 0 : ui.theme.frame();
        if (box.draw(x, y, width - button)) {
            start();
        }
        if (box.wasEscaped()
                || (button > 0 && ui.pen.iconButton(clearId, Icon.CROSS, x + width - button, y, false, "Clear"))) {
            clear();
        }
    }

    void search() {
        if (search != null) {
            search.run(NANOS_PER_FRAME);
        }
    }

    private void start() {
        if (box.text().isBlank()) {
            search = null;
            matches = null;
            return;
        }
        Node root = Gallery.standalone();
        Gallery gallery = (Gallery) root.control();
        matches = views.apply(root);
        search = new Search(new Query(box.text()), List.of(dialog), (row, caption, score) -> {
            if (score <= Query.LITERAL) {
                gallery.add(row, caption);
            }
            return gallery.count() < MOST_ROWS;
        });
    }
}
