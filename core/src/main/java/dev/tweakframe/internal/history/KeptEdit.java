package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.tree.EditTarget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value, or one part of a vector, that has been the user's alone since some step. */
final class KeptEdit {
    private final EditTarget target;
    private final Thread writer;
    private final Slot slot;
    private final @Nullable Object value;

    /** The list that the value is in, if any, and its size at the edit. */
    private final @Nullable List<?> list;

    private final int size;

    /** What the simulation had there. */
    private @Nullable Object original;

    /** Whether the edits have come back to the original, and so have no claim on the steps before them. */
    private boolean withdrawn;

    /** The first step that was recorded with a value of the user's. */
    private volatile long since = Long.MAX_VALUE;

    private volatile boolean overwritten;

    KeptEdit(EditOutcome.Applied applied, Slot slot, @Nullable Object before, @Nullable Object value) {
        target = applied.edit().target();
        writer = applied.writer();
        this.value = value;
        original = before;
        // A rewind brings back other boxes and records, so an element can only be told by its index.
        Slot stored = storeOf(slot);
        this.slot = stored instanceof ElementSlot ? slot.pinHolder() : slot;
        list = stored instanceof ElementSlot && stored.holder() instanceof List<?> all ? all : null;
        size = list == null ? 0 : list.size();
    }

    private static Slot storeOf(Slot slot) {
        return slot instanceof RecordComponentSlot component
                ? storeOf(component.parent())
                : slot instanceof ConvertedSlot converted ? storeOf(converted.source()) : slot;
    }

    EditTarget target() {
        return target;
    }

    /** Makes this the sequel of an earlier edit, unless the simulation came between. Tells whether it did. */
    boolean follow(KeptEdit earlier, boolean loaded) {
        if (earlier.overwritten || !Types.alike(earlier.value, original)) {
            return false;
        }
        original = earlier.original;
        since = earlier.since;
        withdrawn = !loaded && Types.alike(original, value);
        return true;
    }

    void check(long step) {
        if (stands() && step < since) {
            since = step;
        }
    }

    /** A value that is changed and later comes back is the simulation's from then on. */
    boolean stands() {
        if (!overwritten && (needsAnotherThread() || !holds(value))) {
            giveUp();
        }
        return !overwritten;
    }

    /** A getter or a setter may need its own: for an OpenGL context, say. */
    private boolean needsAnotherThread() {
        return writer != Thread.currentThread() && slot.callsProgram();
    }

    boolean isOverwritten() {
        return overwritten;
    }

    void giveUp() {
        overwritten = true;
    }

    /** Writes the value into the restored state of a step. Returns why it could not, if so. */
    @Nullable
    String putBack(long step) {
        if (holds(value)) {
            return null;
        }
        if (step < since && withdrawn) {
            giveUp();
            return null;
        }
        try {
            if (step < since && !seemsTheSame()) {
                return "at that step it may have stood for something else";
            }
            slot.write(value);
            return null;
        } catch (Throwable fault) {
            return Failures.describe(fault);
        }
    }

    /** A setter may follow a selection, and a list may have shifted. All that tells is whether they look the same. */
    private boolean seemsTheSame() {
        return list != null ? list.size() == size && holds(original) : !slot.callsProgram() || holds(original);
    }

    private boolean holds(@Nullable Object expected) {
        try {
            return slot.holds(expected);
        } catch (Throwable shownInItsRow) {
            return false;
        }
    }
}
