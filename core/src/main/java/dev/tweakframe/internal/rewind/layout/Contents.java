package dev.tweakframe.internal.rewind.layout;

/** The part of an object's state that has no fixed size, such as the elements of an array or a list. */
public interface Contents {
    /** What {@link #read} may return if the words that it was given are still right. */
    int UNCHANGED = -1;

    /**
     * Puts the object's contents into the buffer, and returns how many words they take.
     *
     * @param recorded the words from the last time; empty for an object that is read for the first time
     */
    int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids);

    /**
     * Clears the bits of a mask whose objects can quickly be seen to be unchanged. Most contents are small and never change,
     * and one tight loop over 32 of them costs far less than 32 calls of {@link #read}.
     *
     * @param firstId the id of the object for bit 0
     * @param recorded the words of the object for each bit
     */
    default int withoutUnchanged(int firstId, int mask, int[][] recorded, ObjectIds ids) {
        return mask;
    }

    /** Makes these words the object's contents. There may be zeros after those that {@link #read} gave. */
    void write(Object target, int[] words, ObjectIds ids);

    /** Estimates the memory that the contents take in the object itself. */
    long bytesOf(Object target);

    /** Whether the first word is a count, and so many ids follow it. */
    default boolean holdsReferences() {
        return false;
    }
}
