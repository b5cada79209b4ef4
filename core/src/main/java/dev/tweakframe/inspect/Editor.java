package dev.tweakframe.inspect;

import dev.tweakframe.Binding;
import dev.tweakframe.spec.Field;

/**
 * Says how values of one type are shown, by making a field for one. The built-in types are shown this way too. The
 * field may be a group, or be drawn with raw ImGui. The row's own settings, such as a range from an annotation, are
 * added to it.
 *
 * <pre>{@code
 * overlay.editors().register(Money.class, (label, money) ->
 *         field(label, money.as(Long.class, Money::cents, Money::new)).unit("ct"));
 * }</pre>
 *
 * @param <T> the type
 */
@FunctionalInterface
public interface Editor<T> {
    /**
     * Makes the field for one row. The row may hold another object in a later frame, so read through the binding each
     * time, and do not keep what it holds now.
     *
     * @param label the row's label
     * @param value where the value lives; it is not null while the field is shown
     * @return the field
     */
    Field<?> field(String label, Binding<T> value);
}
