package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.graph.ChangeTracker;
import dev.tweakframe.internal.rewind.graph.GraphListener;
import dev.tweakframe.internal.rewind.graph.IdentityHashedTable;
import dev.tweakframe.internal.rewind.graph.ObjectPaths;
import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.graph.Reachability;
import dev.tweakframe.internal.rewind.graph.Restorer;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.ObjectRole;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import dev.tweakframe.internal.rewind.layout.StaticFields;
import dev.tweakframe.internal.rewind.statics.StaticState;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Looks at what joins the graph for anything that a rewind would miss or must not bring back. */
final class GraphAudit implements GraphListener, StaticState.Findings {
    private record FailedRead(int id, Throwable fault) {}

    final ChangeTracker tracker;
    final Restorer restorer;
    final RewindSafety safety;
    final StaticState statics;

    private final ObjectTable table;
    private final UncapturedPlaces uncaptured;
    private final Faults faults;
    private final Exclusions exclusions;
    private final HashTableGrowth hashTables;
    private final SharedPools sharedPools;
    private final IntPredicate isRecent;
    private final List<FailedRead> failedReads = new ArrayList<>();
    private final Set<Class<?>> unreadableClasses = new HashSet<>();

    /** The step that is being captured. */
    private long step;

    private boolean searchedBefore;

    GraphAudit(
            List<Object> roots,
            RecordingSettings settings,
            TypeRegistry types,
            UncapturedPlaces uncaptured,
            Faults faults) {
        this.uncaptured = uncaptured;
        this.faults = faults;
        exclusions = settings.exclusions();
        tracker = new ChangeTracker(settings.newLayouts(types), this, settings.maxBytes());
        table = tracker.table();
        isRecent = tracker::isRecent;
        restorer = new Restorer(tracker, settings.exclusions());
        safety = new RewindSafety(tracker, restorer);
        hashTables = new HashTableGrowth(table);
        sharedPools = new SharedPools(tracker);
        statics = new StaticState(
                types,
                settings.exclusions(),
                type -> roots.stream().anyMatch(root -> root instanceof StaticFields fields && fields.owner() == type),
                this);
        for (Object root : roots) {
            tracker.addRoot(
                    root, MemberLookup.label(root instanceof StaticFields fields ? fields.owner() : root.getClass()));
        }
    }

    /** Says which step is captured next, and whether it takes the place of steps that were recorded before. */
    void capturing(long next, boolean replacesSteps) {
        step = next;
        if (replacesSteps) {
            hashTables.restartedAt(next);
        }
    }

    void stepCaptured(long oldest) {
        safety.stepCaptured(step, oldest);
        sharedPools.stepCaptured();
    }

    @Override
    public void classFound(ObjectLayout layout) {
        statics.classFound(layout.type());
    }

    @Override
    public void searched(Reachability reachable) {
        for (int i = 0; i < reachable.notable().size(); i++) {
            int position = reachable.notable().get(i);
            int id = reachable.idAt(position);
            ObjectLayout layout = table.layoutOf(id);
            if (!layout.gaps().isEmpty() && tracker.isRecent(id)) {
                listGaps(layout, reachable, position);
            }
            if (searchedBefore && IdentityHashedTable.hasKey(table, id, isRecent)) {
                listIdentityOrder(reachable, position);
            }
            if (layout.role().isPool()) {
                sharedPools.addIfFoundThroughElement(reachable, position);
            }
        }
        followForSafety(reachable);
        searchedBefore = true;
        if (!failedReads.isEmpty()) {
            listFailedReads(reachable);
        }
    }

    /** Of what an engine holds for itself, its locks and thread-locals are not worth listing. */
    private void listGaps(ObjectLayout layout, Reachability reachable, int position) {
        ObjectPaths paths = new ObjectPaths(tracker, reachable);
        boolean heldByProgram = isHeldByProgram(paths, position);
        if (heldByProgram || !isForThreadsOrCaching(layout.type())) {
            UncapturedPlaces.Rank rank =
                    heldByProgram ? UncapturedPlaces.Rank.HELD_BY_PROGRAM : UncapturedPlaces.Rank.UNLIKELY;
            layout.gaps().forEach(reason -> uncaptured.add(rank, paths.place(position), reason));
        }
    }

    private static boolean isForThreadsOrCaching(Class<?> type) {
        return ThreadLocal.class.isAssignableFrom(type)
                || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .anyMatch(level ->
                                level.getName().matches("java\\.(lang\\.ref|util\\.concurrent|util\\.logging)\\..*"));
    }

    private static boolean isHeldByProgram(ObjectPaths paths, int position) {
        Field field = paths.nearestField(position);
        return field == null || !TypeRegistry.isEngineClass(field.getDeclaringClass());
    }

    /** An engine's own tables are left alone: it knows not to depend on their order. */
    private void listIdentityOrder(Reachability reachable, int position) {
        ObjectPaths paths = new ObjectPaths(tracker, reachable);
        if (isHeldByProgram(paths, position)) {
            uncaptured.add(
                    UncapturedPlaces.Rank.CHANGED,
                    paths.place(position),
                    "its keys have no hashCode of their own, so a replay makes new ones that come in another order."
                            + " If a step iterates over it, use a linked or ordered set or map");
        }
    }

    private void followForSafety(Reachability reachable) {
        safety.searchStarted();
        for (int i = 0; i < reachable.notable().size(); i++) {
            int position = reachable.notable().get(i);
            int id = reachable.idAt(position);
            if (table.layoutOf(id).role().isResource() || tracker.isFollowedOnRequest(id)) {
                followForSafety(reachable, position);
            }
        }
    }

    private void followForSafety(Reachability reachable, int position) {
        int id = reachable.idAt(position);
        ObjectRole role = table.layoutOf(id).role();
        if (!safety.knows(table.object(id)) && !isInsideSafeObject(reachable, position)) {
            String place = role.isResource() ? new ObjectPaths(tracker, reachable).place(position) : "";
            safety.follow(table.object(id), role, place);
        }
        safety.reached(id, !role.isResource() && sharedPools.isWaitingInOne(reachable, position));
    }

    private boolean isInsideSafeObject(Reachability reachable, int position) {
        for (int at = position; at != Reachability.NONE; at = reachable.parentOf(at)) {
            int id = reachable.idAt(at);
            if (table.layoutOf(id).role().isDeclaredSafe() || exclusions.hasObject(table.object(id))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void left(int id) {
        safety.left(id);
    }

    @Override
    public void hashTableChanged(int id) {
        hashTables.changed(id, step);
    }

    @Override
    public void readFailed(int id, Throwable fault) {
        Class<?> type = table.layoutOf(id).type();
        if (!unreadableClasses.add(type)) {
            return;
        }
        if (table.layoutOf(id).contents() instanceof SavedContents<?, ?> saver) {
            String name = MemberLookup.label(saver.type());
            uncaptured.add(
                    UncapturedPlaces.Rank.CHANGED,
                    name,
                    "saving it threw " + fault.getClass().getSimpleName());
            faults.report("Saving " + name + " for rewind", fault);
        } else {
            failedReads.add(new FailedRead(id, fault));
            tracker.searchSoon();
        }
    }

    private void listFailedReads(Reachability reachable) {
        for (FailedRead failed : failedReads) {
            int position = reachable.positionOf(failed.id());
            if (position != Reachability.NONE) {
                uncaptured.add(
                        UncapturedPlaces.Rank.CHANGED,
                        new ObjectPaths(tracker, reachable).place(position),
                        table.layoutOf(failed.id()).type().getName() + " threw "
                                + failed.fault().getClass().getSimpleName() + " when it was read");
            }
        }
        failedReads.clear();
    }

    /** Writes the table's state into the program's objects, and lists what did not come back as it was at that step. */
    void restoreAndList(long restoredStep) {
        safety.beforeRestore();
        List<Restorer.Miss> misses = new ArrayList<>(restorer.restore());
        hashTables
                .grownSince(restoredStep)
                .filter(id -> misses.stream().noneMatch(miss -> miss.id() == id))
                .forEach(id -> misses.add(new Restorer.Miss(
                        id,
                        "has grown since, so what is added may come in another order" + Restorer.USE_LINKED,
                        null)));
        Reachability reachable = restorer.lastSearch();
        followForSafety(reachable);
        ObjectPaths paths = new ObjectPaths(tracker, reachable);
        Set<String> lines = new LinkedHashSet<>();
        for (Restorer.Miss miss : misses.subList(0, Math.min(misses.size(), UncapturedPlaces.CAPACITY))) {
            Class<?> type = table.layoutOf(miss.id()).type();
            int position = reachable.positionOf(miss.id());
            if (position != Reachability.NONE) {
                lines.add(paths.place(position) + ": " + type.getName() + " " + miss.reason());
            }
            if (miss.fault() != null) {
                faults.report("Restoring " + MemberLookup.label(type), miss.fault());
            }
        }
        uncaptured.setMissedByLastRestore(List.copyOf(lines));
    }

    @Override
    public boolean isRecorded(Object object) {
        return tracker.roots().contains(object) || table.find(object) != ObjectIds.NULL;
    }

    @Override
    public void recordGenerator(Object generator, String label) {
        tracker.addRoot(generator, label);
    }

    @Override
    public void recordPool(Object pool, Class<?> elementType, String label) {
        sharedPools.addStatic(pool, elementType, label);
    }

    @Override
    public void changedInStep(String place, String advice) {
        uncaptured.add(UncapturedPlaces.Rank.CHANGED, place, advice);
    }

    @Override
    public void mayChange(String place, String advice) {
        uncaptured.add(UncapturedPlaces.Rank.UNLIKELY, place, advice);
    }
}
