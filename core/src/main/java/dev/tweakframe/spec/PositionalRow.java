package dev.tweakframe.spec;

import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.text.Texts;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one of tkfront's rows into the field that the typed builder would make. */
record PositionalRow(List<@Nullable Object> cells) {
    private static final String SAME_LINE = ">>>";
    private static final String SELECTOR = "+-";

    Field<?> toField() {
        if (cells.isEmpty() || cells.size() > 6) {
            throw malformed("a row has 1 to 6 cells: label, value, callback, max, min, decimals");
        }
        Object head = cells.get(0);
        if (cell(1, Object.class, "a value") instanceof BiConsumer<?, ?> action && head != null) {
            return Fields.button(head, Types.<BiConsumer<Object, Dialog>>cast(action));
        }
        List<?> labelAndOptions = head instanceof List<?> list ? list : Collections.singletonList(head);
        if (labelAndOptions.isEmpty() || !(labelAndOptions.get(0) instanceof String marked)) {
            throw malformed("the first cell must be a label, or a list of a label and options");
        }
        String unchained = without(marked, SAME_LINE);
        String label = without(unchained, SELECTOR);
        Field<?> field = refined(plain(label));
        boolean selector = unchained.endsWith(SELECTOR);
        if (selector || head instanceof List) {
            field = field.options(labelAndOptions.subList(1, labelAndOptions.size()));
            field = selector ? field : field.radio();
        }
        return marked.endsWith(SAME_LINE) ? field.sameLine() : field;
    }

    private Field<?> plain(String label) {
        Object value = cell(1, Object.class, "a value");
        if (value == null) {
            return Fields.text(label);
        }
        return value instanceof Runnable action ? Fields.button(label, action) : Fields.field(label, value);
    }

    private <T> Field<T> refined(Field<T> plain) {
        Consumer<Change<T>> callback = Types.cast(cell(2, Consumer.class, "the callback"));
        Number max = cell(3, Number.class, "max");
        Number min = cell(4, Number.class, "min");
        Integer decimals = cell(5, Integer.class, "decimals");
        Field<T> field = callback == null ? plain : plain.onApply(callback);
        field = max == null ? field : field.max(max);
        field = min == null ? field : field.min(min);
        return decimals == null ? field : field.decimals(decimals);
    }

    private <C> @Nullable C cell(int index, Class<C> type, String what) {
        Object cell = index < cells.size() ? cells.get(index) : null;
        if (cell != null && !type.isInstance(cell)) {
            throw malformed(what + " must be a " + type.getSimpleName() + ", not " + Texts.quote(ObjectNames.of(cell)));
        }
        return type.cast(cell);
    }

    private static String without(String label, String suffix) {
        return label.endsWith(suffix) ? label.substring(0, label.length() - suffix.length()) : label;
    }

    private IllegalArgumentException malformed(String cause) {
        return new IllegalArgumentException(
                "Row " + (cells.isEmpty() ? "[]" : Texts.quote(String.valueOf(cells.get(0)))) + ": " + cause);
    }
}
