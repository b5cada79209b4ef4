package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.Sequence;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.tree.Node;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array, a buffer or a random-access list. */
final class IndexedBranch extends ElementsBranch {
    private final Sequence sequence;
    private final Type elementType;

    IndexedBranch(Node node, Definition field, Sequence sequence) {
        super(node, field);
        this.sequence = sequence;
        elementType = elementTypeOf(field.slot(), sequence);
    }

    private static Type elementTypeOf(Slot slot, Sequence sequence) {
        // An Object[] may really be a String[], which takes nothing else.
        Type declared = sequence.elementType(slot);
        return declared == Object.class && sequence == Sequence.ARRAY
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
    protected Definition define(int index) {
        String step = Steps.index(index);
        return Definition.value(step, step, new ElementSlot(held, sequence, elementType, index), elementOptions);
    }

    @Override
    public Iterator<Node> scan() {
        return IntStream.range(0, count())
                .mapToObj(index -> node.child(define(index), index))
                .iterator();
    }

    @Override
    public @Nullable Node find(String step) {
        int index = Steps.indexIn(step);
        return index >= 0 && index < count() ? node.child(define(index), index) : null;
    }
}
