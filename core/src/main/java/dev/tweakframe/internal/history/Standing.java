package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.ComponentSlot;
import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.TupleValue;
import dev.tweakframe.internal.value.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has written and the simulation has not changed since. It outlasts a rewind, so that a moment can be tried
 * again with another value. It hears of edits on the frame's thread, and does all else on the simulation's.
 */
public final class Standing implements Dialogs.Listener {
    /** One value, or one part of a vector. */
    private static final class Written {
        final Node row;
        final Slot slot;
        final @Nullable Object value;
        boolean overwritten;

        Written(Node row, Slot slot, @Nullable Object value) {
            this.row = row;
            this.slot = slot;
            this.value = value;
        }

        boolean stands() {
            try {
                return slot.holds(value);
            } catch (RuntimeException gone) {
                return false;
            }
        }
    }

    private final Consumer<String> notices;
    private final Map<Place, Written> byPlace = new ConcurrentHashMap<>();

    /** The same, in a form that can be walked without allocating. */
    private volatile List<Written> all = List.of();

    public Standing(Consumer<String> notices) {
        this.notices = notices;
    }

    @Override
    public void committed(Cause cause, Outcome outcome) {
        for (Outcome.Applied applied : outcome.applied()) {
            Edit edit = applied.edit();
            Value control = edit.control();
            if (applied.undo() != null && control instanceof TupleValue<?> tuple) {
                List<@Nullable Object> parts = Types.cast(tuple.inverse(applied.after(), edit.value()));
                IntStream.range(0, parts.size())
                        .filter(i -> parts.get(i) != null)
                        .forEach(i -> note(edit, i, tuple.parts().get(i), parts.get(i)));
            } else if (applied.undo() != null && control != null) {
                note(edit, -1, control, applied.after());
            }
        }
        byPlace.values().removeIf(written -> written.overwritten);
        all = List.copyOf(byPlace.values());
    }

    private void note(Edit edit, int part, Value control, @Nullable Object value) {
        byPlace.put(new Place(edit.target().place(), part), new Written(edit.row(), control.slot(), value));
    }

    /** Call this after each step. A value that is changed and later comes back is the simulation's from then on. */
    public void check() {
        List<Written> now = all;
        for (int i = 0; i < now.size(); i++) {
            Written written = now.get(i);
            written.overwritten = written.overwritten || !written.stands();
        }
    }

    /** Notes what stands. What it returns writes that again, after a rewind. That is no edit, so no callback runs. */
    public Runnable keep() {
        check();
        List<Written> standing =
                all.stream().filter(written -> !written.overwritten).toList();
        return () -> {
            // Twice, since a record may take one component only once it has another.
            List<Written> refused = standing.stream()
                    .filter(written -> rewrite(written) != null)
                    .toList();
            for (Written written : refused) {
                String refusal = rewrite(written);
                if (refusal != null) {
                    written.overwritten = true;
                    notices.accept("The tweak of " + written.row.label() + " was not kept: " + refusal);
                }
            }
        };
    }

    /** Returns why it could not, if so. */
    private static @Nullable String rewrite(Written written) {
        try {
            // A record in a list is read as it was pinned, and so always seems to stand.
            if (!written.stands() || written.slot instanceof ComponentSlot) {
                written.slot.write(written.value);
            }
            return null;
        } catch (RuntimeException e) {
            return Failures.describe(e);
        }
    }

    @Override
    public void released(DialogModel family) {
        byPlace.values().removeIf(written -> DialogModel.of(written.row).family() == family);
        all = List.copyOf(byPlace.values());
    }
}
