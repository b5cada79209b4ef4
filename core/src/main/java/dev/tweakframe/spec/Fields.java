package dev.tweakframe.spec;

import dev.tweakframe.Binding;
import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.spec.SpecChecks;
import dev.tweakframe.internal.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fields of a {@link Spec}. Labels are literal text. Meant for a static import.
 *
 * <pre>{@code
 * Spec.of(
 *         field("Count", 10).range(1, 100),
 *         field("Speed", hero, "speed"),
 *         button("Respawn", hero::respawn));
 * }</pre>
 */
public final class Fields {
    private Fields() {}

    /**
     * {@return a field with a value of its own, which starts as the given one} It keeps that value while its dialog is
     * closed. A mutable object, such as a vector, is edited in place.
     */
    public static <T> Field<T> field(String label, T value) {
        Objects.requireNonNull(value, () -> "Field " + Texts.quote(label) + ": its value is null, so it has no type");
        if (value instanceof Binding<?> binding) {
            return bound(label, Slot.of(binding));
        }
        return bound(label, new ValueSlot(ValueSlot.constant(value).valueType(), value));
    }

    /** {@return a field that follows, and writes to, a place in the program's data} */
    public static <T> Field<T> field(String label, Binding<T> binding) {
        return bound(label, Slot.of(binding));
    }

    /** {@return a field bound to a {@linkplain Bindings#member member} of an object} */
    public static <T> Field<T> field(String label, Object target, String member) {
        try {
            return field(label, Bindings.<T>member(target, member));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Field " + Texts.quote(label) + ": " + e.getMessage(), e);
        }
    }

    /** {@return plain text, which may hold line breaks} */
    public static Field<Void> text(String text) {
        return new Field<>(FieldDefinition.of(FieldDefinition.Kind.TEXT, Objects.requireNonNull(text, "text")));
    }

    /** {@return a button} */
    public static Field<Void> button(String label, Runnable action) {
        Objects.requireNonNull(action, "action");
        return new Field<>(FieldDefinition.button(label, ValueSlot.constant(null), (subject, dialog) -> action.run()));
    }

    /** {@return a button that bears an object's name, and whose action gets the object and the dialog} */
    public static <T> Field<Void> button(T subject, BiConsumer<? super T, Dialog> action) {
        Objects.requireNonNull(action, "action");
        return new Field<>(
                FieldDefinition.button(ObjectNames.of(subject), ValueSlot.constant(subject), Types.cast(action)));
    }

    /** {@return a collapsible group} Labels need only be unique within it. */
    public static Field<Void> group(String label, Field<?>... fields) {
        return group(label, Arrays.asList(fields));
    }

    /** {@return a collapsible group of the fields in a list} */
    public static Field<Void> group(String label, List<? extends Field<?>> fields) {
        return new Field<>(
                FieldDefinition.of(FieldDefinition.Kind.GROUP, label, PathSyntax.name(label), definitions(fields)));
    }

    /** {@return a row of tabs, one for each of the given {@linkplain #group groups}} */
    public static Field<Void> tabs(Field<?>... groups) {
        List<FieldDefinition> tabs = definitions(Arrays.asList(groups));
        for (FieldDefinition tab : tabs) {
            if (tab.kind() != FieldDefinition.Kind.GROUP) {
                throw tab.malformed("each tab must be a group");
            }
        }
        if (tabs.isEmpty()) {
            throw new IllegalArgumentException("A row of tabs needs at least one group");
        }
        return new Field<>(FieldDefinition.of(FieldDefinition.Kind.TABS, "", "", tabs));
    }

    /**
     * {@return a row that the program draws itself, with raw ImGui calls} The code runs in each frame in which the row
     * is on screen, and must end whatever it begins.
     */
    public static Field<Void> custom(Runnable draw) {
        return new Field<>(FieldDefinition.of(FieldDefinition.Kind.CUSTOM, "").with(Attribute.DRAW, draw));
    }

    /**
     * {@return a field from one of tkfront's positional rows: label, value, callback, max, min, decimals} Cells may be
     * null, and left off from the end.
     *
     * <ul>
     *   <li>The label may be a list of the label and the options. They make a radio group, or a drop-down if the label
     *       ends in {@code +-}. A label that ends in {@code >>>} keeps the next field on its line.
     *   <li>The value may be a {@link Binding}; a {@link Runnable} makes a button, and a {@link BiConsumer} an object
     *       button.
     *   <li>The callback is a {@link Consumer} of {@link Change}, and runs on apply.
     * </ul>
     */
    public static Field<?> row(@Nullable Object... cells) {
        return new PositionalRow(Arrays.asList(cells)).toField();
    }

    static List<FieldDefinition> definitions(List<? extends Field<?>> fields) {
        return SpecChecks.group(fields.stream().map(Handles::open).toList());
    }

    private static <T> Field<T> bound(String label, Slot slot) {
        return new Field<>(FieldDefinition.value(label, PathSyntax.name(label), slot, Attributes.NONE));
    }
}
