package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a member of an object, or a member of a member, for sorting and filtering. It does not box. */
record MemberPath(List<Field> fields) {

    /** Such as {@code life} or {@code position.x}, in any letter case. Throws a {@link Refusal} if there is none. */
    static MemberPath named(String path, List<Table.Column> columns) {
        Table.Column column = columns.stream()
                .filter(each -> names(each.label(), path)
                        || (each.members().size() == 1
                                && names(each.members().get(0).getName(), path)))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no column " + Texts.quote(path) + ". "
                        + Texts.suggest(
                                path, columns.stream().map(Table.Column::label).toList())));
        List<Field> fields = new ArrayList<>(column.members());
        String[] names = path.split("\\.", -1);
        for (int i = fields.size(); i < names.length; i++) {
            try {
                fields.add(Members.of(fields.get(i - 1).getType()).require(names[i]));
            } catch (IllegalArgumentException e) {
                throw Refusal.from(e);
            }
        }
        return new MemberPath(fields);
    }

    /** Whether a path is a name, or goes on from it. */
    private static boolean names(String name, String path) {
        return (path + ".").regionMatches(true, 0, name + ".", 0, name.length() + 1);
    }

    /** A column's value; for a vector, its first component. */
    static MemberPath toSortBy(Table.Column column) {
        Field member = column.members().get(0);
        Field component = column.components().isEmpty()
                ? null
                : Members.of(member.getType()).find(column.components().get(0));
        return new MemberPath(component == null ? column.members() : List.of(member, component));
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
        Object owner = object;
        for (int i = 0; i < fields.size(); i++) {
            if (owner == null || !fields.get(i).getDeclaringClass().isInstance(owner)) {
                return null;
            }
            owner = i < fields.size() - 1 ? Members.read(fields.get(i), owner) : owner;
        }
        return owner;
    }
}
