package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.RowNode;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array, a buffer or a random-access list. */
final class IndexedBranch extends ElementsBranch {
    private final IndexedAccess sequence;
    private final Type elementType;

    IndexedBranch(RowNode node, FieldDefinition field, IndexedAccess sequence) {
        super(node, field);
        this.sequence = sequence;
        elementType = elementTypeOf(field.slot(), sequence);
    }

    private static Type elementTypeOf(Slot slot, IndexedAccess sequence) {
        // An Object[] may really be a String[], which takes nothing else.
        Type declared = sequence.elementType(slot);
        return declared == Object.class && sequence == IndexedAccess.ARRAY
                ? slot.valueType().getComponentType()
                : declared;
    }

    @Override
    public Type elementType() {
        return elementType;
    }

    @Override
    protected int sizeOf(Object container) {
        return sequence.size(container);
    }

    @Override
    protected FieldDefinition define(int index) {
        String segment = PathSyntax.index(index);
        return FieldDefinition.value(
                segment, segment, new ElementSlot(held, sequence, elementType, index), elementAttributes);
    }

    @Override
    public Iterator<RowNode> scan() {
        return IntStream.range(0, count())
                .mapToObj(index -> node.child(define(index), index))
                .iterator();
    }

    @Override
    public @Nullable RowNode find(String segment) {
        int index = PathSyntax.indexIn(segment);
        return index >= 0 && index < count() ? node.child(define(index), index) : null;
    }
}
