package dev.tweakframe.internal.scene.coordinates;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.FloatBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a 4x4 matrix of any supported type into 16 floats in column-major order, without allocating. */
public final class Matrices {
    public static final int SIZE = 16;

    private static final MethodType READER = MethodType.methodType(void.class, Object.class, float[].class);

    private static final ClassValue<Optional<MethodHandle>> READERS = new ClassValue<>() {
        @Override
        protected Optional<MethodHandle> computeValue(Class<?> type) {
            try {
                MethodHandle reader = readerOf(type);
                return reader != null
                        ? Optional.of(reader.asType(READER))
                        : type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
            } catch (ReflectiveOperationException olderVersion) {
                return Optional.empty();
            }
        }
    };

    private Matrices() {}

    private static @Nullable MethodHandle readerOf(Class<?> type) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        return switch (type.getName()) {
            case "org.joml.Matrix4f", "org.joml.Matrix4d" -> lookup.unreflect(type.getMethod("get", float[].class));
            case "org.joml.Matrix4x3f", "org.joml.Matrix4x3d", "org.joml.Matrix3x2f" ->
                lookup.unreflect(type.getMethod("get4x4", float[].class));
            case "com.jme3.math.Matrix4f" -> {
                boolean rowMajor = false;
                yield MethodHandles.insertArguments(
                        lookup.unreflect(type.getMethod("get", float[].class, boolean.class)), 2, rowMajor);
            }
            case "com.badlogic.gdx.math.Matrix4" ->
                MethodHandles.filterArguments(
                        MethodHandles.lookup()
                                .findStatic(Matrices.class, "copy", READER.changeParameterType(0, float[].class)),
                        0,
                        lookup.unreflectGetter(type.getField("val")));
            default -> null;
        };
    }

    /**
     * Copies a matrix.
     *
     * @param role what the matrix is for, to name it in an error
     * @throws IllegalArgumentException if it is not a matrix
     */
    public static void read(@Nullable Object matrix, String role, float[] out) {
        if (matrix instanceof float[] floats) {
            requireSize(floats.length, role);
            copy(floats, out);
        } else if (matrix instanceof double[] doubles) {
            requireSize(doubles.length, role);
            for (int i = 0; i < SIZE; i++) {
                out[i] = (float) doubles[i];
            }
        } else if (matrix instanceof FloatBuffer buffer) {
            requireSize(buffer.remaining(), role);
            buffer.get(buffer.position(), out, 0, SIZE);
        } else {
            readObject(matrix, role, out);
        }
    }

    private static void readObject(@Nullable Object matrix, String role, float[] out) {
        MethodHandle reader =
                matrix == null ? null : READERS.get(matrix.getClass()).orElse(null);
        if (reader == null) {
            throw new IllegalArgumentException("The " + role + " must be a 4x4 matrix of JOML, libGDX or jMonkeyEngine,"
                    + " or 16 numbers in a float[], a double[] or a FloatBuffer. It is "
                    + (matrix == null ? "null" : "a " + matrix.getClass().getTypeName()) + ".");
        }
        try {
            reader.invokeExact(matrix, out);
        } catch (Throwable e) {
            throw new IllegalArgumentException("The " + role + " cannot be read", e);
        }
    }

    private static void copy(float[] from, float[] to) {
        System.arraycopy(from, 0, to, 0, SIZE);
    }

    private static void requireSize(int size, String role) {
        if (size != SIZE) {
            throw new IllegalArgumentException(
                    "The " + role + " must have 16 numbers in column-major order, but it has " + size + ".");
        }
    }
}
