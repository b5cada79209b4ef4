package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings a path that leads through the insides of a container up to date: {@code enemies.items[3]} to {@code enemies[3]}. */
final class StoredPaths {
    private static final int MAX_ELEMENTS_SEARCHED = 100_000;

    private StoredPaths() {}

    /** The row that the dialog shows for the same value as one that was reached through stored members; else that one. */
    static RowNode rowShownFor(RowNode row) {
        List<RowNode> chain = RowPaths.chain(row);
        for (int i = 0; i < chain.size(); i++) {
            RowNode container = Objects.requireNonNull(chain.get(i).enclosing());
            if (container.declared().has(Attribute.AS_STORED)) {
                RowNode shown = findInShown(container, chain.subList(i, chain.size()), row);
                return shown == null ? row : rowShownFor(shown);
            }
        }
        return row;
    }

    private static @Nullable RowNode findInShown(RowNode stored, List<RowNode> below, RowNode row) {
        FieldDefinition field = stored.declared();
        RowNode container = stored.detachedCopy(
                        field.with(field.attributes().without(Attribute.AS_STORED)), stored.index())
                .refresh();
        RowNode element = below.stream()
                .filter(each -> each.declared().slot() instanceof ElementSlot)
                .findFirst()
                .orElse(null);
        if (element == null || !(container.control() instanceof ElementsBranch elements)) {
            return null;
        }
        if (!(element.control() instanceof Container object)) {
            // A number has no identity. Only in an array-backed list does its index mean the same.
            boolean sameIndex = element == row
                    && elements.elements() instanceof List
                    && below.get(0).label().equals("items");
            return sameIndex
                    ? new PathResolver(container).find(element.declared().segment())
                    : null;
        }
        Iterator<RowNode> rows = elements.scan();
        for (int i = 0; i < MAX_ELEMENTS_SEARCHED && rows.hasNext(); i++) {
            RowNode candidate = rows.next();
            if (candidate.declared().slot().read() == object.held()) {
                return PathSyntax.isLasting(candidate.path())
                        ? new PathResolver(candidate).find(RowPaths.below(element, row))
                        : null;
            }
        }
        return null;
    }
}
