package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** An element of an array, a list or a buffer: whichever is at the index now. */
public class ElementSlot extends ChildSlot {
    protected final IndexedAccess sequence;
    protected int index;
    private final Type genericType;
    private final Class<?> type;
    private @Nullable PinnedElementSlot lastPin;

    public ElementSlot(Slot parent, IndexedAccess sequence, Type elementType, int index) {
        super(parent);
        this.sequence = sequence;
        this.index = index;
        this.genericType = elementType;
        this.type = Types.raw(elementType);
    }

    /** A slot for an index that must exist in what {@code parent} holds. */
    public static ElementSlot of(Slot parent, int index) {
        IndexedAccess sequence = IndexedAccess.of(parent.read());
        if (sequence == null) {
            throw new IllegalArgumentException(
                    Members.of(parent.valueType()).simpleName() + " is not a list, an array or a buffer");
        }
        int size = sequence.size(parent.get());
        if (index < 0 || index >= size) {
            throw new IllegalArgumentException(
                    "There is no index " + index + " among " + Texts.count(size, "element", "elements"));
        }
        return new ElementSlot(parent, sequence, sequence.elementType(parent), index);
    }

    public final IndexedAccess sequence() {
        return sequence;
    }

    @Override
    public final Class<?> type() {
        return type;
    }

    @Override
    public final Type genericType() {
        return genericType;
    }

    @Override
    public @Nullable Object read() {
        return sequence.get(owner(), index);
    }

    @Override
    public final double readDouble() {
        return type.isPrimitive() ? sequence.getDouble(owner(), index) : super.readDouble();
    }

    @Override
    public final long readLong() {
        return type.isPrimitive() ? sequence.getLong(owner(), index) : super.readLong();
    }

    @Override
    public final boolean isWritable() {
        return sequence.isWritable(owner());
    }

    @Override
    public void write(@Nullable Object value) {
        try {
            sequence.set(owner(), index, value);
        } catch (UnsupportedOperationException e) {
            throw new Refusal("the list does not allow changes");
        }
    }

    @Override
    public final Object position() {
        return index;
    }

    @Override
    public final Slot under(Slot parent) {
        return new ElementSlot(parent, sequence, genericType, index);
    }

    @Override
    public final Slot movedTo(Object holder) {
        return of(ValueSlot.constant(holder), index);
    }

    @Override
    public final Slot pin() {
        if (type.isPrimitive()) {
            return super.pin();
        }
        // Edits of one element share a pinned slot. If the element is a record,
        // each edit then sees the copy that the last one made.
        PinnedElementSlot pin = lastPin;
        if (pin == null || !isAt(pin)) {
            pin = new PinnedElementSlot(ValueSlot.constant(owner()), this);
            lastPin = pin;
        }
        return pin;
    }

    @Override
    public final boolean isAt(Slot pinned) {
        return super.isAt(pinned) && (!(pinned instanceof PinnedElementSlot element) || element.isUnmoved());
    }

    @Override
    public final Slot pinHolder() {
        return super.pin();
    }
}
