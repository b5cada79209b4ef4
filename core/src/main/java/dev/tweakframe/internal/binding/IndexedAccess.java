package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One way to index arrays, lists and NIO buffers. A buffer's position is never moved. */
public enum IndexedAccess {
    ARRAY {
        @Override
        public int size(Object array) {
            return Array.getLength(array);
        }

        @Override
        public @Nullable Object get(Object array, int index) {
            return array instanceof Object[] objects ? objects[index] : Array.get(array, index);
        }

        @Override
        double getDouble(Object array, int index) {
            return array instanceof float[] floats ? floats[index] : Array.getDouble(array, index);
        }

        @Override
        long getLong(Object array, int index) {
            return array instanceof int[] ints ? ints[index] : Array.getLong(array, index);
        }

        @Override
        void set(Object array, int index, @Nullable Object value) {
            Array.set(array, index, value);
        }

        @Override
        public Type elementType(Slot array) {
            // A Vector3f[] may be declared as a Vector3fc[], and then its elements are views.
            return (array.type().isArray() ? array.type() : array.valueType()).getComponentType();
        }
    },

    LIST {
        @Override
        public int size(Object list) {
            return ((List<?>) list).size();
        }

        @Override
        public @Nullable Object get(Object list, int index) {
            return ((List<?>) list).get(index);
        }

        @Override
        void set(Object list, int index, @Nullable Object value) {
            Types.<List<@Nullable Object>>cast(list).set(index, value);
        }

        @Override
        boolean isWritable(Object list) {
            return !Types.isUnmodifiable(list);
        }

        @Override
        public Type elementType(Slot list) {
            return list.elementType();
        }

        @Override
        double getDouble(Object list, int index) {
            return list instanceof IntToDoubleFunction unboxed
                    ? unboxed.applyAsDouble(index)
                    : ((Number) Objects.requireNonNull(get(list, index))).doubleValue();
        }

        @Override
        long getLong(Object list, int index) {
            double number = getDouble(list, index);
            return Math.abs(number) < LARGEST_EXACT_DOUBLE
                    ? (long) number
                    : ((Number) Objects.requireNonNull(get(list, index))).longValue();
        }
    },

    BUFFER {
        @Override
        public int size(Object buffer) {
            return ((Buffer) buffer).limit();
        }

        @Override
        public Object get(Object buffer, int index) {
            if (buffer instanceof FloatBuffer floats) {
                return floats.get(index);
            } else if (buffer instanceof DoubleBuffer doubles) {
                return doubles.get(index);
            } else if (buffer instanceof IntBuffer ints) {
                return ints.get(index);
            } else if (buffer instanceof ShortBuffer shorts) {
                return shorts.get(index);
            } else if (buffer instanceof ByteBuffer bytes) {
                return bytes.get(index);
            } else if (buffer instanceof CharBuffer chars) {
                return chars.get(index);
            }
            return ((LongBuffer) buffer).get(index);
        }

        @Override
        double getDouble(Object buffer, int index) {
            if (buffer instanceof FloatBuffer floats) {
                return floats.get(index);
            }
            return buffer instanceof DoubleBuffer doubles ? doubles.get(index) : (double) getLong(buffer, index);
        }

        @Override
        long getLong(Object buffer, int index) {
            if (buffer instanceof IntBuffer ints) {
                return ints.get(index);
            } else if (buffer instanceof ShortBuffer shorts) {
                return shorts.get(index);
            } else if (buffer instanceof ByteBuffer bytes) {
                return bytes.get(index);
            } else if (buffer instanceof CharBuffer chars) {
                return chars.get(index);
            }
            return ((LongBuffer) buffer).get(index);
        }

        @Override
        void set(Object buffer, int index, @Nullable Object value) {
            if (value instanceof Float number) {
                ((FloatBuffer) buffer).put(index, number);
            } else if (value instanceof Double number) {
                ((DoubleBuffer) buffer).put(index, number);
            } else if (value instanceof Integer number) {
                ((IntBuffer) buffer).put(index, number);
            } else if (value instanceof Short number) {
                ((ShortBuffer) buffer).put(index, number);
            } else if (value instanceof Byte number) {
                ((ByteBuffer) buffer).put(index, number);
            } else if (value instanceof Character character) {
                ((CharBuffer) buffer).put(index, character);
            } else if (value instanceof Long number) {
                ((LongBuffer) buffer).put(index, number);
            }
        }

        @Override
        boolean isWritable(Object buffer) {
            return !((Buffer) buffer).isReadOnly();
        }

        @Override
        public Type elementType(Slot buffer) {
            try {
                return buffer.valueType().getMethod("get", int.class).getReturnType();
            } catch (NoSuchMethodException e) {
                throw Refusal.from(e);
            }
        }
    };

    /** Past this, a double no longer holds every long. */
    private static final double LARGEST_EXACT_DOUBLE = 0x1p53;

    /** How to index a value, or null if it has no indexes. */
    public static @Nullable IndexedAccess of(@Nullable Object value) {
        if (value instanceof List) {
            return LIST;
        }
        if (value instanceof Buffer) {
            return BUFFER;
        }
        return value != null && value.getClass().isArray() ? ARRAY : null;
    }

    public abstract int size(Object sequence);

    public abstract @Nullable Object get(Object sequence, int index);

    public abstract Type elementType(Slot sequence);

    /** Whether an element is the given one. A primitive is not boxed to find out. */
    public final boolean holds(Object sequence, int index, @Nullable Object element) {
        if (this == ARRAY && !(sequence instanceof Object[]) && element instanceof Number number) {
            return Double.compare(getDouble(sequence, index), number.doubleValue()) == 0;
        }
        return Types.same(get(sequence, index), element);
    }

    abstract void set(Object sequence, int index, @Nullable Object value);

    /** Only for elements of a primitive type. */
    abstract double getDouble(Object sequence, int index);

    /** Only for elements of a primitive type. */
    abstract long getLong(Object sequence, int index);

    boolean isWritable(Object sequence) {
        return true;
    }
}
