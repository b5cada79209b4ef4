package dev.tweakframe.internal.rewind.layout;

import org.jspecify.annotations.Nullable;

/** Puts each type of field into words and takes it out again, bit for bit. {@link CopyHandles} finds these by name. */
public final class Words {
    private Words() {}

    /** How many words a field of this type takes. */
    public static int countFor(Class<?> type) {
        return type == long.class || type == double.class ? 2 : 1;
    }

    /** The value of a primitive whose bits are given. */
    public static Object boxed(Class<?> type, long bits) {
        return switch (type.getName()) {
            case "boolean" -> Boolean.valueOf(bits != 0);
            case "byte" -> Byte.valueOf((byte) bits);
            case "short" -> Short.valueOf((short) bits);
            case "char" -> Character.valueOf((char) bits);
            case "int" -> Integer.valueOf((int) bits);
            case "float" -> Float.valueOf(Float.intBitsToFloat((int) bits));
            case "double" -> Double.valueOf(Double.longBitsToDouble(bits));
            default -> Long.valueOf(bits);
        };
    }

    /** The bits of the field of this type that starts at a word. */
    public static long bitsAt(Class<?> type, int[] words, int at) {
        return countFor(type) == 2 ? getLong(words, at) : words[at];
    }

    static void putBoolean(int[] words, int at, boolean value) {
        words[at] = value ? 1 : 0;
    }

    static void putInt(int[] words, int at, int value) {
        words[at] = value;
    }

    static void putFloat(int[] words, int at, float value) {
        words[at] = Float.floatToRawIntBits(value);
    }

    static void putLong(int[] words, int at, long value) {
        words[at] = (int) value;
        words[at + 1] = (int) (value >>> Integer.SIZE);
    }

    static void putDouble(int[] words, int at, double value) {
        putLong(words, at, Double.doubleToRawLongBits(value));
    }

    static void putReference(int[] words, int at, @Nullable Object value, ObjectIds ids) {
        words[at] = ids.update(words[at], value);
    }

    /** Unlike {@link #putReference} it calls nothing, so the JIT compiler always finds it small enough to inline. */
    static void checkReference(int[] words, int at, @Nullable Object value, ObjectIds ids) {
        if (ids.objects[words[at]] != value) {
            ids.referenceDiffers = true;
        }
    }

    static boolean getBoolean(int[] words, int at) {
        return words[at] != 0;
    }

    static int getInt(int[] words, int at) {
        return words[at];
    }

    static float getFloat(int[] words, int at) {
        return Float.intBitsToFloat(words[at]);
    }

    static long getLong(int[] words, int at) {
        return Integer.toUnsignedLong(words[at]) | (long) words[at + 1] << Integer.SIZE;
    }

    static double getDouble(int[] words, int at) {
        return Double.longBitsToDouble(getLong(words, at));
    }

    static @Nullable Object getReference(int[] words, int at, ObjectIds ids) {
        return ids.objectOf(words[at]);
    }
}
