package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.value.NumberType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows the paths to the numbers inside a vector or a 4x4 transformation matrix. It allocates nothing. */
final class CoordinatePaths {
    private static final int COLUMNS = 4;

    /** The paths to a position's two or three coordinates, and to a matrix's upper three rows, row by row. */
    private record Layout(List<List<PathSegment>> position, List<List<PathSegment>> matrix) {}

    private interface ElementPath {
        String at(int row, int column);
    }

    private static final Layout NONE = vector(Stream.empty());
    private static final Layout ARRAY_2D = vector(Stream.of("[0]", "[1]"));
    private static final Layout ARRAY_3D = vector(Stream.of("[0]", "[1]", "[2]"));
    private static final Layout ARRAY_MATRIX = matrix((row, column) -> "[" + (COLUMNS * column + row) + "]");

    private static final ClassValue<Layout> BY_CLASS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            String name = type.getName();
            if (name.equals("com.badlogic.gdx.math.Matrix4")) {
                return matrix((row, column) -> "val[" + (COLUMNS * column + row) + "]");
            } else if (name.equals("com.jme3.math.Matrix4f")) {
                return matrix((row, column) -> "m" + row + column);
            } else if (name.startsWith("org.joml.Matrix4") && isNumber(type, "m30")) {
                return matrix((row, column) -> "m" + column + row);
            }
            boolean isQuaternion = isNumber(type, "z") && isNumber(type, "w");
            return isQuaternion || !isNumber(type, "x") || !isNumber(type, "y")
                    ? NONE
                    : vector(Stream.of("x", "y", "z").filter(member -> isNumber(type, member)));
        }
    };

    private CoordinatePaths() {}

    /** One path for each coordinate, or none if the value is not a position. That of a matrix is its translation. */
    static List<List<PathSegment>> of(@Nullable Object value) {
        return layoutOf(value).position;
    }

    /** The paths to the twelve numbers in a matrix's upper three rows, or none if the value is not a matrix. */
    static List<List<PathSegment>> ofMatrix(@Nullable Object value) {
        return layoutOf(value).matrix;
    }

    private static Layout layoutOf(@Nullable Object value) {
        if (value instanceof float[] || value instanceof double[]) {
            return switch (Array.getLength(value)) {
                case 2 -> ARRAY_2D;
                case 3 -> ARRAY_3D;
                case Matrices.SIZE -> ARRAY_MATRIX;
                default -> NONE;
            };
        }
        return value == null ? NONE : BY_CLASS.get(value.getClass());
    }

    private static Layout vector(Stream<String> paths) {
        return new Layout(paths.map(PathSegment::split).toList(), List.of());
    }

    private static Layout matrix(ElementPath path) {
        List<List<PathSegment>> all = IntStream.range(0, 3 * COLUMNS)
                .mapToObj(i -> PathSegment.split(path.at(i / COLUMNS, i % COLUMNS)))
                .toList();
        return new Layout(List.of(all.get(3), all.get(COLUMNS + 3), all.get(2 * COLUMNS + 3)), all);
    }

    private static boolean isNumber(Class<?> type, String name) {
        Field field = Members.of(type).find(name);
        return field != null && !Members.isStatic(field) && NumberType.of(field.getType()) != null;
    }
}
