package dev.tweakframe.internal.search;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.CollectedRows;
import dev.tweakframe.internal.tree.RowNode;
import java.util.List;

/** The rows of one dialog that match its filter, as far as the search has got. */
public final class FilterResults {
    private static final int MAX_ROWS = 200;

    private final RowNode root = CollectedRows.standalone();
    private final RowSearch search;

    public FilterResults(String typed, DialogModel dialog) {
        CollectedRows collected = (CollectedRows) root.control();
        search = new RowSearch(new Query(typed), List.of(dialog), (row, caption, score) -> {
            if (score <= Query.LITERAL) {
                collected.add(row, caption);
            }
            return collected.count() < MAX_ROWS;
        });
    }

    /** The row whose children are the matches. */
    public RowNode root() {
        return root;
    }

    /** Searches on for about so long. */
    public void search(long nanos) {
        search.run(nanos);
    }

    /** What the user should know about the search; else empty. */
    public String note() {
        return search.isDone() ? search.limit() : "Searching...";
    }
}
