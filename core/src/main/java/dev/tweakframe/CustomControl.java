package dev.tweakframe;

/**
 * Draws a field's value in place of the usual control, with raw ImGui. It only shows the value and asks for edits, so
 * validation, undo, staging, presets and copy as Java work as for any field.
 *
 * <pre>{@code
 * field("Heading", ship, "heading").control(new Knob());
 * }</pre>
 *
 * <p>One control may serve many rows. If it throws, its row shows the error and it is not called for that row again.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface CustomControl<T> {
    /** Draws the control, in each frame in which its row is on screen. End whatever you begin. */
    void draw(Area<T> area);

    /** {@return how many rows high the control is} */
    default int rows() {
        return 1;
    }

    /**
     * Where a control is drawn, in screen pixels, and the value that it shows. ImGui's cursor starts at the top left. It is
     * valid only during {@link #draw}.
     *
     * @param <T> the type of the value
     */
    interface Area<T> {
        /** {@return the left edge} */
        float x();

        /** {@return the top edge} */
        float y();

        /** {@return the width} */
        float width();

        /** {@return the height} */
        float height();

        /** {@return the value to show: the program's, or one that waits for Apply} It is never null. */
        T value();

        /** {@return whether the user may edit it} If not, ImGui's widgets are disabled and {@link #edit} does nothing. */
        boolean isEditable();

        /**
         * Asks for a new value, which is validated and written after the frame. Pass a new object, not a changed
         * {@link #value}. The edits of one drag are one entry in the undo history, and Escape takes them back.
         */
        void edit(T value);
    }
}
