package dev.tweakframe.internal.rewind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which objects a state consists of and how they refer to each other. Steps share it for as long as it holds. */
final class GraphShape {
    /** The objects of one class, so that one tight loop copies them all. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the hottest loop.
    record Group(Codec codec, Object[] objects) {}

    final List<Group> groups;

    /** The target of each reference that can change, or null where it is a value, which the snapshot holds. */
    final @Nullable Object[] links;

    final int bitCount;
    final int valueCount;
    final long bytes;

    /** Counts the shapes of a recording, also those of futures that were dropped. */
    final long serial;

    GraphShape(List<Group> groups, int linkCount, int bitCount, int valueCount, long serial) {
        this.serial = serial;
        this.groups = groups;
        this.links = new Object[linkCount];
        this.bitCount = bitCount;
        this.valueCount = valueCount;
        this.bytes =
                bytes(groups.stream().mapToLong(group -> group.objects().length).sum(), linkCount);
    }

    static long bytes(long objects, long links) {
        return 4L * MemorySizes.HEADER + MemorySizes.references(objects + links);
    }
}
