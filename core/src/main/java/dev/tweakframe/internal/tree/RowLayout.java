package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.FieldDefinition;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that fall on a range of lines. Its cost grows with the rows that are open or on screen, and with
 * nothing else. Lines are counted in longs, because a float runs out of digits at about 700,000 rows.
 */
public final class RowLayout {
    /** Draws rows, and so knows how high each is. */
    public interface Visitor {
        /**
         * Takes one visible row.
         *
         * @param node the row, freshly read; null for one that is still being looked for
         * @return how many lines it takes
         */
        int visit(@Nullable RowNode node, int depth, long line);
    }

    private static final AtomicInteger PASSES = new AtomicInteger();

    private int pass;

    /** Reads the rows that are open, and counts the lines of the whole tree. */
    public long measure(RowNode root) {
        pass = PASSES.incrementAndGet();
        return span(root);
    }

    private int span(RowNode node) {
        if (!node.isShown()) {
            node.span = 0;
            return 0;
        }
        if (node.isOpen() || node.declared().kind() == FieldDefinition.Kind.LINE) {
            refresh(node);
        }
        long lines = node.control() instanceof SameLineGroup line && !line.hasShownCell() ? 0 : ownLines(node);
        Branch branch = opened(node);
        if (branch != null) {
            lines += branch.count();
            for (int i = 0; i < branch.irregular.size(); i++) {
                lines += span(branch.irregular.get(i)) - 1;
            }
        }
        node.span = (int) Math.min(lines, Integer.MAX_VALUE);
        return node.span;
    }

    /** A dialog's top and a tab's group have no heading, since the title bar and the tab are that. */
    private static boolean isHeadless(RowNode node) {
        RowNode parent = node.enclosing();
        boolean bare = parent == null || (parent.control() instanceof Tabs tabs && tabs.holds(node));
        return bare
                && node.failure() == null
                && (node.control() instanceof Group || node.control() instanceof CollectedRows);
    }

    private static int ownLines(RowNode node) {
        return isHeadless(node) ? 0 : node.lines;
    }

    private static @Nullable Branch opened(RowNode node) {
        return node.isOpen() && node.failure() == null ? node.branch() : null;
    }

    private void refresh(RowNode node) {
        if (node.refreshedIn != pass) {
            node.refreshedIn = pass;
            node.refresh();
        }
    }

    /** Visits the rows that touch the lines from {@code first} up to {@code end}, as last measured. */
    public void visit(RowNode root, long first, long end, Visitor visitor) {
        visit(root, 0, 0, first, end, visitor);
    }

    private long visit(RowNode node, int depth, long start, long first, long end, Visitor visitor) {
        // A row that the visitor opens shows its children from the next frame on, when they have been measured.
        Branch branch = opened(node);
        boolean headless = isHeadless(node);
        if (!headless && start + node.lines > first) {
            refresh(node);
            node.lines = visitor.visit(node, depth, start);
        }
        long line = start + ownLines(node);
        if (branch == null || node.refreshedIn != pass) {
            return line;
        }
        int inner = headless || branch instanceof Tabs ? depth : depth + 1;
        int index = 0;
        for (int i = 0; i < branch.irregular.size() && line < first; i++) {
            RowNode next = branch.irregular.get(i);
            if (line + (next.index - index) + next.span > first) {
                int skipped = (int) Math.min(next.index - index, first - line);
                return visitChildren(branch, index + skipped, inner, line + skipped, first, end, visitor);
            }
            line += (next.index - index) + next.span;
            index = next.index + 1;
        }
        int skipped = (int) Math.max(0, Math.min(branch.count() - index, first - line));
        return visitChildren(branch, index + skipped, inner, line + skipped, first, end, visitor);
    }

    private long visitChildren(Branch branch, int from, int depth, long start, long first, long end, Visitor visitor) {
        long line = start;
        for (int index = from; index < branch.count() && line < end; index++) {
            RowNode child = branch.child(index);
            if (child == null) {
                line += visitor.visit(null, depth, line);
            } else if (child.span > 0) {
                boolean wasIrregular = child.isIrregular();
                line = visit(child, depth, line, first, end, visitor);
                if (wasIrregular != child.isIrregular()) {
                    child.span = child.lines;
                    branch.note(child);
                }
            }
        }
        return line;
    }

    /** The line on which a row starts, as last measured. The rows above it in its path must be open. */
    public static long lineOf(RowNode node) {
        RowNode parent = node.enclosing();
        return parent == null ? 0 : lineOf(parent, node.index);
    }

    /** The line of a row's child, which need not have been made. */
    public static long lineOf(RowNode parent, int index) {
        Branch branch = parent.branch();
        if (branch == null || branch instanceof SameLineGroup) {
            return lineOf(parent);
        }
        long line = lineOf(parent) + ownLines(parent) + index;
        for (RowNode sibling : branch.irregular) {
            line += sibling.index < index ? sibling.span - 1 : 0;
        }
        return line;
    }
}
