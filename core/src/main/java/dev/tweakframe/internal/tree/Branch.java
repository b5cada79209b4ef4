package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.value.Control;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row with rows inside it. There may be millions, so they are never listed: each is taken to be one line high, and
 * only the exceptions are kept in a list.
 */
public abstract class Branch implements Control {
    protected final RowNode node;

    /** The children that are open, taller than a line or conditional, by index. */
    protected final List<RowNode> irregular = new ArrayList<>();

    protected Branch(RowNode node) {
        this.node = node;
    }

    public abstract int count();

    /** The row at an index, the same one each time; null while it is still being looked for. */
    public abstract @Nullable RowNode child(int index);

    /** All rows, for a search. Those that must be made for it are not kept, so any thread may scan. */
    public abstract Iterator<RowNode> scan();

    /** Whether a row is the one that {@link #child} gives, rather than one made for a scan. */
    public abstract boolean holds(RowNode child);

    /** The row for one segment of a path, as {@link #scan} would give it. */
    public abstract @Nullable RowNode find(String segment);

    /** Like {@link #find}, for many segments in a row, while the rows do not change. */
    public Function<String, @Nullable RowNode> finder() {
        return this::find;
    }

    protected static void moveTo(RowNode child, int index) {
        child.index = index;
    }

    /** The position of an index among the irregular children, encoded as by {@code Arrays.binarySearch}. */
    protected final int placeOf(int index) {
        int low = 0;
        int high = irregular.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = irregular.get(middle).index;
            if (found == index) {
                return middle;
            } else if (found < index) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** Adds a child to the irregular ones or removes it, according to what it is now. */
    protected final void note(RowNode child) {
        int place = placeOf(child.index);
        if (place < 0 && child.isIrregular()) {
            irregular.add(-place - 1, child);
        } else if (place >= 0 && !child.isIrregular()) {
            irregular.remove(place);
        }
    }
}
