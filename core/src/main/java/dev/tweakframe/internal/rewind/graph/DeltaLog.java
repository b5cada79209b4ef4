package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.MemorySizes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The deltas of the history, one after another, in chunks of memory that are used again and again.
 *
 * <p>A delta is a series of entries that each start with three words: an address, a start and a mask. For a change, the
 * address names a block of the {@link ObjectTable}, each bit of the mask stands for a word from the start on, and the
 * exclusive or of each such word's old and new value follows. For births or deaths the start is a page, the mask has a
 * bit for each object, and nothing follows.
 */
final class DeltaLog {
    static final int BORN = Integer.MIN_VALUE;
    static final int DIED = Integer.MIN_VALUE + 1;

    /** In place of an address: the rest of the chunk is empty. */
    private static final int PADDING = 0;

    private static final int HEADER = 3;
    private static final int LONGEST_ENTRY = HEADER + Integer.SIZE;

    private final int chunkWords;
    private final Deque<int[]> spare = new ArrayDeque<>();

    /** The chunks in use, each at its number modulo the length. */
    private int[][] ring = new int[16][];

    private long firstChunk;
    private long lastChunk;
    private int[] chunk;
    private int at;
    private boolean ranOutOfSpares;

    DeltaLog(long budget) {
        chunkWords = Integer.highestOneBit((int) Math.max(256, Math.min(budget / 512, 1 << 14)));
        chunk = new int[chunkWords];
        ring[0] = chunk;
    }

    /** The position at which the next entry goes. */
    long end() {
        return lastChunk * chunkWords + at;
    }

    /** Appends what differs between two versions of a block. */
    void appendChanges(int address, int[] before, int[] after, int firstDifference, int count) {
        int start = firstDifference;
        while (true) {
            int end = Math.min(start + Integer.SIZE, count);
            appendEntry(address, before, after, start, end);
            int skipped = Arrays.mismatch(before, end, count, after, end, count);
            if (skipped < 0) {
                return;
            }
            start = end + skipped;
        }
    }

    /** Has no branch that depends on the data, since which words have changed cannot be predicted. */
    private void appendEntry(int address, int[] before, int[] after, int start, int end) {
        int[] out = chunkWithRoom();
        int next = at + HEADER;
        int mask = 0;
        for (int i = start; i < end; i++) {
            int difference = before[i] ^ after[i];
            int differs = (difference | -difference) >>> 31;
            out[next] = difference;
            next += differs;
            mask |= differs << (i - start);
        }
        writeHeader(address, start, mask);
        at = next;
    }

    /** Appends the births and deaths that lead from one set of live objects to another. */
    void appendBirthsAndDeaths(IdSet before, IdSet after, int pageCount) {
        for (int page = 1; page < pageCount; page++) {
            int flipped = before.mask(page) ^ after.mask(page);
            if (flipped != 0) {
                appendLives(BORN, page, flipped & after.mask(page));
                appendLives(DIED, page, flipped & before.mask(page));
            }
        }
    }

    private void appendLives(int event, int page, int mask) {
        if (mask != 0) {
            chunk = chunkWithRoom();
            writeHeader(event, page, mask);
            at += HEADER;
        }
    }

    private void writeHeader(int address, int start, int mask) {
        chunk[at] = address;
        chunk[at + 1] = start;
        chunk[at + 2] = mask;
    }

    private int[] chunkWithRoom() {
        if (at + LONGEST_ENTRY >= chunkWords) {
            chunk[at] = PADDING;
            startChunk();
        }
        return chunk;
    }

    private void startChunk() {
        if (lastChunk + 1 - firstChunk == ring.length) {
            int[][] larger = new int[2 * ring.length][];
            for (long number = firstChunk; number <= lastChunk; number++) {
                larger[(int) (number % larger.length)] = chunkAt(number);
            }
            ring = larger;
        }
        ranOutOfSpares |= spare.isEmpty();
        chunk = spare.isEmpty() ? new int[chunkWords] : spare.pop();
        ring[(int) (++lastChunk % ring.length)] = chunk;
        at = 0;
    }

    private int[] chunkAt(long number) {
        return ring[(int) (number & (ring.length - 1))];
    }

    @SuppressWarnings("NullAway") // A place in the ring is only read while it holds a chunk.
    private void recycle(long number) {
        spare.push(chunkAt(number));
        ring[(int) (number % ring.length)] = null;
    }

    /** Forgets what comes before a position. */
    void dropBefore(long position) {
        while (firstChunk < position / chunkWords) {
            recycle(firstChunk++);
        }
    }

    /** Forgets what comes from a position on. */
    void dropFrom(long position) {
        while (lastChunk > position / chunkWords) {
            recycle(lastChunk--);
        }
        chunk = chunkAt(lastChunk);
        at = (int) (position % chunkWords);
    }

    /** Whether a chunk had to be allocated since the last call. */
    boolean takeRanOutOfSpares() {
        boolean ranOut = ranOutOfSpares;
        ranOutOfSpares = false;
        return ranOut;
    }

    /** Allocates or drops spare chunks until they take about so much memory, and no more. */
    void setSpareBytes(long bytes) {
        long wanted = Math.max(0, bytes) / chunkBytes();
        while (spare.size() > wanted) {
            spare.pop();
        }
        while (spare.size() < wanted) {
            spare.push(new int[chunkWords]);
        }
    }

    long chunkBytes() {
        return MemorySizes.ofWords(chunkWords);
    }

    long usedBytes() {
        return (lastChunk + 1 - firstChunk) * chunkBytes();
    }

    long spareBytes() {
        return spare.size() * chunkBytes();
    }

    /** Reads the entries between two positions. It can be used again. */
    final class Cursor {
        private int[] words = chunk;
        private long chunkStart;
        private long end;
        private int entry;
        private int next;

        Cursor over(long from, long to) {
            words = chunkAt(from / chunkWords);
            next = (int) (from % chunkWords);
            chunkStart = from - next;
            end = to;
            return this;
        }

        /** Moves to the next entry, and returns whether there is one. */
        boolean advance() {
            if (chunkStart + next >= end) {
                return false;
            }
            if (words[next] == PADDING) {
                over(chunkStart + chunkWords, end);
            }
            entry = next;
            next += HEADER + (isChange() ? Integer.bitCount(mask()) : 0);
            return true;
        }

        int address() {
            return words[entry];
        }

        int start() {
            return words[entry + 1];
        }

        int mask() {
            return words[entry + 2];
        }

        /** The exclusive or for the word that has so many set bits of the mask before it. */
        int difference(int index) {
            return words[entry + HEADER + index];
        }

        boolean isChange() {
            return address() > DIED;
        }

        /** Turns the old words of the block into the new ones, or the new into the old. */
        void applyTo(int[] block) {
            int[] source = words;
            int start = start();
            int from = entry + HEADER;
            for (int left = mask(); left != 0; left &= left - 1) {
                block[start + Integer.numberOfTrailingZeros(left)] ^= source[from++];
            }
        }
    }
}
