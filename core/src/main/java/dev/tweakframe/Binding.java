package dev.tweakframe;

import java.util.function.Function;

/**
 * Where a value lives in the program. Make one with {@code dev.tweakframe.spec.Bindings}; do not implement it.
 *
 * <pre>{@code
 * field("Lives", ofInt(hero::lives, hero::setLives));
 * }</pre>
 *
 * @param <T> the value's type
 */
public interface Binding<T> {
    /** {@return the value as it is now} */
    T get();

    /**
     * Shows an immutable value as another type.
     *
     * <pre>{@code
     * field("Price", price.as(Long.class, Money::cents, Money::new));
     * }</pre>
     *
     * @param type the type that is shown
     * @param to converts the bound value; it runs again only when the binding holds another object
     * @param from converts an edit back; the message of an exception from it is why the edit is refused
     * @param <V> the type that is shown
     * @return a binding to the same place
     */
    <V> Binding<V> as(Class<V> type, Function<? super T, ? extends V> to, Function<? super V, ? extends T> from);
}
