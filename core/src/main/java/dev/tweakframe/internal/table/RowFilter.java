package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads conditions such as {@code life < 10 and name = orc}. A word by itself is looked for in every column of text, and
 * in the element's key and the names of its class or components.
 */
final class RowFilter {
    /** Tests the element at an index. */
    interface Condition {
        boolean test(@Nullable Object element, int index);
    }

    static final Condition ANY = (element, index) -> true;

    private static final Pattern COMPARISON = Pattern.compile("(.+?)\\s*(<=|>=|==|!=|<|>|=)\\s*(.*)");

    private RowFilter() {}

    /** Throws a {@link Refusal} that says what is wrong with the text. */
    static Condition parse(String text, Columns columns, TableElements elements) {
        return Arrays.stream(text.strip().split("(?i)\\s+and\\s+|\\s*&&\\s*"))
                .map(condition -> condition(condition, columns, elements))
                .reduce(
                        ANY,
                        (first, second) -> (object, index) -> first.test(object, index) && second.test(object, index));
    }

    private static Condition condition(String text, Columns columns, TableElements elements) {
        Matcher comparison = COMPARISON.matcher(text);
        if (!comparison.matches()) {
            return containsWord(text, columns, elements);
        }
        MemberPath member = MemberPath.named(comparison.group(1), columns);
        String operator = comparison.group(2);
        String operand = comparison.group(3).replaceAll("^\"(.*)\"$", "$1");
        if (member.isNumber()) {
            Number typed = NumberText.parse(operand);
            // In the member's own precision, or 0.1f would not equal 0.1.
            double limit = Types.boxed(member.type()) == Float.class ? typed.floatValue() : typed.doubleValue();
            return (object, index) -> compare(member.number(object), operator, limit);
        }
        if (Types.zero(member.type()) == null) {
            throw new Refusal(Texts.quote(comparison.group(1))
                    + " is no number and no text. For a vector, name a component, as in position.x");
        }
        return (object, index) -> {
            String value = member.text(object);
            return value != null && compare(value.compareToIgnoreCase(operand), operator, 0);
        };
    }

    private static boolean compare(double value, String operator, double limit) {
        return switch (operator) {
            case "<" -> value < limit;
            case "<=" -> value <= limit;
            case ">" -> value > limit;
            case ">=" -> value >= limit;
            case "!=" -> value != limit;
            default -> value == limit;
        };
    }

    private static Condition containsWord(String word, Columns columns, TableElements elements) {
        List<MemberPath> members = columns.all().stream()
                .map(column -> columns.pathTo(column, column.members()))
                .toList();
        return (object, index) -> {
            for (int i = 0; i < members.size(); i++) {
                if (contains(members.get(i).text(object), word)) {
                    return true;
                }
            }
            if (contains(elements.keyAt(index), word)) {
                return true;
            }
            Map<?, ?> components = columns.componentsOf(object);
            if (!components.isEmpty()) {
                return components.keySet().stream().anyMatch(name -> contains(String.valueOf(name), word));
            }
            return object != null && contains(Members.of(object.getClass()).simpleName(), word);
        };
    }

    private static boolean contains(@Nullable String text, String word) {
        for (int start = 0; text != null && start + word.length() <= text.length(); start++) {
            if (text.regionMatches(true, start, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }
}
