package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.value.Control;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a row needs from the dialog that it belongs to. */
public interface Tree {
    /** Decides what a field with a value is, from the value that it has now. */
    Resolution resolve(Node node);

    /** Tells that a row, which could be read before, has thrown. */
    void failed(Node node, Throwable fault);

    /**
     * A row's definition once editors have had their say, and its control.
     *
     * @param premises what the decision rests on
     */
    record Resolution(Definition definition, Control control, List<Premise> premises) {}

    /** That a slot holds a value of some class, or null. */
    record Premise(Slot slot, @Nullable Class<?> type) {
        public static Premise of(Slot slot) {
            Object value = slot.read();
            return new Premise(slot, value == null ? null : value.getClass());
        }

        boolean holds() {
            Object value = slot.read();
            return (value == null ? null : value.getClass()) == type;
        }
    }
}
