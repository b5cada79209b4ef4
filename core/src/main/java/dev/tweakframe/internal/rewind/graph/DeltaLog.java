package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.MemorySizes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The deltas of the history, one after another, in chunks of memory that are used again and again.
 *
 * <p>A delta is a series of entries, each with an address, a start and a mask. For a change, the address names a block
 * of the {@link ObjectTable}, each bit of the mask stands for a word from the start on, and the exclusive or of each such
 * word's old and new value follows. For births or deaths the start is a page, the mask has a bit for each object, and
 * nothing follows.
 *
 * <p>Most changes are small, so their headers are packed. The top two bits of an entry's first word give its form:
 *
 * <pre>
 * FULL        mask (30 bits) | address | start
 * CONTINUED   mask (30 bits)                      the words after those of the entry before
 * NEARBY      distance (6 bits), mask (24 bits)   from word 0 of a block whose address is a little above the last
 * LIVES       0 for births, 1 for deaths | page | mask
 * </pre>
 */
final class DeltaLog {
    static final int BORN = Integer.MIN_VALUE;
    static final int DIED = Integer.MIN_VALUE + 1;

    /** In place of a first word: the rest of the chunk is empty. A change has some bit of its mask set. */
    private static final int PADDING = 0;

    private static final int MASK_BITS = 30;
    private static final int NEARBY_MASK_BITS = 24;
    private static final int FULL = 0;
    private static final int CONTINUED = 1 << MASK_BITS;
    private static final int NEARBY = 2 << MASK_BITS;
    private static final int LIVES = 3 << MASK_BITS;
    private static final int FORM = LIVES;
    private static final int LONGEST_ENTRY = 3 + MASK_BITS;

    private final int chunkWords;
    private final Deque<int[]> spare = new ArrayDeque<>();

    /** The chunks in use, each at its number modulo the length. */
    private int[][] ring = new int[16][];

    private long firstChunk;
    private long lastChunk;
    private int[] chunk;
    private int at;
    private boolean ranOutOfSpares;

    /** The address of the entry before, within the same delta. */
    private int lastAddress = BORN;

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
        long distance = (long) address - lastAddress;
        boolean nearby = distance > 0 && distance < 1 << (MASK_BITS - NEARBY_MASK_BITS) && count <= NEARBY_MASK_BITS;
        lastAddress = address;
        if (nearby) {
            chunkWithRoom()[at] = NEARBY | (int) distance << NEARBY_MASK_BITS;
            appendDifferences(1, before, after, 0, count);
            return;
        }
        for (int start = firstDifference, end = -1; ; ) {
            boolean continued = end >= 0 && start < end + MASK_BITS;
            start = continued ? end : start;
            end = Math.min(start + MASK_BITS, count);
            writeHeader(continued ? CONTINUED : FULL, address, start);
            appendDifferences(continued ? 1 : 3, before, after, start, end);
            int skipped = Arrays.mismatch(before, end, count, after, end, count);
            if (skipped < 0) {
                return;
            }
            start = end + skipped;
        }
    }

    /**
     * Completes the entry whose header has been written but for its mask. It has no branch that depends on the data,
     * since which words have changed cannot be predicted.
     */
    private void appendDifferences(int headerWords, int[] before, int[] after, int start, int end) {
        int[] out = chunk;
        int next = at + headerWords;
        int reversedMask = 0;
        for (int i = start; i < end; i++) {
            int difference = before[i] ^ after[i];
            int differs = (difference | -difference) >>> 31;
            // The index is in range anyway, but the JIT compiler only sees that with the "and".
            out[next & (out.length - 1)] = difference;
            next += differs;
            reversedMask += reversedMask + differs;
        }
        out[at] |= Integer.reverse(reversedMask) >>> (Integer.SIZE - (end - start));
        at = next;
    }

    /** Ends a delta with the births and deaths that lead from one set of live objects to another. */
    void appendBirthsAndDeaths(IdSet before, IdSet after) {
        lastAddress = BORN;
        for (int page = 0; (page = before.nextDifference(after, page + 1)) != IdSet.NO_PAGE; ) {
            appendLives(BORN, page, after.mask(page) & ~before.mask(page));
            appendLives(DIED, page, before.mask(page) & ~after.mask(page));
        }
    }

    private void appendLives(int event, int page, int mask) {
        if (mask != 0) {
            writeHeader(LIVES | (event - BORN), page, mask);
            at += 3;
        }
    }

    private void writeHeader(int first, int second, int third) {
        int[] out = chunkWithRoom();
        out[at] = first;
        out[at + 1] = second;
        out[at + 2] = third;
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

    /** Moves a delta to an earlier position, and forgets all else that comes from there on. */
    void moveBack(Delta delta, long position) {
        List<int[]> changes = copyEntries(delta.start, delta.birthsAndDeathsAt);
        List<int[]> birthsAndDeaths = copyEntries(delta.birthsAndDeathsAt, delta.end);
        dropFrom(position);
        changes.forEach(this::appendEntry);
        long birthsAndDeathsAt = end();
        birthsAndDeaths.forEach(this::appendEntry);
        delta.set(position, birthsAndDeathsAt, end(), delta.deadBytes);
    }

    private List<int[]> copyEntries(long from, long to) {
        List<int[]> entries = new ArrayList<>();
        for (Cursor cursor = new Cursor().over(from, to); cursor.advance(); ) {
            entries.add(Arrays.copyOfRange(cursor.words, cursor.entryAt, cursor.next));
        }
        return entries;
    }

    private void appendEntry(int[] entry) {
        int[] out = chunkWithRoom();
        System.arraycopy(entry, 0, out, at, entry.length);
        at += entry.length;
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
        private int next;

        private int address;
        private int start;
        private int mask;
        private int entryAt;
        private int differencesAt;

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
            entryAt = next;
            readHeader();
            differencesAt = next;
            next += isChange() ? Integer.bitCount(mask) : 0;
            return true;
        }

        private void readHeader() {
            int first = words[next++];
            mask = first & ~FORM;
            switch (first & FORM) {
                case FULL -> {
                    address = words[next++];
                    start = words[next++];
                }
                case CONTINUED -> start += MASK_BITS;
                case NEARBY -> {
                    address += mask >>> NEARBY_MASK_BITS;
                    start = 0;
                    mask &= (1 << NEARBY_MASK_BITS) - 1;
                }
                default -> {
                    address = BORN + mask;
                    start = words[next++];
                    mask = words[next++];
                }
            }
        }

        int address() {
            return address;
        }

        int start() {
            return start;
        }

        int mask() {
            return mask;
        }

        /** The exclusive or for the word that has so many set bits of the mask before it. */
        int difference(int index) {
            return words[differencesAt + index];
        }

        boolean isChange() {
            return address > DIED;
        }

        /** Turns the old words of the block into the new ones, or the new into the old. */
        void applyTo(int[] block) {
            int[] source = words;
            int from = differencesAt;
            for (int left = mask; left != 0; left &= left - 1) {
                block[start + Integer.numberOfTrailingZeros(left)] ^= source[from++];
            }
        }
    }
}
