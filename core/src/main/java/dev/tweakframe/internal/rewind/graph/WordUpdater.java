package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.WordBuffer;
import java.util.Arrays;

/** Reads live objects into their words in the table, and logs how the words of known objects have changed. */
final class WordUpdater {
    /** In place of a count of references: reading the object threw an exception. */
    static final int UNREADABLE = -1;

    private final ObjectTable table;
    private final DeltaLog log;
    private final SpanRecorder span;
    private final ObjectIds ids;
    private final GraphListener listener;
    private final WordBuffer buffer = new WordBuffer();

    WordUpdater(ObjectTable table, DeltaLog log, SpanRecorder span, ObjectIds ids, GraphListener listener) {
        this.table = table;
        this.log = log;
        this.span = span;
        this.ids = ids;
        this.listener = listener;
    }

    /** Fills in the words of an object that has just got its id. */
    void readBorn(int id) {
        Page page = table.pageOf(id);
        if (page.layout.width() > 0) {
            page.layout.readAll(table.object(id), page.members, page.offsetOf(id), ids);
            span.born(page, id);
        }
        Contents contents = page.layout.contents();
        if (contents != null) {
            int count = read(contents, id, table.contentsOf(id));
            table.setContents(id, Arrays.copyOf(buffer.words(), count));
            tellIfHashTable(contents, id);
        }
    }

    /** Brings the objects in a mask up to date. */
    void update(Page page, int mask) {
        if (page.layout.hasChangingMembers()) {
            updateMembers(page, mask);
        }
        Contents contents = page.layout.contents();
        if (contents != null) {
            int suspects = contents.withoutUnchanged(page.firstId(), mask, page.contents, ids);
            for (; suspects != 0; suspects &= suspects - 1) {
                updateContents(page, contents, Page.firstId(page.number, suspects));
            }
        }
    }

    private void updateMembers(Page page, int mask) {
        int[] words = page.members;
        int from = Integer.numberOfTrailingZeros(mask) * page.layout.width();
        int to = (Page.SLOTS - Integer.numberOfLeadingZeros(mask)) * page.layout.width();
        int[] fresh = buffer.withRoomFor(to);
        System.arraycopy(words, from, fresh, from, to - from);
        page.layout.readChanging(page.firstId(), mask, fresh, ids);
        int difference = Arrays.mismatch(words, from, to, fresh, from, to);
        if (difference >= 0) {
            span.beforeMembersChange(page);
            commit(ObjectTable.addressOfMembers(page), words, from + difference, to);
        }
    }

    private void updateContents(Page page, Contents contents, int id) {
        int[] words = page.contents[Page.slotOf(id)];
        int count = read(contents, id, words);
        if (count == Contents.UNCHANGED) {
            return;
        }
        if (count > words.length) {
            // A block never shrinks, so that every delta of the history still fits it.
            words = Arrays.copyOf(words, count + count / 4);
            table.setContents(id, words);
        }
        int[] fresh = buffer.withRoomFor(words.length);
        if (count < words.length) {
            Arrays.fill(fresh, count, words.length, 0);
        }
        int difference = Arrays.mismatch(words, 0, words.length, fresh, 0, words.length);
        if (difference >= 0) {
            span.beforeContentsChange(page, id);
            commit(id, words, difference, words.length);
            tellIfHashTable(contents, id);
        }
    }

    private void commit(int address, int[] words, int firstDifference, int count) {
        log.appendChanges(address, words, buffer.words(), firstDifference, count);
        System.arraycopy(buffer.words(), firstDifference, words, firstDifference, count - firstDifference);
    }

    /** A list may throw because another thread changes it, and the program's save function may throw anything. */
    private int read(Contents contents, int id, int[] recorded) {
        try {
            return contents.read(table.object(id), recorded, buffer, ids);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable fault) {
            if (!contents.holdsReferences()) {
                throw fault;
            }
            listener.readFailed(id, fault);
            buffer.words()[0] = UNREADABLE;
            return 1;
        }
    }

    private void tellIfHashTable(Contents contents, int id) {
        if (contents instanceof ContainerContents container && container.isHashOrdered()) {
            listener.hashTableChanged(id);
        }
    }

    long bytes() {
        return buffer.bytes();
    }
}
