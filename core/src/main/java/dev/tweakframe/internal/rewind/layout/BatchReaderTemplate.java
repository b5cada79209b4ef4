package dev.tweakframe.internal.rewind.layout;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The loop over a batch of objects. Each recorded class gets its own copy of this class, in which the handle is a
 * constant. The JIT compiler then turns the loop into plain loads and stores, with no call for each object.
 */
final class BatchReaderTemplate implements BatchReader {
    /** Null in the original of this class. */
    private static final @Nullable MethodHandle CONSTANT_READER = classData();

    private final MethodHandle reader;

    BatchReaderTemplate(MethodHandle reader) {
        this.reader = reader;
    }

    private static @Nullable MethodHandle classData() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    @Override
    public int read(int firstId, int mask, int width, int[] words, ObjectIds ids) {
        MethodHandle handle = CONSTANT_READER != null ? CONSTANT_READER : reader;
        int changed = 0;
        try {
            for (int left = mask; left != 0; left &= left - 1) {
                int slot = Integer.numberOfTrailingZeros(left);
                ids.referenceDiffers = false;
                handle.invokeExact(ids.objectOf(firstId + slot), words, slot * width, ids);
                changed |= (ids.referenceDiffers ? 1 : 0) << slot;
            }
            return changed;
        } catch (Throwable e) {
            throw ObjectLayout.copyFailed(e);
        }
    }
}
