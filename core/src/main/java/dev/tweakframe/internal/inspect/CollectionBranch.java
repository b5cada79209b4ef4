package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.RowNode;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set, a queue or a linked list. Only a list's elements can be replaced; objects in any of them can be opened. */
final class CollectionBranch extends IteratedBranch {
    private final Type elementType;
    private final boolean list;

    CollectionBranch(RowNode node, FieldDefinition field) {
        super(node, field);
        elementType = field.slot().elementType();
        list = elements() instanceof List;
    }

    @Override
    public Type elementType() {
        return elementType;
    }

    @Override
    protected int sizeOf(Object container) {
        return ((Collection<?>) container).size();
    }

    @Override
    protected Iterator<?> iterate(Object container) {
        return ((Collection<?>) container).iterator();
    }

    @Override
    protected FieldDefinition define(int index, @Nullable Object element) {
        String label = PathSyntax.index(index);
        Slot slot = list ? new Linked(index, element) : new Member(index, element);
        return FieldDefinition.value(label, segmentOf(index, element), slot, elementAttributes);
    }

    @Override
    protected String segmentOf(int index, @Nullable Object element) {
        return list ? PathSyntax.index(index) : PathSyntax.ordinal(index);
    }

    @Override
    protected @Nullable Object valueOf(@Nullable Object item) {
        return item;
    }

    @Override
    protected void windowMoved() {
        // Each row reads its index from the window, so it already follows.
    }

    /** An element of a linked list. It is read from the window, and written through the list. */
    private final class Linked extends ElementSlot {
        private final Member member;

        Linked(int index, @Nullable Object element) {
            super(held, IndexedAccess.LIST, elementType, index);
            member = new Member(index, element);
        }

        @Override
        public @Nullable Object read() {
            return member.read();
        }
    }

    /** Whatever comes at one place in the order of iteration. */
    private final class Member extends Slot implements CollectionElement {
        private final int index;
        private @Nullable Object element;

        Member(int index, @Nullable Object element) {
            this.index = index;
            this.element = element;
        }

        @Override
        public Slot collection() {
            return held;
        }

        @Override
        public Class<?> type() {
            return Types.raw(elementType);
        }

        @Override
        public Type genericType() {
            return elementType;
        }

        @Override
        public @Nullable Object read() {
            if (index >= count()) {
                throw Refusal.gone();
            }
            element = window.has(index) ? window.get(index) : element;
            return element;
        }

        @Override
        public boolean isWritable() {
            return false;
        }

        @Override
        public void write(@Nullable Object value) {
            throw new Refusal("an element of a set cannot be replaced; remove it and add another");
        }

        @Override
        public @Nullable Object holder() {
            return element;
        }

        @Override
        public Slot pin() {
            return ValueSlot.constant(read());
        }

        @Override
        public boolean isAt(Slot pinned) {
            return read() == pinned.read();
        }
    }
}
