package dev.tweakframe.internal.tree;

import java.util.List;

/** Opens the rows that lead to one, a level per frame, since a map or a set may first have to be iterated. */
public final class RowRevealer {
    private static final int MAX_FRAMES = 600;

    private final RowNode root;
    private List<RowNode> chain = List.of();
    private RowNode reached;
    private int level;
    private int framesLeft;

    public RowRevealer(RowNode root) {
        this.root = root;
        reached = root;
    }

    /** {@code chain} may hold rows that a search has made. The same rows in the tree are found by their indexes. */
    public void start(List<RowNode> chain) {
        this.chain = chain;
        reached = root;
        level = 0;
        framesLeft = MAX_FRAMES;
    }

    public boolean isUnderWay() {
        return framesLeft > 0;
    }

    /** Goes one level on. Returns the line to scroll to, or -1. */
    public long advance() {
        if (framesLeft == 0) {
            return -1;
        }
        framesLeft--;
        Branch branch = reached.branch();
        int index = level < chain.size() ? chain.get(level).index() : -1;
        if (branch == null || index < 0 || index >= branch.count()) {
            long line = RowLayout.lineOf(reached);
            start(List.of());
            framesLeft = 0;
            return line;
        }
        RowNode child = branch.child(index);
        if (branch instanceof Tabs tabs) {
            tabs.select(index);
        }
        long line = RowLayout.lineOf(reached, index);
        if (child != null) {
            level++;
            reached = child.refresh();
            if (level < chain.size() && !(child.control() instanceof SameLineGroup)) {
                child.setOpen(true);
            }
        }
        return child == null ? line : -1;
    }
}
