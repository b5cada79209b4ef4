package dev.tweakframe.internal.rewind.layout;

/** The text of a {@link StringBuilder}: its length, and a word for each character. */
final class StringBuilderContents implements Contents {
    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        StringBuilder text = (StringBuilder) target;
        int length = text.length();
        int[] words = buffer.withRoomFor(length + 1);
        words[0] = length;
        for (int i = 0; i < length; i++) {
            words[i + 1] = text.charAt(i);
        }
        return length + 1;
    }

    @Override
    public void write(Object target, int[] words, ObjectIds ids) {
        StringBuilder text = (StringBuilder) target;
        text.setLength(0);
        for (int i = 1; i <= words[0]; i++) {
            text.append((char) words[i]);
        }
    }

    @Override
    public long bytesOf(Object target) {
        return MemorySizes.ARRAY_HEADER + (long) ((StringBuilder) target).capacity();
    }
}
