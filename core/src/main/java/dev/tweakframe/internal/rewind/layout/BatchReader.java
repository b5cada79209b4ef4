package dev.tweakframe.internal.rewind.layout;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** Brings the words of up to 32 objects of one class up to date. */
interface BatchReader {
    /**
     * Reads the objects whose ids are {@code firstId} plus the number of a bit in the mask. Each has {@code width} words,
     * in the order of those bits. The words of references are left as they are.
     *
     * @return the bits of the objects in which a reference has changed
     */
    int read(int firstId, int mask, int width, int[] words, ObjectIds ids);

    /** A reader around a {@link CopyHandles#checkingReader}. */
    static BatchReader of(MethodHandle reader) {
        try (InputStream template =
                BatchReader.class.getResourceAsStream(BatchReaderTemplate.class.getSimpleName() + ".class")) {
            if (template != null) {
                Class<?> copy = MethodHandles.lookup()
                        .defineHiddenClassWithClassData(template.readAllBytes(), reader, true)
                        .lookupClass();
                return (BatchReader)
                        copy.getDeclaredConstructor(MethodHandle.class).newInstance(reader);
            }
        } catch (IOException | ReflectiveOperationException | LinkageError cannotCopy) {
            // The template itself does the same, only more slowly.
        }
        return new BatchReaderTemplate(reader);
    }
}
