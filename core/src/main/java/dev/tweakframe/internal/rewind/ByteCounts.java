package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.text.NumberText;

/** Puts an amount of memory into words, such as {@code 64.0 MB}. */
public final class ByteCounts {
    private static final double KILOBYTE = 1 << 10;
    private static final double MEGABYTE = 1 << 20;

    private ByteCounts() {}

    static String text(long bytes) {
        StringBuilder text = new StringBuilder();
        append(text, bytes);
        return text.toString();
    }

    /** Appends the amount without allocating. */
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
