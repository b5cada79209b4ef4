package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.text.NumberText;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Estimates of memory, for a 64-bit JVM with compressed references. */
public final class MemorySizes {
    static final int HEADER = 16;
    private static final int SMALL_OBJECT = 32;
    private static final double KILOBYTE = 1 << 10;
    private static final double MEGABYTE = 1 << 20;

    private MemorySizes() {}

    static long references(long count) {
        return count * Integer.BYTES;
    }

    /** The size of something that is kept whole, without what it refers to. */
    static long ofValue(@Nullable Object value) {
        if (value == null || value instanceof Enum<?> || value instanceof Boolean) {
            return 0;
        } else if (value instanceof SavedState copy) {
            return copy.bytes();
        } else if (value instanceof String text) {
            return SMALL_OBJECT + HEADER + (long) text.length();
        } else if (value.getClass().isArray() && !(value instanceof Object[])) {
            return HEADER
                    + (long) Array.getLength(value)
                            * PrimitivePacking.sizeOf(value.getClass().componentType());
        }
        return SMALL_OBJECT;
    }

    static String text(long bytes) {
        StringBuilder text = new StringBuilder();
        append(text, bytes);
        return text.toString();
    }

    /** Appends a size such as {@code 64.0 MB}, without allocating. */
    public static void append(StringBuilder out, long bytes) {
        if (bytes < KILOBYTE) {
            out.append(bytes).append(" bytes");
        } else {
            boolean small = bytes < MEGABYTE;
            NumberText.append(out, bytes / (small ? KILOBYTE : MEGABYTE), 1);
            out.append(small ? " KB" : " MB");
        }
    }
}
