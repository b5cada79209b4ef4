package dev.tweakframe;

import java.util.List;

/**
 * A set of valid edits, handed to a dialog's apply handler. Fields that are bound to the program's data are written
 * only if the handler calls {@link #change()}. A field with a value of its own already has the new one, and so has
 * everything in an auto dialog.
 *
 * <pre>{@code
 * spec.applyHandler(apply -> {
 *     if (!world.isLocked()) {
 *         apply.change();
 *     }
 * });
 * }</pre>
 */
public interface Apply {
    /** {@return the dialog in which the edits were made} */
    Dialog dialog();

    /** {@return the edits, in the order in which they were made} */
    List<Change<?>> changes();

    /**
     * Writes the edited fields, and no others. A second call does nothing.
     *
     * @throws IllegalStateException if the handler has already returned
     */
    void change();
}
