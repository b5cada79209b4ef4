package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.SampledSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.NumberType;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements of an array, a buffer, a collection or a map. Rows exist only for those in view and those left open. */
public abstract sealed class ElementsBranch extends Branch implements Container permits IndexedBranch, IteratedBranch {
    private static final int MAX_CACHED = 256;
    private static final List<Attribute<?>> INHERITED_BY_ELEMENTS = Stream.concat(
                    Attribute.OF_NUMBERS.stream(),
                    Stream.of(Attribute.COLOR, Attribute.MASKED, Attribute.NATIVE_HANDLE))
            .toList();

    protected final SampledSlot held;
    protected final Attributes elementAttributes;
    private final String typeName;
    private @Nullable Object container;
    private int count;

    /** Each row is at its index modulo the length. */
    private @Nullable RowNode[] cache = new RowNode[0];

    ElementsBranch(RowNode node, FieldDefinition field) {
        super(node);
        held = new SampledSlot(field.slot());
        typeName = nameOf(source().get());
        container = source().read();
        elementAttributes = field.attributes().only(INHERITED_BY_ELEMENTS);
    }

    protected abstract int sizeOf(Object container);

    /** The field for an index; null while that element is still being looked for. */
    protected abstract @Nullable FieldDefinition define(int index);

    /** The declared type of the elements, or of a map's values. */
    public abstract Type elementType();

    /** What kind of container it is. A JDK class that is not public is named after its interface. */
    public final String typeName() {
        return typeName;
    }

    private static String nameOf(Object container) {
        Class<?> type = container.getClass();
        if (type.isArray() || Modifier.isPublic(type.getModifiers()) || !Types.isFromJdk(type)) {
            return Members.of(type).simpleName();
        }
        String kind = container instanceof Buffer
                ? type.getSimpleName().replaceAll("^(Heap|Direct|ByteBufferAs)|(?<=Buffer)[A-Z]+$", "")
                : container instanceof Map
                        ? "Map"
                        : container instanceof List ? "List" : container instanceof Set ? "Set" : "Collection";
        return Types.isUnmodifiable(container) ? kind + ", read-only" : kind;
    }

    @Override
    public final @Nullable Object held() {
        return container;
    }

    /** The array, buffer, JDK collection or map that the rows are read from: the object itself, or the view of it. */
    public final @Nullable Object elements() {
        return held.read();
    }

    /** Whether the elements are the components of an entity. */
    public final boolean isEntity() {
        return held.source() instanceof ViewSlot view && view.showsEntity();
    }

    /** Such as {@code Position, Velocity}, for an {@linkplain #isEntity entity}. */
    public final String componentNames() {
        return ((Map<?, ?>) held.get()).keySet().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Where {@link #elements} comes from. */
    public final Slot elementsSlot() {
        return held.source();
    }

    @Override
    public final Slot source() {
        return held.source() instanceof ViewSlot view ? view.source() : held.source();
    }

    @Override
    public void sample() {
        held.hold(held.source().read());
        container = held.source() instanceof ViewSlot ? source().read() : held.read();
        resize(Math.max(0, sizeOf(held.get())));
    }

    @Override
    public void forget() {
        held.hold(null);
        container = null;
    }

    private void resize(int size) {
        count = size;
        while (!irregular.isEmpty() && irregular.get(irregular.size() - 1).index() >= size) {
            irregular.remove(irregular.size() - 1);
        }
    }

    @Override
    public final int count() {
        return count;
    }

    @Override
    public @Nullable RowNode child(int index) {
        RowNode row = cached(index);
        if (row == null) {
            FieldDefinition field = define(index);
            row = field == null ? null : node.child(field, index);
        }
        if (row != null) {
            keep(row);
        }
        return row;
    }

    private @Nullable RowNode cached(int index) {
        int place = placeOf(index);
        RowNode row = place >= 0 ? irregular.get(place) : cache.length == 0 ? null : cache[index % cache.length];
        return row != null && row.index() == index ? row : null;
    }

    private void keep(RowNode row) {
        if (cache.length < Math.min(count, MAX_CACHED)) {
            List<RowNode> rows = rows();
            cache = new RowNode[Math.min(Integer.highestOneBit(Math.min(count, MAX_CACHED)) * 2, MAX_CACHED)];
            rows.forEach(this::keep);
        }
        cache[row.index() % cache.length] = row;
    }

    private List<RowNode> rows() {
        return Stream.concat(Arrays.stream(cache), irregular.stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Whether every row that exists passes a test. */
    protected final boolean everyRow(Predicate<RowNode> test) {
        for (RowNode row : cache) {
            if (row != null && !test.test(row)) {
                return false;
            }
        }
        for (int i = 0; i < irregular.size(); i++) {
            if (!test.test(irregular.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Moves each row to the index that a function gives, and drops it if that is negative. */
    protected final void relocate(ToIntFunction<RowNode> newIndex) {
        List<RowNode> rows = rows();
        Arrays.fill(cache, null);
        irregular.clear();
        for (RowNode row : rows) {
            int index = newIndex.applyAsInt(row);
            if (index >= 0 && index < count) {
                moveTo(row, index);
                keep(row);
                note(row);
            }
        }
    }

    @Override
    public final boolean holds(RowNode child) {
        return cached(child.index()) == child;
    }

    /** Whether elements can be added and removed, as far as is known without trying. */
    public boolean canResize() {
        return CollectionChanges.canResize(node);
    }

    /** Whether adding needs a typed key or element, since the container takes no two that are equal. */
    public boolean addsByName() {
        return CollectionChanges.addsByName(node);
    }

    /** The edit that adds a blank element at the end, with the typed key or value if it {@link #addsByName}. */
    public Object editThatAdds(String typed) {
        return CollectionChanges.add(node, typed);
    }

    /** The index that the user has typed. Throws a {@link Refusal} if there is no such element. */
    public final int parseIndex(String typed) {
        Attributes range = Attributes.NONE
                .with(Attribute.MIN, ValueSlot.constant(0))
                .with(Attribute.MAX, ValueSlot.constant(count - 1));
        NumberControl index = new NumberControl(new ValueSlot(int.class, 0), NumberType.INT, range);
        Object parsed = index.parse(typed);
        index.check(parsed);
        return (Integer) parsed;
    }
}
