package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a member of a table's element, or a member of a member, for sorting and filtering. It does not box.
 *
 * @param start gives the object that has the first member: the element itself, or one of its components
 */
record MemberPath(Function<@Nullable Object, @Nullable Object> start, List<Field> fields) {

    /**
     * Such as {@code life}, {@code position.x} or {@code Health.life}, in any letter case. Throws a {@link Refusal} if
     * there is none.
     */
    static MemberPath named(String path, Columns columns) {
        List<Function<Column, String>> spellings = List.of(Column::heading, Column::name, MemberPath::declaredName);
        for (Function<Column, String> spelling : spellings) {
            List<Column> matches = columns.all().stream()
                    .filter(column -> names(spelling.apply(column), path))
                    .toList();
            if (matches.stream().map(Column::component).distinct().count() > 1) {
                throw new Refusal("Several components have " + Texts.quote(path) + ". Write "
                        + matches.stream().map(Column::heading).collect(Collectors.joining(" or ")) + ".");
            } else if (!matches.isEmpty()) {
                Column column = matches.get(0);
                return columns.pathTo(
                        column,
                        followedBy(
                                column.members(),
                                path.substring(spelling.apply(column).length())));
            }
        }
        throw new Refusal("There is no column " + Texts.quote(path) + ". " + Texts.suggest(path, columns.headings()));
    }

    private static String declaredName(Column column) {
        return column.members().stream().map(Field::getName).collect(Collectors.joining("."));
    }

    /** Whether a path is a name, or goes on from it. */
    private static boolean names(String name, String path) {
        return (path + ".").regionMatches(true, 0, name + ".", 0, name.length() + 1);
    }

    /** {@code rest} is empty, or has a dot before each name. */
    private static List<Field> followedBy(List<Field> members, String rest) {
        List<Field> fields = new ArrayList<>(members);
        String[] names = rest.split("\\.", -1);
        for (int i = 1; i < names.length; i++) {
            try {
                fields.add(Members.of(fields.get(fields.size() - 1).getType()).require(names[i]));
            } catch (IllegalArgumentException e) {
                throw Refusal.from(e);
            }
        }
        return fields;
    }

    /** A column's value; for a vector, its first number. */
    static MemberPath toSortBy(Columns columns, int index) {
        Column column = columns.all().get(index);
        Field member = column.members().get(0);
        Field first = column.coordinates().isEmpty()
                ? null
                : Members.of(member.getType()).find(column.coordinates().get(0));
        return columns.pathTo(column, first == null ? column.members() : List.of(member, first));
    }

    Class<?> type() {
        return fields.get(fields.size() - 1).getType();
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(Types.boxed(type())) && Types.isFromJdk(type());
    }

    /** A boolean counts as 0 or 1, and an enum constant as its ordinal. NaN where the object has no such value. */
    @SuppressWarnings("EnumOrdinal") // constants sort in the order of their declaration
    double number(@Nullable Object object) {
        Object owner = ownerIn(object);
        Field last = fields.get(fields.size() - 1);
        try {
            if (owner != null && last.getType().isPrimitive()) {
                return last.getType() == boolean.class ? (last.getBoolean(owner) ? 1 : 0) : last.getDouble(owner);
            }
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
        Object value = owner == null ? null : Members.read(last, owner);
        if (value instanceof Enum<?> constant) {
            return constant.ordinal();
        }
        return value instanceof Number number && Types.isFromJdk(value.getClass()) ? number.doubleValue() : Double.NaN;
    }

    /** Null where the object has no such value, or one that is no string, boolean or enum constant. */
    @Nullable
    String text(@Nullable Object object) {
        if (type() == boolean.class) {
            double flag = number(object);
            return Double.isNaN(flag) ? null : String.valueOf(flag != 0);
        }
        Object owner = type().isPrimitive() ? null : ownerIn(object);
        Object value = owner == null ? null : Members.read(fields.get(fields.size() - 1), owner);
        return value instanceof Enum<?> constant
                ? constant.name()
                : value instanceof String || value instanceof Boolean ? value.toString() : null;
    }

    private @Nullable Object ownerIn(@Nullable Object object) {
        Object owner = start.apply(object);
        for (int i = 0; i < fields.size(); i++) {
            if (owner == null || !fields.get(i).getDeclaringClass().isInstance(owner)) {
                return null;
            }
            owner = i < fields.size() - 1 ? Members.read(fields.get(i), owner) : owner;
        }
        return owner;
    }
}
