package dev.tweakframe.internal.rewind;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;

/** Copies an array of primitives. Each type has loops of its own, since only a constant handle is fast. */
record PrimitiveArrayCodec(int elementSize) implements Codec {
    private static final VarHandle SHORTS = PrimitivePacking.view(short.class);
    private static final VarHandle CHARS = PrimitivePacking.view(char.class);
    private static final VarHandle INTS = PrimitivePacking.view(int.class);
    private static final VarHandle FLOATS = PrimitivePacking.view(float.class);
    private static final VarHandle LONGS = PrimitivePacking.view(long.class);
    private static final VarHandle DOUBLES = PrimitivePacking.view(double.class);

    static PrimitiveArrayCodec of(Class<?> arrayType) {
        return new PrimitiveArrayCodec(PrimitivePacking.sizeOf(arrayType.componentType()));
    }

    @Override
    public void survey(Object target, GraphTraversal traversal) {
        traversal.keep(this, target, size(target));
    }

    @Override
    public void save(Object target, SnapshotWriter writer) {
        copy(target, writer.bits(), writer.claim((int) size(target)), true);
    }

    @Override
    public void restore(Object target, SnapshotReader reader) {
        copy(target, reader.bits(), reader.claim((int) size(target)), false);
    }

    @Override
    public long weight(Object target) {
        return MemorySizes.HEADER + size(target);
    }

    private long size(Object array) {
        return (long) Array.getLength(array) * elementSize;
    }

    private static void copy(Object target, byte[] bits, int at, boolean saving) {
        if (target instanceof short[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof char[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof int[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof float[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof long[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof double[] array) {
            copy(array, bits, at, saving);
        } else if (target instanceof boolean[] array) {
            copy(array, bits, at, saving);
        } else if (saving) {
            System.arraycopy(target, 0, bits, at, Array.getLength(target));
        } else {
            System.arraycopy(bits, at, target, 0, Array.getLength(target));
        }
    }

    private static void copy(short[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                SHORTS.set(bits, at + i * Short.BYTES, array[i]);
            } else {
                array[i] = (short) SHORTS.get(bits, at + i * Short.BYTES);
            }
        }
    }

    private static void copy(char[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                CHARS.set(bits, at + i * Character.BYTES, array[i]);
            } else {
                array[i] = (char) CHARS.get(bits, at + i * Character.BYTES);
            }
        }
    }

    private static void copy(int[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                INTS.set(bits, at + i * Integer.BYTES, array[i]);
            } else {
                array[i] = (int) INTS.get(bits, at + i * Integer.BYTES);
            }
        }
    }

    private static void copy(float[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                FLOATS.set(bits, at + i * Float.BYTES, array[i]);
            } else {
                array[i] = (float) FLOATS.get(bits, at + i * Float.BYTES);
            }
        }
    }

    private static void copy(long[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                LONGS.set(bits, at + i * Long.BYTES, array[i]);
            } else {
                array[i] = (long) LONGS.get(bits, at + i * Long.BYTES);
            }
        }
    }

    private static void copy(double[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                DOUBLES.set(bits, at + i * Double.BYTES, array[i]);
            } else {
                array[i] = (double) DOUBLES.get(bits, at + i * Double.BYTES);
            }
        }
    }

    private static void copy(boolean[] array, byte[] bits, int at, boolean saving) {
        for (int i = 0; i < array.length; i++) {
            if (saving) {
                bits[at + i] = (byte) (array[i] ? 1 : 0);
            } else {
                array[i] = bits[at + i] != 0;
            }
        }
    }
}
