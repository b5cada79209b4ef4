package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editor;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.spec.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Support for JOML. */
final class Joml {
    private static final String[] AXES = {"x", "y", "z", "w"};

    private Joml() {}

    static void install(Engine engine) {
        for (String precision : List.of("f", "d", "i", "L")) {
            register(
                    engine,
                    "Quaternion" + precision,
                    (label, value) ->
                            Fields.field(label, value).components(AXES).rotation());
            for (int size = 2; size <= 4; size++) {
                String[] axes = Arrays.copyOf(AXES, size);
                register(
                        engine,
                        "Vector" + size + precision,
                        (label, value) -> Fields.field(label, value).components(axes));
                register(engine, "Matrix" + size + precision, matrix(size, size));
                register(engine, "Matrix" + size + "x" + (size - 1) + precision, matrix(size, size - 1));
            }
        }
    }

    /** A member that is declared as a read-only interface, such as {@code Vector3fc}, is only shown. */
    private static void register(Engine engine, String name, Editor<Object> editor) {
        engine.with(
                name,
                type -> engine.editors().register(type, (label, value) -> {
                    Class<?> declared = Slot.of(value).type();
                    boolean readOnly =
                            declared.isInterface() && declared.getPackageName().equals("org.joml");
                    return readOnly ? editor.field(label, value).readOnly() : editor.field(label, value);
                }));
    }

    private static Editor<Object> matrix(int columns, int rows) {
        return (label, matrix) -> Fields.group(
                label,
                IntStream.range(0, rows)
                        .mapToObj(row -> Fields.field("row " + row, matrix)
                                .components(IntStream.range(0, columns)
                                        .mapToObj(column -> "m" + column + row)
                                        .toArray(String[]::new)))
                        .toList());
    }
}
