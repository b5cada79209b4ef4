package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows from anywhere in any dialog, shown side by side: the favourites, or what a filter has found. */
public final class CollectedRows extends Branch {
    private static final int FRAMES_BETWEEN_LOOKUPS = 30;

    /** A row of some dialog. It is looked up again by its path when a row above it gets a value of another class. */
    private static final class Item {
        final RowNode top;
        final String path;
        final String label;
        RowNode row;
        int generation;
        int wait;

        Item(RowNode top, String path, String label, RowNode row) {
            this.top = top;
            this.path = path;
            this.label = label;
            this.row = row;
        }
    }

    private final List<Item> items = new ArrayList<>();

    public CollectedRows(RowNode node) {
        super(node);
    }

    /** The root of a tree that belongs to no dialog, with an empty collection of rows as its control. */
    public static RowNode standalone() {
        RowOwner owner = new RowOwner() {
            @Override
            public Resolution resolve(RowNode node) {
                return new Resolution(node.declared(), new CollectedRows(node), List.of());
            }

            @Override
            public void failed(RowNode node, Throwable fault) {
                throw new AssertionError("Collected rows have no value of their own to read", fault);
            }
        };
        return RowNode.root(owner, null, FieldDefinition.value("", "", ValueSlot.constant(null), Attributes.NONE))
                .refresh();
    }

    public void add(RowNode original, String label) {
        RowNode top = RowPaths.top(original);
        Item item = new Item(top, RowPaths.below(top, original), label, original);
        show(item, original, items.size());
        items.add(item);
    }

    private void show(Item item, RowNode original, int index) {
        item.row = original.labelledCopy(item.label, index);
        item.generation = generationAbove(item.row);
        irregular.removeIf(row -> row.index == index);
        note(item.row);
    }

    private static int generationAbove(RowNode row) {
        RowNode parent = row.enclosing();
        return parent == null ? 0 : parent.refreshFromRoot().generation();
    }

    public boolean contains(Predicate<RowNode> which) {
        return items.stream().anyMatch(item -> which.test(item.row));
    }

    public void removeIf(Predicate<RowNode> which) {
        items.removeIf(item -> which.test(item.row));
        irregular.clear();
        for (int i = 0; i < items.size(); i++) {
            moveTo(items.get(i).row, i);
            note(items.get(i).row);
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
        return items.size();
    }

    @Override
    public RowNode child(int index) {
        Item item = items.get(index);
        if (generationAbove(item.row) != item.generation && --item.wait <= 0) {
            RowNode found = new PathResolver(item.top).find(item.path);
            item.wait = found == null ? FRAMES_BETWEEN_LOOKUPS : 0;
            if (found != null) {
                show(item, found, index);
            }
        }
        return item.row;
    }

    @Override
    public Iterator<RowNode> scan() {
        return Collections.emptyIterator();
    }

    @Override
    public boolean holds(RowNode child) {
        return child.index < count() && items.get(child.index).row == child;
    }

    @Override
    public @Nullable RowNode find(String segment) {
        return null;
    }
}
