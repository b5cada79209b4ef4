package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One particular element of a list or an array of objects. An object is recognised by its identity. A number has none,
 * so it is recognised by its index, for as long as nothing is added to the list or taken from it.
 */
final class PinnedElementSlot extends ElementSlot {
    private int size;
    private @Nullable Object element;

    /** A view of the list, which fails fast once the list has changed its structure, even to the same size. */
    private @Nullable List<?> failFastView;

    PinnedElementSlot(Slot parent, ElementSlot of) {
        super(parent, of.sequence, of.genericType(), of.index);
        rememberElement();
    }

    private void rememberElement() {
        size = sequence.size(owner());
        element = current();
        failFastView = owner() instanceof List<?> list ? list.subList(index, index + 1) : null;
    }

    private @Nullable Object current() {
        if (index >= sequence.size(owner())) {
            throw Refusal.gone();
        }
        return sequence.get(owner(), index);
    }

    private boolean isPositional() {
        return element instanceof Number || element instanceof Boolean || element instanceof Enum;
    }

    private boolean keptItsStructure() {
        try {
            return sequence.size(owner()) == size && (failFastView == null || failFastView.size() == 1);
        } catch (ConcurrentModificationException e) {
            return false;
        }
    }

    boolean isUnmoved() {
        return isPositional() ? keptItsStructure() : index < sequence.size(owner()) && current() == element;
    }

    @Override
    public @Nullable Object read() {
        return isPositional() || element instanceof String ? current() : element;
    }

    @Override
    public void checkWrite(@Nullable Object value) {
        // Undoing later edits may have put an equal element back. With the size also the same, that counts as unmoved.
        boolean restored = sequence.size(owner()) == size && Types.alike(current(), element);
        if (!isUnmoved() && !restored) {
            throw Refusal.gone();
        }
    }

    @Override
    public void write(@Nullable Object value) {
        checkWrite(value);
        super.write(value);
        rememberElement();
    }
}
