package dev.tweakframe.inspect;

import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Teaches Tweakframe the program's own types, for all three kinds of dialog. What is said about a type also holds for its
 * subclasses, and a later call overrides an earlier one and the built-in support. Make the calls before opening the
 * dialogs that need them.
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

    /**
     * Shows a class that is no JDK collection as a list or a set. Paths then read {@code enemies[3]}, and undo, presets and
     * search work on the elements.
     *
     * <p>The view must follow its object, not copy it. Extend {@code AbstractList} and implement {@code RandomAccess}, or
     * extend {@code AbstractSet}. Whatever the view does not implement, such as {@code add}, is refused. A list of
     * primitives that also implements {@link IntToDoubleFunction} is read through that, without boxing.
     *
     * @param elementType the class of the elements; or {@code Object.class} to take the last type argument of each member
     * @return this
     */
    <T> Editors collection(Class<T> type, Class<?> elementType, Function<? super T, ? extends Collection<?>> view);

    /**
     * Shows a class that is no JDK map as a map, like {@link #collection}. Paths then read {@code weapons["axe"]}.
     *
     * @param keyType the class of the keys; or {@code Object.class} to take the first type argument of each member
     * @param valueType the class of the values; or {@code Object.class} to take the last one
     * @return this
     */
    <T> Editors map(Class<T> type, Class<?> keyType, Class<?> valueType, Function<? super T, ? extends Map<?, ?>> view);

    /**
     * Says that a class is an entity. It is shown as its components, each under the name of its class. In a collection, an
     * entity is named after a component that no other has, which gives it a path that presets can rely on.
     *
     * @return this
     */
    <T> Editors entity(Class<T> type, Function<? super T, ? extends Iterable<?>> components);

    /**
     * Tells an object that it was edited in an auto dialog, where it has no setter that would.
     *
     * @param action gets the object, and the name of the member at or inside which a value was written
     * @return this
     */
    <T> Editors afterEdit(Class<T> type, BiConsumer<? super T, String> action);
}
