package dev.tweakframe.internal.rewind;

import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.internal.binding.Members;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The options that the program chose for one recording. */
public final class RecordingSettings implements RecordOptions {
    private final Set<Field> fieldsLeftOut = new HashSet<>();
    private final List<Class<?>> typesLeftOut = new ArrayList<>();
    private final List<SaverCodec<?, ?>> savers = new ArrayList<>();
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
    public RecordingSettings without(Class<?> owner, String member) {
        fieldsLeftOut.add(Members.of(owner).require(member));
        return this;
    }

    @Override
    public RecordingSettings without(Class<?> type) {
        typesLeftOut.add(Objects.requireNonNull(type, "type"));
        return this;
    }

    @Override
    public <T, S> RecordingSettings savedBy(
            Class<T> type, Function<? super T, ? extends S> save, BiConsumer<? super T, ? super S> restore) {
        savers.add(new SaverCodec<T, S>(
                Objects.requireNonNull(type, "type"),
                Objects.requireNonNull(save, "save"),
                Objects.requireNonNull(restore, "restore")));
        return this;
    }

    int maxSteps() {
        return steps;
    }

    long maxBytes() {
        return budget;
    }

    boolean leavesOut(Field field) {
        return fieldsLeftOut.contains(field);
    }

    boolean leavesOut(Class<?> type) {
        return typesLeftOut.stream().anyMatch(leftOut -> leftOut.isAssignableFrom(type));
    }

    Optional<SaverCodec<?, ?>> saverFor(Class<?> type) {
        return savers.stream()
                .filter(saver -> saver.type().isAssignableFrom(type))
                .findFirst();
    }
}
