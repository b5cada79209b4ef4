package dev.tweakframe.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which members below a row the user has left open, by their segments. It lasts while the row holds null or an object
 * of another class, so that the next level has the same rows open after a visit to the game's menu.
 */
record OpenRows(Map<String, OpenRows> bySegment) {
    static final OpenRows NONE = new OpenRows(Map.of());

    /** These rows, updated from those that exist now. A segment that does not exist now stays as it was. */
    OpenRows updatedFrom(List<RowNode> children) {
        Map<String, OpenRows> updated = new HashMap<>(bySegment);
        for (RowNode child : children) {
            if (child.hasSegment()) {
                updated.compute(child.declared().segment(), (segment, old) -> child.isOpen() ? child.openRows() : null);
            }
        }
        return updated.isEmpty() ? NONE : new OpenRows(updated);
    }

    /** What is open below a child; null if that child is closed. */
    @Nullable
    OpenRows below(RowNode child) {
        return bySegment.get(child.declared().segment());
    }
}
