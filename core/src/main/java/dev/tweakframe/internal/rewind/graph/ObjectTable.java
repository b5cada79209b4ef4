package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.rewind.layout.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The copy of the graph at one step: an id and words for each object.
 *
 * <p>An object keeps its id from when it joins the graph until the step in which it left is dropped from the history.
 * At the steps between, it is <em>live</em>. Its words stay in place at all other steps too, so a delta need only say
 * that it was born or has died. An object that leaves and comes back gets a second id.
 */
public final class ObjectTable {
    /** A page's references to its objects, its place in the list of pages, and its masks in the various sets of ids. */
    private static final int BYTES_PER_PAGE_NUMBER = (Page.SLOTS + 10) * Integer.BYTES;

    final IdSet live = new IdSet();

    private final IdentityHashMap<ObjectLayout, RecordedClass> classes = new IdentityHashMap<>();
    private final IdentityHashMap<ObjectLayout, PageGroup> groupsOfRoots = new IdentityHashMap<>();
    private final List<PageGroup> groups = new ArrayList<>();
    private final IntList unusedPageNumbers = new IntList();
    private final IdentityIndex index = new IdentityIndex(live);
    private final Consumer<RecordedClass> onNewClass;

    private @Nullable Page[] pages = new Page[16];
    private @Nullable Object[] objects = new Object[pages.length * Page.SLOTS];
    private int pageCount = 1;
    private int[] readingOrder = {};
    private boolean indexIsStale;
    private long pageBytes;

    ObjectTable(Consumer<RecordedClass> onNewClass) {
        this.onNewClass = onNewClass;
    }

    /** The object for each id. The array is replaced when the table grows. */
    @Nullable
    Object[] objects() {
        return objects;
    }

    /** The object that has an id. */
    public Object object(int id) {
        return Objects.requireNonNull(objects[id]);
    }

    public @Nullable Object objectOrNull(int id) {
        return objects[id];
    }

    public ObjectLayout layoutOf(int id) {
        return pageOf(id).layout;
    }

    public boolean isLive(int id) {
        return live.contains(id);
    }

    /** The bits of a primitive member, or the id in a reference. */
    public long bitsOf(int id, RecordedMember member) {
        Page page = pageOf(id);
        return Words.bitsAt(member.type(), page.members, page.offsetOf(id) + member.offset());
    }

    public int[] contentsOf(int id) {
        return pageOf(id).contents[Page.slotOf(id)];
    }

    /** One more than the highest page number. */
    int pageCount() {
        return pageCount;
    }

    /** The number of the page to read at a place from 1 up to {@link #pageCount}, to keep the processor's caches warm. */
    int pageToRead(int place) {
        return place < readingOrder.length ? readingOrder[place] : place;
    }

    /** The first place, from a given one on, whose page may have an id in a set; or {@link IdSet#NO_PAGE}. */
    int nextPlaceToRead(IdSet ids, int from) {
        return from < readingOrder.length ? from : ids.nextPage(from);
    }

    /**
     * The parts of an entity lie together in the heap, but are in the pages of many groups. If many entities are found
     * at once, those pages are far apart, each about as far into its group. This orders them to be read together.
     */
    void orderPagesForReading() {
        readingOrder = IntStream.range(0, pageCount)
                .boxed()
                .sorted(Comparator.comparingDouble(this::shareOfGroupBefore))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double shareOfGroupBefore(int number) {
        Page page = pages[number];
        return page == null ? 0 : (double) page.rank / page.group.pagesMade;
    }

    Page page(int number) {
        return Objects.requireNonNull(pages[number]);
    }

    Page pageOf(int id) {
        return page(Page.numberOf(id));
    }

    /** The words at an address of the log: the members of a page, or the contents of one object. */
    int[] block(int address) {
        return address < 0 ? page(-address).members : contentsOf(address);
    }

    static int addressOfMembers(Page page) {
        return -page.number;
    }

    Collection<RecordedClass> classes() {
        return classes.values();
    }

    /** The id of a live object, or {@link ObjectIds#NULL}. Plain values are never found. */
    public int find(Object object) {
        if (indexIsStale) {
            updateIndex();
        }
        return index.find(object, objects);
    }

    /** Gives a live id to an object that {@link #find} does not know. Its words are not filled in.
     *
     * @param foundIn the class of the object that refers to it; null for a root
     */
    int add(Object object, ObjectLayout layout, @Nullable RecordedClass foundIn) {
        PageGroup group = groupFor(layout, foundIn == null ? groupsOfRoots : foundIn.groupsOfReferents);
        Page page = group.pageWithRoom();
        page = page != null ? page : newPage(group);
        int id = Page.firstId(page.number, ~page.taken);
        page.taken |= 1 << id;
        objects[id] = object;
        live.add(id);
        if (!layout.isPlainValue()) {
            index.add(object, id);
        }
        return id;
    }

    private PageGroup groupFor(ObjectLayout layout, IdentityHashMap<ObjectLayout, PageGroup> known) {
        PageGroup group = known.get(layout);
        if (group == null) {
            boolean isNewClass = !classes.containsKey(layout);
            group = new PageGroup(classes.computeIfAbsent(layout, RecordedClass::new));
            known.put(layout, group);
            groups.add(group);
            if (isNewClass) {
                onNewClass.accept(group.recordedClass);
            }
        }
        return group;
    }

    private Page newPage(PageGroup group) {
        int number = unusedPageNumbers.size() > 0 ? unusedPageNumbers.removeLast() : pageCount++;
        if (number == pages.length) {
            pages = Arrays.copyOf(pages, number + number / 8);
            objects = Arrays.copyOf(objects, pages.length * Page.SLOTS);
        }
        Page page = new Page(number, group);
        pages[number] = page;
        pageBytes += page.emptyBytes();
        group.offer(page);
        return page;
    }

    void setContents(int id, int[] words) {
        pageBytes += pageOf(id).setContents(id, words);
    }

    /** Makes a live object dead. */
    void remove(int id) {
        live.remove(id);
    }

    /** Makes the live objects in a mask dead and the dead ones live, as a move to another step does. */
    void flipLive(int page, int mask) {
        live.flip(page, mask);
        indexIsStale = true;
    }

    /** Lets go of an object that is live at no step of the history, and makes its id free. */
    void release(int id) {
        index.remove(id, objects);
        objects[id] = null;
        Page page = pageOf(id);
        pageBytes += page.clear(id);
        page.group.offer(page);
    }

    /** Gives back the memory of the pages that hold no object. */
    void releaseEmptyPages() {
        groups.forEach(group -> group.withRoom.removeIf(this::releaseIfEmpty));
    }

    private boolean releaseIfEmpty(Page page) {
        if (page.taken != 0) {
            return false;
        }
        pages[page.number] = null;
        unusedPageNumbers.add(page.number);
        pageBytes -= page.emptyBytes();
        return true;
    }

    private void updateIndex() {
        indexIsStale = false;
        for (int number = 1; number < pageCount; number++) {
            int missing = index.missingFrom(number);
            for (; missing != 0 && !page(number).layout.isPlainValue(); missing &= missing - 1) {
                int id = Page.firstId(number, missing);
                index.add(object(id), id);
            }
        }
    }

    /** The memory of the copy, without that of the objects themselves. */
    long bytes() {
        return pageBytes + (long) pages.length * BYTES_PER_PAGE_NUMBER + index.bytes();
    }
}
