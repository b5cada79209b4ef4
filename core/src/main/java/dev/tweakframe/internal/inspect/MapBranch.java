package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.RowNode;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map. A row stays with its key when others come and go. */
final class MapBranch extends IteratedBranch {
    private final Type valueType;
    private final Predicate<RowNode> keepsItsIndex = this::keepsItsIndex;

    MapBranch(RowNode node, FieldDefinition field) {
        super(node, field);
        valueType = field.slot().elementType();
    }

    @Override
    public Type elementType() {
        return valueType;
    }

    @Override
    protected int sizeOf(Object container) {
        return ((Map<?, ?>) container).size();
    }

    @Override
    protected Iterator<?> iterate(Object container) {
        return ((Map<?, ?>) container).entrySet().iterator();
    }

    @Override
    protected FieldDefinition define(int index, @Nullable Object element) {
        Map.Entry<?, ?> entry = Types.cast(element);
        return FieldDefinition.value(
                MapKeys.label(entry.getKey()),
                segmentOf(index, entry),
                new MapEntrySlot(held, entry, valueType),
                elementAttributes);
    }

    @Override
    protected String segmentOf(int index, @Nullable Object element) {
        return MapKeys.segment(Types.<Map.Entry<?, ?>>cast(element).getKey(), index);
    }

    @Override
    protected @Nullable Object valueOf(@Nullable Object item) {
        return Types.<Map.Entry<?, ?>>cast(item).getValue();
    }

    @Override
    protected void windowMoved() {
        if (!everyRow(keepsItsIndex)) {
            relocate(this::findAgain);
        }
    }

    private static MapEntrySlot slotOf(RowNode row) {
        return (MapEntrySlot) row.declared().slot();
    }

    private boolean keepsItsIndex(RowNode row) {
        return window.has(row.index()) ? slotOf(row).adopt(Types.cast(window.get(row.index()))) : row.index() < count();
    }

    private int findAgain(RowNode row) {
        if (keepsItsIndex(row)) {
            return row.index();
        }
        // A row that has its index in its path cannot move.
        for (int index = window.from();
                index < window.end() && MapKeys.hasOwnSegment(slotOf(row).position());
                index++) {
            if (slotOf(row).adopt(Types.cast(window.get(index)))) {
                return index;
            }
        }
        slotOf(row).abandon();
        return -1;
    }
}
