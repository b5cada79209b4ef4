package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.WordBuffer;
import java.util.Arrays;

/**
 * Makes one delta for a whole span of steps. With those, a far jump through the history applies a few dozen deltas and
 * not hundreds. It copies each block before its first change in the span, and compares at the end.
 */
final class SpanRecorder {
    static final int STEPS = 24;

    private static final int NOT_COPIED = -1;

    private final ObjectTable table;
    private final IdSet liveAtStart = new IdSet();
    private final WordBuffer copies = new WordBuffer();
    private final WordBuffer scratch = new WordBuffer();

    /** The address and the length of each block in {@link #copies}. */
    private final IntList blocks = new IntList();

    private int copiedWords;
    private int serial;
    private boolean open;
    private long firstStep;
    private long maxBytes;

    SpanRecorder(ObjectTable table) {
        this.table = table;
    }

    /** Starts a span at the step that the table is at. It is given up if its copies need more than so much memory. */
    void start(long step, long maxBytes) {
        this.maxBytes = maxBytes;
        open = true;
        firstStep = step;
        serial++;
        copiedWords = 0;
        blocks.clear();
        liveAtStart.copyFrom(table.live);
    }

    void cancel() {
        open = false;
    }

    boolean isOpen() {
        return open;
    }

    long firstStep() {
        return firstStep;
    }

    void beforeMembersChange(Page page) {
        if (open && notes(page).membersInSpanAt == NOT_COPIED) {
            page.membersInSpanAt = copiedWords;
            copy(ObjectTable.addressOfMembers(page), page.members);
        }
    }

    void beforeContentsChange(Page page, int id) {
        if (open && (notes(page).contentsInSpan & 1 << id) == 0) {
            page.contentsInSpan |= 1 << id;
            copy(id, table.contentsOf(id));
        }
    }

    /** An object has its first words at every step before its birth, so they are no change within the span. */
    void born(Page page, int id) {
        if (open && page.spanSerial == serial && page.membersInSpanAt != NOT_COPIED) {
            int offset = page.offsetOf(id);
            System.arraycopy(page.members, offset, copies.words(), page.membersInSpanAt + offset, page.layout.width());
        }
    }

    private Page notes(Page page) {
        if (page.spanSerial != serial) {
            page.spanSerial = serial;
            page.membersInSpanAt = NOT_COPIED;
            page.contentsInSpan = 0;
        }
        return page;
    }

    private void copy(int address, int[] block) {
        if (((long) copiedWords + block.length) * Integer.BYTES > maxBytes) {
            cancel();
            return;
        }
        System.arraycopy(block, 0, copies.withRoomFor(copiedWords + block.length), copiedWords, block.length);
        copiedWords += block.length;
        blocks.add(address);
        blocks.add(block.length);
    }

    /** Ends the span, and appends its delta. */
    void finish(DeltaLog log) {
        open = false;
        int copyAt = 0;
        for (int i = 0; i < blocks.size(); i += 2) {
            int address = blocks.get(i);
            int copied = blocks.get(i + 1);
            int[] now = table.block(address);
            int[] before = scratch.withRoomFor(now.length);
            System.arraycopy(copies.words(), copyAt, before, 0, copied);
            Arrays.fill(before, copied, now.length, 0);
            int difference = Arrays.mismatch(before, 0, now.length, now, 0, now.length);
            if (difference >= 0) {
                log.appendChanges(address, before, now, difference, now.length);
            }
            copyAt += copied;
        }
        log.appendBirthsAndDeaths(liveAtStart, table.live);
    }

    long bytes() {
        return copies.bytes() + scratch.bytes() + blocks.bytes();
    }
}
