package dev.tweakframe.internal.rewind.layout;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elements of an array of primitives. Those that are narrower than a word share one, the first in its low bits. */
public final class PrimitiveArrayContents implements Contents {
    private static final VarHandle FOUR_BYTES =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final Class<?> elementType;
    private final int elementBytes;

    PrimitiveArrayContents(Class<?> elementType) {
        this.elementType = elementType;
        elementBytes = MemorySizes.ofField(elementType);
    }

    public Class<?> elementType() {
        return elementType;
    }

    /** The indexes of the elements that some bits of a word belong to. */
    public IntStream elementsIn(int word, int bits) {
        return IntStream.range(0, Integer.BYTES)
                .filter(part -> (byte) (bits >>> (part * Byte.SIZE)) != 0)
                .map(part -> (int) (((long) word * Integer.BYTES + part) / elementBytes))
                .distinct();
    }

    /** The bits of one element. */
    public long bitsOf(int[] words, int index) {
        long position = (long) index * elementBytes;
        int word = (int) (position / Integer.BYTES);
        if (elementBytes >= Integer.BYTES) {
            return Words.bitsAt(elementType, words, word);
        }
        long shift = (position % Integer.BYTES) * Byte.SIZE;
        return (Integer.toUnsignedLong(words[word]) >>> shift) & ((1L << (elementBytes * Byte.SIZE)) - 1);
    }

    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        if (target instanceof float[] array) {
            int[] words = buffer.withRoomFor(array.length);
            for (int i = 0; i < array.length; i++) {
                Words.putFloat(words, i, array[i]);
            }
            return array.length;
        } else if (target instanceof int[] array) {
            System.arraycopy(array, 0, buffer.withRoomFor(array.length), 0, array.length);
            return array.length;
        } else if (target instanceof long[] array) {
            int[] words = buffer.withRoomFor(2 * array.length);
            for (int i = 0; i < array.length; i++) {
                Words.putLong(words, 2 * i, array[i]);
            }
            return 2 * array.length;
        } else if (target instanceof double[] array) {
            int[] words = buffer.withRoomFor(2 * array.length);
            for (int i = 0; i < array.length; i++) {
                Words.putDouble(words, 2 * i, array[i]);
            }
            return 2 * array.length;
        }
        int count = (int) (((long) Array.getLength(target) * elementBytes + Integer.BYTES - 1) / Integer.BYTES);
        int[] words = buffer.withRoomFor(count);
        Arrays.fill(words, 0, count, 0);
        readNarrow(target, words);
        return count;
    }

    @Override
    public int withoutUnchanged(int firstId, int mask, int[][] recorded, ObjectIds ids) {
        int changed = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            changed |= isUnchanged(ids.objectOf(firstId + slot), recorded[slot]) ? 0 : 1 << slot;
        }
        return changed;
    }

    /** Only looks at the usual kinds of array. It stops at the first difference, so little is read twice. */
    private static boolean isUnchanged(@Nullable Object target, int[] words) {
        int same = 0;
        if (target instanceof float[] array) {
            while (same < array.length && Float.floatToRawIntBits(array[same]) == words[same]) {
                same++;
            }
            return same == array.length;
        } else if (target instanceof long[] array) {
            while (same < array.length && array[same] == Words.getLong(words, 2 * same)) {
                same++;
            }
            return same == array.length;
        }
        return target instanceof int[] array && Arrays.equals(array, words);
    }

    private static void readNarrow(Object target, int[] words) {
        if (target instanceof byte[] array) {
            for (int word = 0; word < array.length / 4; word++) {
                words[word] = (int) FOUR_BYTES.get(array, 4 * word);
            }
            for (int i = array.length & ~3; i < array.length; i++) {
                words[i >> 2] |= Byte.toUnsignedInt(array[i]) << ((i & 3) * Byte.SIZE);
            }
        } else if (target instanceof boolean[] array) {
            for (int i = 0; i < array.length; i++) {
                words[i >> 2] |= (array[i] ? 1 : 0) << ((i & 3) * Byte.SIZE);
            }
        } else if (target instanceof short[] array) {
            for (int i = 0; i < array.length; i++) {
                words[i >> 1] |= Short.toUnsignedInt(array[i]) << ((i & 1) * Short.SIZE);
            }
        } else if (target instanceof char[] array) {
            for (int i = 0; i < array.length; i++) {
                words[i >> 1] |= array[i] << ((i & 1) * Character.SIZE);
            }
        }
    }

    @Override
    public void write(Object target, int[] words, ObjectIds ids) {
        if (target instanceof int[] array) {
            System.arraycopy(words, 0, array, 0, array.length);
        } else if (target instanceof long[] array) {
            Arrays.setAll(array, i -> Words.getLong(words, 2 * i));
        } else if (target instanceof double[] array) {
            Arrays.setAll(array, i -> Words.getDouble(words, 2 * i));
        } else if (target instanceof float[] array) {
            for (int i = 0; i < array.length; i++) {
                array[i] = Words.getFloat(words, i);
            }
        } else {
            writeNarrow(target, words);
        }
    }

    private void writeNarrow(Object target, int[] words) {
        if (target instanceof byte[] array) {
            for (int i = 0; i < array.length; i++) {
                array[i] = (byte) bitsOf(words, i);
            }
        } else if (target instanceof boolean[] array) {
            for (int i = 0; i < array.length; i++) {
                array[i] = bitsOf(words, i) != 0;
            }
        } else if (target instanceof short[] array) {
            for (int i = 0; i < array.length; i++) {
                array[i] = (short) bitsOf(words, i);
            }
        } else if (target instanceof char[] array) {
            for (int i = 0; i < array.length; i++) {
                array[i] = (char) bitsOf(words, i);
            }
        }
    }

    @Override
    public long bytesOf(Object target) {
        return MemorySizes.aligned((long) Array.getLength(target) * elementBytes);
    }
}
