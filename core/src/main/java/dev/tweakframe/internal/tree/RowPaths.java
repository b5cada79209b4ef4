package dev.tweakframe.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Ways up and down a dialog's rows. */
public final class RowPaths {
    private RowPaths() {}

    /** The root of the dialog that a row is in. */
    public static RowNode top(RowNode node) {
        RowNode top = node;
        for (RowNode above = node; above != null; above = above.enclosing()) {
            top = above;
        }
        return top;
    }

    /** The path from a row down to one of its descendants. */
    public static String below(RowNode ancestor, RowNode node) {
        String path = node.path().substring(ancestor.path().length());
        return !ancestor.path().isEmpty() && path.startsWith(".") ? path.substring(1) : path;
    }

    /** The labels that lead to a row, for people to read. */
    public static String caption(RowNode node) {
        RowNode parent = node.enclosing();
        return parent == null ? "" : caption(caption(parent), node);
    }

    /** A row's caption, given that of the row above. */
    public static String caption(String above, RowNode node) {
        if (node.declared().segment().isEmpty() && !node.declared().children().isEmpty()) {
            return above;
        }
        String label = node.declared().label();
        if (node.declared().segment().startsWith("[")
                && node.declared().segment().length() > 2) {
            return above + (label.startsWith("[") ? label : "[" + label + "]");
        }
        return above.isEmpty() ? label : above + "." + label;
    }

    /** The rows from the top of a dialog down to a row, without the top. */
    public static List<RowNode> chain(RowNode node) {
        Deque<RowNode> chain = new ArrayDeque<>();
        for (RowNode each = node; each != null && !each.isRoot(); each = each.enclosing()) {
            chain.push(each);
        }
        return List.copyOf(chain);
    }

    /** The fields of a spec list, at any depth of groups. It reads none of their values. */
    public static void forEachField(RowNode group, Consumer<RowNode> action) {
        if (group.refresh().control() instanceof Group fields) {
            for (RowNode child : fields.children()) {
                if (child.declared().children().isEmpty()) {
                    action.accept(child);
                } else {
                    forEachField(child, action);
                }
            }
        }
    }
}
