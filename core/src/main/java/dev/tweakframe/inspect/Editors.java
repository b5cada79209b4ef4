package dev.tweakframe.inspect;

/**
 * The editors of one overlay, for all three kinds of dialog. An editor also serves subclasses, and a later one wins
 * over an earlier or built-in one. Register them before opening the dialogs that need them.
 *
 * <pre>{@code
 * overlay.editors().vector(Vector3.class, "x", "y", "z").color(Color.class, "r", "g", "b", "a");
 * }</pre>
 */
public interface Editors {
    /**
     * Gives a type its own editor.
     *
     * @return this
     */
    <T> Editors register(Class<T> type, Editor<T> editor);

    /**
     * Says that a class is a vector of the named numeric members.
     *
     * @return this
     * @throws IllegalArgumentException if it has no such members
     */
    Editors vector(Class<?> type, String... members);

    /**
     * Says that a class is a colour, whose named members are red, green, blue and optionally alpha: from 0 to 1, or to
     * 255 if they are whole numbers.
     *
     * @return this
     * @throws IllegalArgumentException if it has no such members
     */
    Editors color(Class<?> type, String... members);
}
