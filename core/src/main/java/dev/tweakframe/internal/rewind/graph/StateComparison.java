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
import java.util.Map;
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

    /** The objects that have a counterpart, in the order in which they are compared. */
    private final IntList paired = new IntList();

    /** The {@linkplain IdentityHashedTable tables} among them whose order says nothing. */
    private final IntList unordered = new IntList();

    /** The program's object for each recorded one. */
    private @Nullable Object[] counterparts = {};

    /** The position in the search for each recorded object. One that is left out has none. */
    private int[] positions = {};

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
        start(reachable);
        Difference difference = null;
        for (int next = 0, nextTable = 0; difference == null && next + nextTable < paired.size() + unordered.size(); ) {
            // A table's keys are paired by their other places in the graph, so the tables wait until those are known.
            boolean isTable = next == paired.size();
            int id = isTable ? unordered.get(nextTable++) : paired.get(next++);
            position = positions[id];
            if (position != Reachability.NONE) {
                Object actual = Objects.requireNonNull(counterparts[id]);
                difference = isTable ? compareEntries(id, actual) : compare(id, actual);
            }
        }
        return difference;
    }

    private void start(Reachability reachable) {
        if (counterparts.length < table.objects().length) {
            counterparts = new Object[table.objects().length];
            positions = new int[counterparts.length];
        }
        Arrays.fill(counterparts, null);
        Arrays.fill(positions, Reachability.NONE);
        paired.clear();
        unordered.clear();
        for (int at = 0; at < reachable.size(); at++) {
            int id = reachable.idAt(at);
            positions[id] = at;
            if (reachable.parentOf(at) == Reachability.NONE) {
                counterparts[id] = table.object(id);
                paired.add(id);
            }
        }
    }

    private @Nullable Difference compare(int id, Object actual) {
        reader.forget();
        ObjectLayout layout = table.layoutOf(id);
        boolean hasNoOrder = IdentityHashedTable.hasKey(table, id, key -> true);
        if (hasNoOrder) {
            unordered.add(id);
        }
        Difference difference = actual == table.object(id) ? null : compareConstants(id, layout, actual);
        difference = difference != null ? difference : compareMembers(id, actual, hasNoOrder);
        Contents contents = layout.contents();
        if (difference != null || contents == null || contents instanceof SavedContents) {
            return difference;
        }
        difference = compareContents(id, contents, actual, hasNoOrder);
        return difference == null || betweenSteps.include(paths, position, null) ? null : difference;
    }

    /** A key that the replay has made anew, and that nothing but the table refers to, cannot be paired. */
    private @Nullable Difference compareEntries(int id, Object actual) {
        Map<@Nullable Object, @Nullable Object> entries = IdentityHashedTable.actualEntries(table.layoutOf(id), actual);
        for (IdentityHashedTable.Entry entry : IdentityHashedTable.recordedEntries(table, id)) {
            Object known = counterparts[entry.key()];
            Object key = known != null ? known : table.object(entry.key());
            Difference difference = null;
            if (entries.containsKey(key)) {
                boolean same = pair(entry.key(), key) && pair(entry.value(), entries.get(key));
                difference = same ? null : at(".values", table.objectOrNull(entry.value()), entries.get(key));
            } else if (known != null && table.layoutOf(entry.key()).role().hashesByIdentity()) {
                difference = new Difference(
                        ObjectPaths.join(paths.path(position), ".keys"), ValueTexts.of(key), "no such key");
            }
            if (difference != null && !betweenSteps.include(paths, position, null)) {
                return difference;
            }
        }
        return null;
    }

    private @Nullable Difference compareContents(int id, Contents contents, Object actual, boolean onlySize) {
        int[] recorded = table.contentsOf(id);
        if (!contents.holdsReferences()) {
            return compareWords(contents, recorded, reader.contentsOf(actual, contents));
        }
        if (recorded[0] == WordUpdater.UNREADABLE) {
            return null;
        }
        int[] now = reader.contentsOf(actual, contents);
        if (recorded[0] != now[0]) {
            int each = contents instanceof ContainerContents container ? container.referencesPerElement() : 1;
            return at(".size", recorded[0] / each, now[0] / each);
        }
        return onlySize ? null : compareElements(id, recorded, now);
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

    private @Nullable Difference compareMembers(int id, Object actual, boolean withoutArrays) {
        ObjectLayout layout = table.layoutOf(id);
        int[] words = reader.membersOf(actual, layout);
        for (RecordedMember member : layout.members()) {
            if (withoutArrays && member.declaredType().isArray()) {
                continue;
            }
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

    private @Nullable Difference compareElements(int id, int[] recorded, int[] now) {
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
        if (KeptIterators.include(actual) || KeptIterators.include(table.objectOrNull(id))) {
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
            paired.add(id);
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
