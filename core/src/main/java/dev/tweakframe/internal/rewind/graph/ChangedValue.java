package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.PrimitiveArrayContents;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One value that a delta changes: a member, an element, or all of an object's contents if they have no elements, as those
 * of a {@link Random} have not.
 *
 * @param position where the object is in the search
 * @param element the index in the contents, or -1 for their size
 */
public record ChangedValue(int position, int id, @Nullable RecordedMember member, int element) {
    /** Those of a step, in the objects that a search at that step has reached. */
    public static List<ChangedValue> allIn(RecordedStep step, ChangeTracker tracker, Reachability reachable) {
        return allIn(step.delta, tracker, reachable);
    }

    /** Those in the objects that a search at the end of the delta has reached, nearest to the root first. */
    static List<ChangedValue> allIn(Delta delta, ChangeTracker tracker, Reachability reachable) {
        ObjectTable table = tracker.table;
        int[] positions = new int[table.pageCount() * Page.SLOTS];
        Arrays.fill(positions, Reachability.NONE);
        for (int position = 0; position < reachable.size(); position++) {
            positions[reachable.idAt(position)] = position;
        }
        Set<ChangedValue> found = new LinkedHashSet<>();
        DeltaLog.Cursor cursor = tracker.log.new Cursor().over(delta.start, delta.birthsAndDeathsAt);
        while (cursor.advance()) {
            if (cursor.address() < 0) {
                addMembers(cursor, table.page(-cursor.address()), positions, found);
            } else {
                addElements(cursor, table.layoutOf(cursor.address()).contents(), positions[cursor.address()], found);
            }
        }
        return found.stream()
                .filter(each -> each.position() != Reachability.NONE)
                .sorted(Comparator.comparingInt(ChangedValue::position))
                .toList();
    }

    private static void addMembers(DeltaLog.Cursor cursor, Page page, int[] positions, Set<ChangedValue> found) {
        int width = page.layout.width();
        for (int left = cursor.mask(); left != 0; left &= left - 1) {
            int word = cursor.start() + Integer.numberOfTrailingZeros(left);
            int id = Page.firstId(page.number, 1 << (word / width));
            found.add(new ChangedValue(positions[id], id, page.layout.memberAt(word % width), 0));
        }
    }

    private static void addElements(
            DeltaLog.Cursor cursor, @Nullable Contents contents, int position, Set<ChangedValue> found) {
        int id = cursor.address();
        int differenceAt = 0;
        for (int left = cursor.mask(); left != 0; left &= left - 1) {
            int word = cursor.start() + Integer.numberOfTrailingZeros(left);
            int difference = cursor.difference(differenceAt++);
            if (contents instanceof PrimitiveArrayContents array) {
                array.elementsIn(word, difference)
                        .forEach(index -> found.add(new ChangedValue(position, id, null, index)));
            } else {
                found.add(new ChangedValue(position, id, null, areReferences(contents) ? word - 1 : 0));
            }
        }
    }

    /** Whether contents are elements that the program can see, and not a copy that its save function has made. */
    public static boolean areReferences(@Nullable Contents contents) {
        return contents != null && contents.holdsReferences() && !(contents instanceof SavedContents);
    }
}
