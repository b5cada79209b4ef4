package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.LayoutRegistry;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.PrimitiveArrayContents;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings the table up to date with the program's objects, in one pass over those that it knows plus those that are new.
 *
 * <p>Finding the objects that have left the graph takes a search from the roots, so that is put off for a few steps.
 * Until then they stay live, which does no harm, since a rewind only writes to what it can reach. Where the very step
 * matters, as for a resource, the tracker remembers a way from a root to the object, and searches as soon as a
 * reference on that way changes.
 */
public final class ChangeTracker {
    private static final int MOST_STEPS_BETWEEN_SEARCHES = 16;

    /** A search is due once the objects born since the last one are this part of all, or take this part of the budget. */
    private static final int OBJECTS_PER_BIRTH = 4;

    private static final int BUDGET_PER_BORN_BYTE = 32;

    final ObjectTable table = new ObjectTable(this::classFound);
    final SpanRecorder span = new SpanRecorder(table);
    final Roots roots = new Roots();
    final DeltaLog log;

    private final LayoutRegistry layouts;
    private final GraphListener listener;
    private final long budget;
    private final Ids ids = new Ids();
    private final WordUpdater updater;
    private final Reachability reachable = new Reachability(table);
    private final IntConsumer readIfUnread = this::readIfUnread;

    private final IdSet liveBefore = new IdSet();
    private final IdSet liveAtLastSearch = new IdSet();
    private final ResourceWays resourceWays = new ResourceWays();
    private final IdSet unread = new IdSet();
    private final IntList born = new IntList();

    private Predicate<ObjectLayout> needsExactLifetime = layout -> false;
    private @Nullable RecordedClass classBeingRead;
    private boolean hasSavedObjects;
    private boolean searchDue = true;

    /** Whether the roots or the notable classes have changed while a search was running. */
    private boolean searchAgain;

    private boolean moved;
    private boolean referencesChanged;
    private int stepsSinceSearch;
    private int birthsSinceSearch;
    private long bornBytesSinceSearch;
    private long tableBytesBefore;
    private long deadBytes;

    public ChangeTracker(LayoutRegistry layouts, GraphListener listener, long budget) {
        this.layouts = layouts;
        this.listener = listener;
        this.budget = budget;
        log = new DeltaLog(budget);
        updater = new WordUpdater(table, log, span, ids, listener);
    }

    public ObjectTable table() {
        return table;
    }

    public Roots roots() {
        return roots;
    }

    /** Records one more object and all that it leads to. A listener may call this during a capture. */
    public void addRoot(Object object, String label) {
        if (roots.add(object, label)) {
            searchDue = true;
            searchAgain = true;
        }
    }

    /** From now on, tells the listener at once when an object of such a class leaves the graph. */
    public void followExactly(Predicate<ObjectLayout> test) {
        needsExactLifetime = needsExactLifetime.or(test);
        table.classes().forEach(this::decideLifetime);
        searchDue = true;
        searchAgain = true;
    }

    /** Whether an object's class is one that {@link #followExactly} was asked for. */
    public boolean isFollowedOnRequest(int id) {
        return table.pageOf(id).recordedClass.followedOnRequest;
    }

    /** Makes this capture, or else the next, search the graph. */
    public void searchSoon() {
        searchDue = true;
    }

    /** For a listener that is told of a search: whether an object has joined the graph since the search before. */
    public boolean isRecent(int id) {
        return !liveAtLastSearch.contains(id);
    }

    /** For a listener that is told that an object has left: whether it refers to one that the graph has never had. */
    public boolean refersToUnknownObject(int id) {
        Page page = table.pageOf(id);
        return Arrays.stream(page.layout.referenceOffsets())
                .anyMatch(offset -> unread.contains(page.members[page.offsetOf(id) + offset]));
    }

    /** Appends the delta from the table's state to that of the program's objects. */
    Delta capture(Delta into) {
        long start = log.end();
        liveBefore.copyFrom(table.live);
        if (moved) {
            moved = false;
            liveAtLastSearch.copyFrom(table.live);
        }
        tableBytesBefore = table.bytes();
        int pagesBefore = table.pageCount();
        deadBytes = 0;
        updateKnown(false);
        searchDue |= ++stepsSinceSearch >= MOST_STEPS_BETWEEN_SEARCHES && referencesChanged;
        for (int i = 0; i < born.size() && !searchDue; i++) {
            readIfUnread(born.get(i));
        }
        if (searchDue) {
            removeUnreachable();
        }
        born.clear();
        if (table.pageCount() > 2 * pagesBefore) {
            table.orderPagesForReading();
        }
        if (hasSavedObjects) {
            updateKnown(true);
        }
        long birthsAndDeathsAt = log.end();
        log.appendBirthsAndDeaths(liveBefore, table.live);
        return into.set(start, birthsAndDeathsAt, log.end(), deadBytes);
    }

    /** Says that the table has been moved to another step, where the last search does not hold. */
    void tableMoved() {
        searchDue = true;
        moved = true;
    }

    private void updateKnown(boolean savedByProgram) {
        for (int place = 0; (place = table.nextPlaceToRead(liveBefore, place + 1)) != IdSet.NO_PAGE; ) {
            int number = table.pageToRead(place);
            int mask = liveBefore.mask(number) & table.live.mask(number);
            if (mask != 0 && table.page(number).recordedClass.savedByProgram == savedByProgram) {
                classBeingRead = table.page(number).recordedClass;
                updater.update(table.page(number), mask);
            }
        }
    }

    private void readIfUnread(int id) {
        if (unread.contains(id)) {
            unread.remove(id);
            if (table.bytes() - tableBytesBefore + bytesToCopy(id) > budget) {
                throw new StateTooLarge();
            }
            classBeingRead = table.pageOf(id).recordedClass;
            updater.readBorn(id);
        }
    }

    /** An array is copied twice over: into the buffer, and from there into the table. */
    private long bytesToCopy(int id) {
        Contents contents = table.layoutOf(id).contents();
        return contents instanceof PrimitiveArrayContents ? 2 * contents.bytesOf(table.object(id)) : 0;
    }

    /** The newborn are read as the search reaches them, so nothing is taken in that only garbage refers to. */
    private void removeUnreachable() {
        do {
            searchAgain = false;
            reachable.reset();
            classBeingRead = null;
            for (int i = 0; i < roots.size(); i++) {
                if (roots.idAt(i, table) == ObjectIds.NULL) {
                    roots.setId(i, ids.idOf(roots.object(i)));
                }
                reachable.addRoot(roots.idAt(i, table));
            }
            reachable.search(readIfUnread);
            listener.searched(reachable);
        } while (searchAgain);
        sweep(true);
        sweep(false);
        resourceWays.takeFrom(reachable, table);
        liveAtLastSearch.copyFrom(table.live);
        searchDue = false;
        referencesChanged = false;
        stepsSinceSearch = 0;
        birthsSinceSearch = 0;
        bornBytesSinceSearch = 0;
    }

    /** Removes the unreached objects that were live before this step, or those that were not. */
    private void sweep(boolean old) {
        for (int number = 0; (number = table.live.nextDifference(reachable.reached, number + 1)) != IdSet.NO_PAGE; ) {
            int gone = table.live.mask(number) & ~reachable.reached.mask(number);
            gone &= old ? liveBefore.mask(number) : ~liveBefore.mask(number);
            for (; gone != 0 && !table.page(number).recordedClass.permanent; gone &= gone - 1) {
                remove(table.page(number), Page.firstId(number, gone), old);
            }
        }
    }

    private void remove(Page page, int id, boolean old) {
        table.remove(id);
        if (!old) {
            unread.remove(id);
            table.release(id);
            return;
        }
        deadBytes += page.layout.bytesOf(table.object(id));
        if (page.recordedClass.exactLifetime) {
            listener.left(id);
        }
    }

    private void classFound(RecordedClass found) {
        hasSavedObjects |= found.savedByProgram;
        searchDue = true;
        decideLifetime(found);
        listener.classFound(found.layout);
    }

    private void decideLifetime(RecordedClass type) {
        type.followedOnRequest = needsExactLifetime.test(type.layout);
        type.exactLifetime |= type.followedOnRequest;
        type.notable |= type.exactLifetime;
    }

    /** The memory that is needed however few steps are kept. */
    long bytes() {
        return table.bytes() + span.bytes() + updater.bytes() + reachable.bytes() + born.bytes();
    }

    /** Gives ids to the objects that it is asked for, and queues those that are new to be read. */
    private final class Ids extends ObjectIds {
        Ids() {
            super(table.objects());
        }

        @Override
        protected int idOf(Object object) {
            ObjectLayout layout = layouts.of(object);
            int id = layout.isPlainValue() ? NULL : table.find(object);
            return id != NULL ? id : add(object, layout);
        }

        /**
         * A new array or list is mostly a copy of the one that it replaces. Reading it against the old one's words finds
         * its elements without hashing them.
         */
        @Override
        protected int idOfReplacement(int previousId, Object object) {
            int id = idOf(object);
            if (previousId != NULL && unread.contains(id)) {
                RecordedClass type = table.pageOf(id).recordedClass;
                if (type.hasReferenceContents
                        && !type.savedByProgram
                        && type == table.pageOf(previousId).recordedClass) {
                    table.setContents(id, table.contentsOf(previousId));
                }
            }
            return id;
        }

        private int add(Object object, ObjectLayout layout) {
            int id = table.add(object, layout, classBeingRead);
            objects = table.objects();
            if (!layout.isStateless()) {
                unread.add(id);
                born.add(id);
                birthsSinceSearch++;
            }
            bornBytesSinceSearch += layout.bytesOf(object);
            searchDue |= table.pageOf(id).recordedClass.exactLifetime
                    || layout.role().isPool()
                    || birthsSinceSearch > reachable.size() / OBJECTS_PER_BIRTH
                    || bornBytesSinceSearch > budget / BUDGET_PER_BORN_BYTE;
            return id;
        }

        @Override
        protected void referenceChanged(int previousId) {
            referencesChanged = true;
            searchDue |= resourceWays.contains(previousId);
        }
    }
}
