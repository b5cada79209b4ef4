package dev.tweakframe.internal.inspect;

import dev.tweakframe.Binding;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Editors for JOML. Its classes are known by name, so that the host keeps its own version of JOML, or has none. */
final class JomlEditors {
    private static final Pattern NAME = Pattern.compile("org\\.joml\\.(Vector|Quaternion|Matrix)(\\d?)x?(\\d?)[fdiL]");
    private static final String[] AXES = {"x", "y", "z", "w"};

    /** A quaternion has no rows, and a vector no columns. */
    private record Shape(int columns, int rows) {}

    private static final ClassValue<Optional<Shape>> SHAPES = new ClassValue<>() {
        @Override
        protected Optional<Shape> computeValue(Class<?> type) {
            Matcher name = NAME.matcher(type.getName());
            if (!name.matches()) {
                return type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
            }
            int first = name.group(2).isEmpty() ? 0 : Integer.parseInt(name.group(2));
            int second = name.group(3).isEmpty() ? first : Integer.parseInt(name.group(3));
            return Optional.of(new Shape(name.group(1).equals("Matrix") ? first : 0, second));
        }
    };

    private JomlEditors() {}

    static List<EditorRegistry.Entry> all() {
        return List.of(new EditorRegistry.Entry(type -> SHAPES.get(type).isPresent(), JomlEditors::edit));
    }

    private static Field<?> edit(String label, Binding<Object> value) {
        Shape shape = SHAPES.get(value.get().getClass()).orElseThrow();
        Field<?> field;
        if (shape.columns > 0) {
            field = Fields.group(
                    label,
                    IntStream.range(0, shape.rows)
                            .mapToObj(row -> row(value, row, shape.columns))
                            .toList());
        } else if (shape.rows > 0) {
            field = Fields.field(label, value).components(Arrays.copyOf(AXES, shape.rows));
        } else {
            field = Fields.field(label, value).components(AXES).rotation();
        }
        Class<?> declared = Slot.of(value).type();
        boolean view = declared.isInterface() && declared.getPackageName().equals("org.joml");
        return view ? field.readOnly() : field;
    }

    private static Field<?> row(Binding<Object> matrix, int row, int columns) {
        return Fields.field("row " + row, matrix)
                .components(IntStream.range(0, columns)
                        .mapToObj(column -> "m" + column + row)
                        .toArray(String[]::new));
    }
}
