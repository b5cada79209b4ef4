package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.LiveReader;
import dev.tweakframe.internal.rewind.layout.MemberHandles;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.PrimitiveArrayContents;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import dev.tweakframe.internal.rewind.layout.StaticFields;
import dev.tweakframe.internal.rewind.layout.Words;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares the program's objects with the table's state. Objects that a replay has made anew are other objects than the
 * recorded ones, so they are paired by their places in the graph and not by identity.
 */
public final class StateComparison {
    /** The first value that differs, nearest to the root. */
    public record Difference(String path, String recorded, String actual) {}

    private final ChangeTracker tracker;
    private final ObjectTable table;
    private final Exclusions exclusions;
    private final Restorer restorer;
    private final ChangesBetweenSteps betweenSteps;
    private final LiveReader reader = new LiveReader();

    /** The program's object for each recorded one. */
    private @Nullable Object[] counterparts = {};

    private ObjectPaths paths;
    private int position;

    public StateComparison(
            ChangeTracker tracker, Restorer restorer, Exclusions exclusions, ChangesBetweenSteps betweenSteps) {
        this.betweenSteps = betweenSteps;
        this.tracker = tracker;
        this.restorer = restorer;
        this.exclusions = exclusions;
        table = tracker.table;
        paths = new ObjectPaths(tracker, restorer.lastSearch());
    }

    public @Nullable Difference firstDifference() {
        Reachability reachable = restorer.search();
        paths = new ObjectPaths(tracker, reachable);
        if (counterparts.length < table.objects().length) {
            counterparts = new Object[table.objects().length];
        }
        for (position = 0; position < reachable.size(); position++) {
            int id = reachable.idAt(position);
            counterparts[id] = reachable.parentOf(position) == Reachability.NONE ? table.object(id) : null;
        }
        for (position = 0; position < reachable.size(); position++) {
            int id = reachable.idAt(position);
            Object actual = counterparts[id];
            Difference difference = actual == null ? null : compare(id, actual);
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    private @Nullable Difference compare(int id, Object actual) {
        reader.forget();
        ObjectLayout layout = table.layoutOf(id);
        Difference difference = actual == table.object(id) ? null : compareConstants(id, layout, actual);
        difference = difference != null ? difference : compareMembers(id, layout, actual);
        Contents contents = layout.contents();
        if (difference != null || contents == null || contents instanceof SavedContents) {
            return difference;
        }
        difference = compareContents(id, contents, actual);
        return difference == null || betweenSteps.include(paths, position, null) ? null : difference;
    }

    private @Nullable Difference compareContents(int id, Contents contents, Object actual) {
        int[] recorded = table.contentsOf(id);
        if (!contents.holdsReferences()) {
            return compareWords(contents, recorded, reader.contentsOf(actual, contents));
        }
        return recorded[0] == WordUpdater.UNREADABLE
                ? null
                : compareElements(id, contents, recorded, reader.contentsOf(actual, contents));
    }

    private @Nullable Difference compareConstants(int id, ObjectLayout layout, Object actual) {
        Object recorded = table.object(id);
        if (layout.isJdkValue() && !recorded.equals(actual)) {
            return at("", recorded, actual);
        }
        for (MemberHandles member : layout.finalPrimitives()) {
            if (!Objects.equals(member.read(recorded), member.read(actual))) {
                return at("." + member.name(), member.read(recorded), member.read(actual));
            }
        }
        return null;
    }

    private @Nullable Difference compareMembers(int id, ObjectLayout layout, Object actual) {
        int[] words = reader.membersOf(actual, layout);
        for (RecordedMember member : layout.members()) {
            long recorded = table.bitsOf(id, member);
            long now = Words.bitsAt(member.type(), words, member.offset());
            boolean same = member.isReference() ? pair((int) recorded, reader.objectOf((int) now)) : recorded == now;
            if (!same && !isExcluded(actual, member.field()) && !betweenSteps.include(paths, position, member)) {
                return member.isReference()
                        ? at("." + member.name(), table.objectOrNull((int) recorded), reader.objectOf((int) now))
                        : at(
                                "." + member.name(),
                                Words.boxed(member.type(), recorded),
                                Words.boxed(member.type(), now));
            }
        }
        return null;
    }

    private boolean isExcluded(Object holder, @Nullable Field field) {
        return field != null
                && exclusions.hasPlace(holder instanceof StaticFields ? field.getDeclaringClass() : holder, field);
    }

    private @Nullable Difference compareElements(int id, Contents contents, int[] recorded, int[] now) {
        if (recorded[0] != now[0]) {
            int each = contents instanceof ContainerContents container ? container.referencesPerElement() : 1;
            return at(".size", recorded[0] / each, now[0] / each);
        }
        for (int word = 1; word < now.length; word++) {
            if (!pair(recorded[word], reader.objectOf(now[word]))) {
                return at(
                        paths.elementSegment(id, word - 1),
                        table.objectOrNull(recorded[word]),
                        reader.objectOf(now[word]));
            }
        }
        return null;
    }

    private @Nullable Difference compareWords(Contents contents, int[] recorded, int[] now) {
        if (!(contents instanceof PrimitiveArrayContents array)) {
            int length = Math.max(recorded.length, now.length);
            return Arrays.equals(Arrays.copyOf(recorded, length), Arrays.copyOf(now, length))
                    ? null
                    : new Difference(paths.path(position), "one state", "another");
        }
        int word = Arrays.mismatch(recorded, now);
        if (word < 0) {
            return null;
        } else if (recorded.length != now.length) {
            return new Difference(paths.path(position), "one length", "another");
        }
        int index =
                array.elementsIn(word, recorded[word] ^ now[word]).findFirst().orElseThrow();
        return at(
                "[" + index + "]",
                Words.boxed(array.elementType(), array.bitsOf(recorded, index)),
                Words.boxed(array.elementType(), array.bitsOf(now, index)));
    }

    /** Takes an object as the counterpart of a recorded one, and returns whether it can be that. */
    private boolean pair(int id, @Nullable Object actual) {
        if (actual instanceof Iterator || table.objectOrNull(id) instanceof Iterator) {
            // A collection that keeps its iterators, as libGDX's do, changes them whenever anything looks at it.
            return true;
        }
        if (id == ObjectIds.NULL || actual == null) {
            return id == ObjectIds.NULL && actual == null;
        }
        Object recorded = table.object(id);
        if (recorded.getClass() != actual.getClass() || (recorded instanceof Enum && recorded != actual)) {
            return false;
        }
        Object known = counterparts[id];
        if (known == null) {
            counterparts[id] = actual;
        }
        ObjectLayout layout = table.layoutOf(id);
        return known == null
                || known == actual
                || (layout.isStateless() && (!layout.isJdkValue() || known.equals(actual)));
    }

    private Difference at(String segment, @Nullable Object recorded, @Nullable Object actual) {
        return new Difference(
                ObjectPaths.join(paths.path(position), segment), ValueTexts.of(recorded), ValueTexts.of(actual));
    }
}
