package dev.tweakframe;

import org.jspecify.annotations.Nullable;

/**
 * An open dialog of any kind. Its methods are safe from any thread; values are read and written on the caller's.
 *
 * <pre>{@code
 * Dialog dialog = overlay.open("Spawn", Spec.of(field("Count", 10)));
 * int count = dialog.get("Count", int.class);
 * dialog.status(world.size() + " bodies");
 * }</pre>
 */
public interface Dialog {
    /** {@return the key under which the dialog was opened} */
    String key();

    /**
     * Reads a field's applied value. A pending edit does not count.
     *
     * @param label a field's label, or a path such as {@code Physics.Gravity} or {@code enemies[2].speed}
     * @return the value
     * @throws IllegalArgumentException if there is no such field; the message names the near ones
     */
    @Nullable
    Object get(String label);

    /**
     * Reads a field's applied value, like {@link #get(String)}, as a type that the caller knows.
     *
     * @param label a field's label or path
     * @param type the value's class, which may be primitive
     * @param <T> the value's type
     * @return the value
     * @throws IllegalArgumentException if there is no such field, or it holds null or a value of another type
     */
    <T> T get(String label, Class<T> type);

    /**
     * Reads the value of the field that is bound to the same place as a binding.
     *
     * @param binding the place
     * @param <T> the field's type
     * @return the value
     * @throws IllegalArgumentException if no field is bound to it
     */
    <T> T get(Binding<T> binding);

    /**
     * Sets a field's value and drops its pending edit. No callback runs, limits are not checked and there is no entry
     * in the undo history.
     *
     * @param label a field's label or path
     * @param value the value; a number is converted to the field's type
     * @throws IllegalArgumentException if there is no such field, or it cannot hold the value
     */
    void set(String label, @Nullable Object value);

    /**
     * Sets the value of the field that is bound to the same place as a binding, like {@link #set(String, Object)}.
     *
     * @param binding the place
     * @param value the value
     */
    void set(Binding<?> binding, @Nullable Object value);

    /**
     * Points every field that is bound to one object at another, and drops their pending edits.
     *
     * @param from the object, list, array or map that the fields are bound to now
     * @param to the one to show instead, which may be the same
     * @throws IllegalArgumentException if no field is bound to {@code from}, or {@code to} lacks a bound member
     */
    void rebind(Object from, Object to);

    /**
     * Sets the line at the foot of the dialog. It is cheap enough to call in every frame.
     *
     * @param text the line, or an empty string for none
     */
    void status(String text);

    /** Brings the dialog to the front. */
    void raise();

    /** Closes the dialog and its sub-dialogs, and drops their pending edits. */
    void close();

    /** {@return whether the dialog is still open} */
    boolean isOpen();

    /** {@return whether the user asked to close the dialog, with its close button or Escape} */
    boolean isCloseRequested();
}
