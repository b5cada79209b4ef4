package dev.tweakframe.internal.rewind;

import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.LayoutRegistry;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import dev.tweakframe.internal.rewind.layout.StaticFields;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The options that the program chose for one recording. */
public final class RecordingSettings implements RecordOptions {
    private final Exclusions exclusions = new Exclusions();
    private final List<SavedContents<?, ?>> savers = new ArrayList<>();
    private final List<Class<?>> safeTypes = new ArrayList<>();
    private final List<Object> otherRoots = new CopyOnWriteArrayList<>();
    private int steps = 600;
    private long budget = 64L << 20;

    @Override
    public RecordingSettings maxSteps(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A recording must keep at least 1 step, not " + count);
        }
        steps = count;
        return this;
    }

    @Override
    public RecordingSettings budget(long bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("A recording's budget must be at least 1 byte, not " + bytes);
        }
        budget = bytes;
        return this;
    }

    @Override
    public RecordingSettings also(Object root) {
        otherRoots.add(Objects.requireNonNull(root, "root"));
        return this;
    }

    @Override
    public RecordingSettings without(Class<?> owner, String member) {
        exclusions.addField(Members.of(owner).require(member));
        return this;
    }

    @Override
    public RecordingSettings without(Class<?> type) {
        exclusions.addType(Objects.requireNonNull(type, "type"));
        return this;
    }

    @Override
    public RecordingSettings safeToRestore(Class<?> type) {
        safeTypes.add(Objects.requireNonNull(type, "type"));
        return this;
    }

    @Override
    public <T, S> RecordingSettings savedBy(
            Class<T> type, Function<? super T, ? extends S> save, BiConsumer<? super T, ? super S> restore) {
        savers.add(new SavedContents<T, S>(
                Objects.requireNonNull(type, "type"),
                Objects.requireNonNull(save, "save"),
                Objects.requireNonNull(restore, "restore")));
        return this;
    }

    boolean hasOtherRoot(Object object) {
        return otherRoots.stream().anyMatch(root -> root == object);
    }

    int maxSteps() {
        return steps;
    }

    long maxBytes() {
        return budget;
    }

    Exclusions exclusions() {
        return exclusions;
    }

    LayoutRegistry newLayouts(TypeRegistry types) {
        return new LayoutRegistry(types, exclusions, savers, safeTypes);
    }

    /** The given root and the others. A class stands for its static fields, and so does a Kotlin {@code object}. */
    List<Object> rootsWith(Object first) {
        return Stream.concat(Stream.of(first), otherRoots.stream())
                .map(root -> root instanceof Class<?> type
                        ? new StaticFields(type)
                        : isKotlinObject(root) ? new StaticFields(root.getClass()) : root)
                .toList();
    }

    private static boolean isKotlinObject(Object root) {
        Members members = Members.of(root.getClass());
        Field instance = members.find("INSTANCE");
        return instance != null
                && members.all().stream().allMatch(Members::isStatic)
                && Members.read(instance, root) == root;
    }
}
