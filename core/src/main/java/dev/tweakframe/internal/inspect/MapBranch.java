package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.tree.Node;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map. A row stays with its key when others come and go. */
final class MapBranch extends WalkedBranch {
    private final Type valueType;
    private final Predicate<Node> keepsItsIndex = this::keepsItsIndex;

    MapBranch(Node node, Definition field) {
        super(node, field);
        valueType = Types.argument(field.slot().genericType(), 1);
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
    protected Definition define(int index, @Nullable Object element) {
        Map.Entry<?, ?> entry = Types.cast(element);
        return Definition.value(
                MapKeys.label(entry.getKey()),
                stepOf(index, entry),
                new EntrySlot(held, entry, valueType),
                elementOptions);
    }

    @Override
    protected String stepOf(int index, @Nullable Object element) {
        return MapKeys.step(Types.<Map.Entry<?, ?>>cast(element).getKey(), index);
    }

    @Override
    protected void windowMoved() {
        if (!everyRow(keepsItsIndex)) {
            relocate(this::findAgain);
        }
    }

    private static EntrySlot slotOf(Node row) {
        return (EntrySlot) row.declared().slot();
    }

    private boolean keepsItsIndex(Node row) {
        return walk.has(row.index()) ? slotOf(row).adopt(Types.cast(walk.get(row.index()))) : row.index() < count();
    }

    private int findAgain(Node row) {
        if (keepsItsIndex(row)) {
            return row.index();
        }
        // A row that has its index in its path cannot move.
        for (int index = walk.from();
                index < walk.end() && Steps.isLasting(row.declared().step());
                index++) {
            if (slotOf(row).adopt(Types.cast(walk.get(index)))) {
                return index;
            }
        }
        slotOf(row).abandon();
        return -1;
    }
}
