package dev.tweakframe.internal.rewind.graph;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The pages for the objects of one class that are first found in objects of one other class. Such objects tend to live
 * equally long and to change at the same times, so that their pages stay full and their deltas dense.
 */
final class PageGroup {
    final RecordedClass recordedClass;
    final Queue<Page> withRoom = new ArrayDeque<>(2);

    /** How many pages it has been given, with those that it has given back. */
    int pagesMade;

    PageGroup(RecordedClass recordedClass) {
        this.recordedClass = recordedClass;
    }

    /** Null if all are full. */
    @Nullable
    Page pageWithRoom() {
        while (!withRoom.isEmpty() && withRoom.element().taken == -1) {
            withRoom.remove().offered = false;
        }
        return withRoom.peek();
    }

    void offer(Page page) {
        if (!page.offered) {
            page.offered = true;
            withRoom.add(page);
        }
    }
}
