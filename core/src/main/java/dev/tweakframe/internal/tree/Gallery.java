package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows from anywhere in any dialog, shown side by side: the favourites, or what a filter has found. */
public final class Gallery extends Branch {
    private static final int FRAMES_BETWEEN_LOOKUPS = 30;

    /** A row of some dialog, known by its path, which finds it again after its parent has become something else. */
    private static final class Exhibit {
        final Node top;
        final String path;
        final String label;
        Node row;
        int lineage;
        int wait;

        Exhibit(Node top, String path, String label, Node row) {
            this.top = top;
            this.path = path;
            this.label = label;
            this.row = row;
        }
    }

    private final List<Exhibit> exhibits = new ArrayList<>();

    public Gallery(Node node) {
        super(node);
    }

    /** A gallery that is the top of a tree of its own. */
    public static Node standalone() {
        Tree tree = new Tree() {
            @Override
            public Resolution resolve(Node node) {
                return new Resolution(node.declared(), new Gallery(node), List.of());
            }

            @Override
            public void failed(Node node, Throwable fault) {
                throw new AssertionError("A gallery reads nothing itself", fault);
            }
        };
        return Node.root(tree, null, Definition.value("", "", Cell.constant(null), Options.NONE))
                .refresh();
    }

    public void add(Node original, String label) {
        Node top = Paths.top(original);
        Exhibit exhibit = new Exhibit(top, Paths.below(top, original), label, original);
        show(exhibit, original, exhibits.size());
        exhibits.add(exhibit);
    }

    private void show(Exhibit exhibit, Node original, int index) {
        exhibit.row = original.twin(original.declared().labelled(exhibit.label), index);
        exhibit.lineage = lineageAbove(exhibit.row);
        irregular.removeIf(row -> row.index == index);
        note(exhibit.row);
    }

    private static int lineageAbove(Node row) {
        Node parent = row.enclosing();
        return parent == null ? 0 : parent.refreshFromRoot().lineage();
    }

    public boolean contains(Predicate<Node> which) {
        return exhibits.stream().anyMatch(exhibit -> which.test(exhibit.row));
    }

    public void removeIf(Predicate<Node> which) {
        exhibits.removeIf(exhibit -> which.test(exhibit.row));
        irregular.clear();
        for (int i = 0; i < exhibits.size(); i++) {
            moveTo(exhibits.get(i).row, i);
            note(exhibits.get(i).row);
        }
    }

    @Override
    public void sample() {
        // Open rows are read when the tree is measured, so what leads to them is read first.
        for (int i = 0; i < irregular.size(); i++) {
            child(irregular.get(i).index);
        }
    }

    @Override
    public int count() {
        return exhibits.size();
    }

    @Override
    public Node child(int index) {
        Exhibit exhibit = exhibits.get(index);
        if (lineageAbove(exhibit.row) != exhibit.lineage && --exhibit.wait <= 0) {
            Node found = new Finder(exhibit.top).find(exhibit.path);
            exhibit.wait = found == null ? FRAMES_BETWEEN_LOOKUPS : 0;
            if (found != null) {
                show(exhibit, found, index);
            }
        }
        return exhibit.row;
    }

    @Override
    public Iterator<Node> scan() {
        return Collections.emptyIterator();
    }

    @Override
    public boolean holds(Node child) {
        return child.index < count() && exhibits.get(child.index).row == child;
    }

    @Override
    public @Nullable Node find(String step) {
        return null;
    }
}
