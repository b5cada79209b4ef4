package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import dev.tweakframe.internal.rewind.layout.WordBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the table's state into the program's objects: into those that the roots lead to, and only where they differ. */
public final class Restorer {
    public static final String USE_LINKED = "; a linked set or map keeps its order";

    /**
     * An object that does not show the table's state after all.
     *
     * @param fault what the program's restore function threw, if that is the cause
     */
    public record Miss(int id, String reason, @Nullable Throwable fault) {}

    private final ObjectTable table;
    private final Roots roots;
    private final Exclusions exclusions;
    private final Reachability reachable;
    private final ComparingIds ids = new ComparingIds();
    private final ResourceWays resourceWays = new ResourceWays();
    private final WordBuffer buffer = new WordBuffer();

    public Restorer(ChangeTracker tracker, Exclusions exclusions) {
        this.exclusions = exclusions;
        table = tracker.table;
        roots = tracker.roots;
        reachable = new Reachability(table);
    }

    /** Searches the graph at the table's step, without going into what is left out. The result is used again. */
    public Reachability search() {
        reachable.reset();
        exclusions.objects().forEach(object -> reachable.block(table.find(object)));
        for (int i = 0; i < roots.size(); i++) {
            reachable.addRoot(roots.idAt(i, table));
        }
        reachable.search(id -> {});
        exclusions.objects().forEach(object -> reachable.reached.remove(table.find(object)));
        return reachable;
    }

    /** The result of the last {@link #search}, which {@link #restore} makes too. */
    public Reachability lastSearch() {
        return reachable;
    }

    public List<Miss> restore() {
        search();
        ids.use(table);
        List<Runnable> putBackExcluded = excludedValues();
        List<Miss> misses = new ArrayList<>();
        List<ContainerRefill> refills = new ArrayList<>();
        restoreAllMembers();
        restoreAllContents(refills, misses);
        refill(refills, misses);
        if (refills.stream().anyMatch(ContainerRefill::callsProgram)) {
            // A subclass's add or put may have counted what it was given.
            restoreAllMembers();
        }
        putBackExcluded.forEach(Runnable::run);
        return misses;
    }

    /** Notes the ways to the resources that the last {@link #restore} has put into the graph. */
    public void noteWaysToResources() {
        resourceWays.takeFrom(reachable, table);
    }

    /** Whether the program has left those ways as they were. The table must be at the step where they were noted. */
    public boolean waysToResourcesAreIntact() {
        for (int number = 1; number < table.pageCount(); number++) {
            for (int left = resourceWays.holderMask(number); left != 0; left &= left - 1) {
                int id = Page.firstId(number, left);
                Contents contents = table.layoutOf(id).contents();
                if (membersDiffer(id)
                        || (contents != null && contentsDiffer(contents, table.object(id), table.contentsOf(id)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether an object's members no longer hold what its words say. */
    public boolean membersDiffer(int id) {
        ids.use(table);
        Page page = table.pageOf(id);
        int from = page.offsetOf(id);
        int to = from + page.layout.width();
        int[] fresh = buffer.withRoomFor(to);
        System.arraycopy(page.members, from, fresh, from, to - from);
        page.layout.readChanging(page.firstId(), 1 << id, fresh, ids);
        return !Arrays.equals(fresh, from, to, page.members, from, to);
    }

    private List<Runnable> excludedValues() {
        List<Runnable> putBack = new ArrayList<>();
        for (Exclusions.Place place : exclusions.places()) {
            Object value = Members.read(place.field(), place.holder());
            putBack.add(() -> MemberLookup.write(place.field(), place.holder(), value));
        }
        return putBack;
    }

    private void restoreAllMembers() {
        for (int place = 0; (place = table.nextPlaceToRead(reachable.reached, place + 1)) != IdSet.NO_PAGE; ) {
            int number = table.pageToRead(place);
            int mask = reachable.reached.mask(number);
            if (mask != 0 && table.page(number).layout.hasChangingMembers()) {
                restoreMembers(table.page(number), mask);
            }
        }
    }

    private void restoreMembers(Page page, int mask) {
        int[] words = page.members;
        int width = page.layout.width();
        int[] fresh = buffer.withRoomFor(words.length);
        System.arraycopy(words, 0, fresh, 0, words.length);
        page.layout.readChanging(page.firstId(), mask, fresh, ids);
        boolean anyDiffers = !Arrays.equals(fresh, 0, words.length, words, 0, words.length);
        for (int left = anyDiffers ? mask : 0; left != 0; left &= left - 1) {
            int id = Page.firstId(page.number, left);
            int from = page.offsetOf(id);
            if (!Arrays.equals(fresh, from, from + width, words, from, from + width)) {
                page.layout.write(table.object(id), words, from, ids);
            }
        }
    }

    /** Goes backwards: later pages mostly hold what earlier ones refer to, and a key should be whole before its set. */
    private void restoreAllContents(List<ContainerRefill> refills, List<Miss> misses) {
        for (int number = table.pageCount() - 1; number > 0; number--) {
            int mask = reachable.reached.mask(number);
            Contents contents = mask == 0 ? null : table.page(number).layout.contents();
            if (contents != null) {
                Page page = table.page(number);
                int suspects = contents.withoutUnchanged(page.firstId(), mask, page.contents, ids);
                for (; suspects != 0; suspects &= suspects - 1) {
                    restoreContents(Page.firstId(number, suspects), contents, refills, misses);
                }
            }
        }
    }

    private void restoreContents(int id, Contents contents, List<ContainerRefill> refills, List<Miss> misses) {
        Object target = table.object(id);
        int[] words = table.contentsOf(id);
        if (contents.holdsReferences() && words[0] == WordUpdater.UNREADABLE) {
            String failed = contents instanceof SavedContents ? "saved" : "read";
            misses.add(new Miss(id, "could not be " + failed + " at that step", null));
        } else if (contents instanceof SavedContents) {
            try {
                contents.write(target, words, ids);
            } catch (Throwable fault) {
                misses.add(new Miss(id, "threw " + fault.getClass().getSimpleName() + " when it was restored", fault));
            }
        } else if (contents instanceof ContainerContents container) {
            // A set or a map may hold the right keys, but in the places that their later state gave them.
            boolean hasKeys = words[0] > 0 && (target instanceof Set || target instanceof Map);
            if (hasKeys || contentsDiffer(contents, target, words)) {
                refills.add(new ContainerRefill(id, container, target, ContainerContents.decode(words, ids)));
            }
        } else if (contentsDiffer(contents, target, words)) {
            contents.write(target, words, ids);
        }
    }

    private boolean contentsDiffer(Contents contents, Object target, int[] words) {
        int count;
        try {
            count = contents.read(target, words, buffer, ids);
        } catch (RuntimeException unreadable) {
            return true;
        }
        if (count == Contents.UNCHANGED || count > words.length) {
            return count > words.length;
        }
        int[] fresh = buffer.withRoomFor(words.length);
        Arrays.fill(fresh, count, words.length, 0);
        return !Arrays.equals(fresh, 0, words.length, words, 0, words.length);
    }

    /**
     * Sets and maps place their keys by the keys' state, so they are refilled after all fields. A key may itself hold a
     * container that is refilled later than the set, so a second round places those again and says what is still wrong.
     */
    private static void refill(List<ContainerRefill> refills, List<Miss> misses) {
        refills.sort(Comparator.comparing(ContainerRefill::isView));
        refills.forEach(ContainerRefill::run);
        for (ContainerRefill refill : refills) {
            refill.run().ifPresent(reason -> misses.add(new Miss(refill.id(), reason, null)));
        }
    }

    public long bytes() {
        return reachable.bytes() + buffer.bytes();
    }

    /** Gives any reference that has changed an id that no object has, so that its word differs. */
    private static final class ComparingIds extends ObjectIds {
        private static final int OTHER = -1;

        ComparingIds() {
            super(new Object[1]);
        }

        void use(ObjectTable table) {
            objects = table.objects();
        }

        @Override
        protected int idOf(Object object) {
            return OTHER;
        }
    }
}
