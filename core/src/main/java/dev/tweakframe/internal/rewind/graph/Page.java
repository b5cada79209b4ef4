package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.MemorySizes;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import java.util.Arrays;

/**
 * The words of up to 32 objects of one class, side by side so that they are compared in one sweep through memory. An
 * id is the number of a page times 32, plus a slot in it. Page 0 is not used, which leaves id 0 for {@code null}.
 */
final class Page {
    static final int SLOTS = Integer.SIZE;

    private static final int SLOT_BITS = 5;
    private static final int[] NO_WORDS = {};
    private static final int[][] NO_CONTENTS = {};

    final int number;
    final PageGroup group;

    /** How many pages were made for its group before it. */
    final int rank;

    final RecordedClass recordedClass;
    final ObjectLayout layout;

    /** The words of the objects' members, one object after another. */
    final int[] members;

    /** The words of each object's contents, if the class has any. */
    final int[][] contents;

    /** A bit for each slot that holds an object, at the present step or at another one. */
    int taken;

    /** Whether {@link #group} has it among the pages with room. */
    boolean offered;

    // The notes of SpanRecorder. They hold for the span with this serial number.
    int spanSerial;
    int membersInSpanAt;
    int contentsInSpan;

    Page(int number, PageGroup group) {
        this.number = number;
        this.group = group;
        rank = group.pagesMade++;
        recordedClass = group.recordedClass;
        layout = recordedClass.layout;
        members = layout.width() == 0 ? NO_WORDS : new int[SLOTS * layout.width()];
        contents = layout.contents() == null ? NO_CONTENTS : new int[SLOTS][];
        Arrays.fill(contents, NO_WORDS);
    }

    static int numberOf(int id) {
        return id >>> SLOT_BITS;
    }

    static int slotOf(int id) {
        return id & (SLOTS - 1);
    }

    /** The id of the lowest slot in a mask. */
    static int firstId(int page, int mask) {
        return page << SLOT_BITS | Integer.numberOfTrailingZeros(mask);
    }

    /** The id of slot 0. */
    int firstId() {
        return number << SLOT_BITS;
    }

    /** Where an object's words start in {@link #members}. */
    int offsetOf(int id) {
        return slotOf(id) * layout.width();
    }

    /** Replaces the words of an object's contents, and returns by how many bytes the page has grown. */
    long setContents(int id, int[] words) {
        long growth = bytesOf(words) - bytesOf(contents[slotOf(id)]);
        contents[slotOf(id)] = words;
        return growth;
    }

    /** Makes a slot free, and returns by how many bytes the page has grown, which is 0 or less. */
    long clear(int id) {
        taken &= ~(1 << id);
        return contents.length == 0 ? 0 : setContents(id, NO_WORDS);
    }

    /** Its size while it has no contents. */
    long emptyBytes() {
        return MemorySizes.ofInstance(Page.class)
                + bytesOf(members)
                + (contents.length == 0 ? 0 : MemorySizes.ofWords(SLOTS));
    }

    private static long bytesOf(int[] words) {
        return words.length == 0 ? 0 : MemorySizes.ofWords(words.length);
    }
}
