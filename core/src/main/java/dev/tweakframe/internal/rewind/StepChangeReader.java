package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.rewind.graph.ChangeTracker;
import dev.tweakframe.internal.rewind.graph.ChangedValue;
import dev.tweakframe.internal.rewind.graph.History;
import dev.tweakframe.internal.rewind.graph.KeptIterators;
import dev.tweakframe.internal.rewind.graph.ObjectPaths;
import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.graph.Reachability;
import dev.tweakframe.internal.rewind.graph.Restorer;
import dev.tweakframe.internal.rewind.graph.ValueTexts;
import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.PrimitiveArrayContents;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.rewind.layout.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Lists what a step changed, from its delta. Objects that were born in the step, or that left in it, are not listed. */
final class StepChangeReader {
    private static final int MOST_LISTED = 1000;

    private final ChangeTracker tracker;
    private final ObjectTable table;
    private final History history;
    private final Restorer restorer;

    StepChangeReader(ChangeTracker tracker, History history, Restorer restorer) {
        this.tracker = tracker;
        this.history = history;
        this.restorer = restorer;
        table = tracker.table();
    }

    /** The step must be recorded, and so must the one before it. */
    StepChanges read(long step) {
        long home = history.position();
        try {
            history.moveTo(step);
            Reachability reachable = restorer.search();
            List<ChangedValue> all = ChangedValue.allIn(history.at(step), tracker, reachable).stream()
                    .filter(each -> !KeptIterators.include(table.object(each.id())))
                    .toList();
            List<ChangedValue> listed = all.subList(0, Math.min(all.size(), MOST_LISTED));
            ObjectPaths paths = new ObjectPaths(tracker, reachable);
            List<String> names =
                    listed.stream().map(each -> pathOf(each, paths)).toList();
            List<String> after = listed.stream().map(this::textOf).toList();
            history.moveTo(step - 1);
            List<StepChanges.Change> changes = IntStream.range(0, listed.size())
                    .mapToObj(i -> new StepChanges.Change(names.get(i), textOf(listed.get(i)), after.get(i)))
                    .toList();
            return new StepChanges(step, changes, all.size());
        } finally {
            history.moveTo(home);
        }
    }

    private String pathOf(ChangedValue changed, ObjectPaths paths) {
        Contents contents = table.layoutOf(changed.id()).contents();
        String segment = "";
        if (changed.member() != null) {
            segment = "." + changed.member().name();
        } else if (contents instanceof PrimitiveArrayContents || ChangedValue.areReferences(contents)) {
            segment = changed.element() < 0 ? ".size" : paths.elementSegment(changed.id(), changed.element());
        }
        return ObjectPaths.join(paths.path(changed.position()), segment);
    }

    /** The value at the table's step. It is empty where there is none to show. */
    private String textOf(ChangedValue changed) {
        RecordedMember member = changed.member();
        if (member != null) {
            long bits = table.bitsOf(changed.id(), member);
            return ValueTexts.of(
                    member.isReference() ? table.objectOrNull((int) bits) : Words.boxed(member.type(), bits));
        }
        Contents contents = table.layoutOf(changed.id()).contents();
        int[] words = table.contentsOf(changed.id());
        if (contents instanceof PrimitiveArrayContents array) {
            return ValueTexts.of(Words.boxed(array.elementType(), array.bitsOf(words, changed.element())));
        } else if (changed.element() < 0 && contents instanceof ContainerContents container) {
            return Integer.toString(words[0] / container.referencesPerElement());
        }
        return ChangedValue.areReferences(contents) && changed.element() < words[0]
                ? ValueTexts.of(table.objectOrNull(words[changed.element() + 1]))
                : "";
    }
}
