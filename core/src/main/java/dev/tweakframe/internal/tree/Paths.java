package dev.tweakframe.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Ways up and down a dialog's rows. */
public final class Paths {
    private Paths() {}

    /** The root of the dialog that a row is in. */
    public static Node top(Node node) {
        Node top = node;
        for (Node above = node; above != null; above = above.enclosing()) {
            top = above;
        }
        return top;
    }

    /** How many rows lead to this one in its dialog. */
    public static int depth(Node node) {
        int depth = 0;
        for (Node above = node.enclosing(); above != null; above = above.enclosing()) {
            depth++;
        }
        return depth;
    }

    public static boolean isAbove(Node ancestor, Node node) {
        Node parent = node.enclosing();
        return parent != null && (parent == ancestor || isAbove(ancestor, parent));
    }

    /** The path from a row down to one of its descendants. */
    public static String below(Node ancestor, Node node) {
        String path = node.path().substring(ancestor.path().length());
        return !ancestor.path().isEmpty() && path.startsWith(".") ? path.substring(1) : path;
    }

    /** The labels that lead to a row, for people to read. */
    public static String caption(Node node) {
        Node parent = node.enclosing();
        return parent == null ? "" : caption(caption(parent), node);
    }

    /** A row's caption, given that of the row above. */
    public static String caption(String above, Node node) {
        if (node.declared().step().isEmpty() && !node.declared().children().isEmpty()) {
            return above;
        }
        if (node.declared().step().startsWith("[") && node.declared().step().length() > 2) {
            return above + (node.label().startsWith("[") ? node.label() : "[" + node.label() + "]");
        }
        return above.isEmpty() ? node.label() : above + "." + node.label();
    }

    /** The rows from the top of a dialog down to a row, without the top. */
    public static List<Node> chain(Node node) {
        Deque<Node> chain = new ArrayDeque<>();
        for (Node each = node; each != null && !each.isRoot(); each = each.enclosing()) {
            chain.push(each);
        }
        return List.copyOf(chain);
    }

    /** The fields of a spec list, at any depth of groups. It reads none of their values. */
    public static void forEachField(Node group, Consumer<Node> action) {
        if (group.refresh().control() instanceof Group fields) {
            for (Node child : fields.children()) {
                if (child.declared().children().isEmpty()) {
                    action.accept(child);
                } else {
                    forEachField(child, action);
                }
            }
        }
    }
}
