package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The containers that can stand behind a multi-select list: a {@code boolean[]}, a list of booleans, or a set. */
public final class FlagContainers {
    private FlagContainers() {}

    public static Object copy(Object flags) {
        if (flags instanceof boolean[] array) {
            return array.clone();
        }
        if (flags instanceof EnumSet<?> set) {
            return set.clone();
        }
        return flags instanceof Set<?> set ? new LinkedHashSet<>(set) : new ArrayList<>((Collection<?>) flags);
    }

    /** The slot of one option's flag. */
    public static Slot of(Slot flags, int index, @Nullable Object option) {
        IndexedAccess sequence = IndexedAccess.of(flags.read());
        if (sequence != null) {
            return new ElementSlot(flags, sequence, boolean.class, index);
        }
        Supplier<Set<@Nullable Object>> set = () -> {
            Object present = flags.read();
            if (present == null) {
                throw Refusal.gone();
            }
            return Types.cast(present);
        };
        Consumer<Boolean> select = selected -> {
            if (selected) {
                set.get().add(option);
            } else {
                set.get().remove(option);
            }
        };
        return AccessorSlot.of(
                boolean.class, () -> set.get().contains(option), Types.isUnmodifiable(set.get()) ? null : select);
    }
}
