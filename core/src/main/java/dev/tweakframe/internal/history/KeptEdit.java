package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.value.TupleControl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edit that the simulation has not overwritten, of a value or of one component of a vector. A rewind applies it again.
 */
final class KeptEdit {
    private final int part;
    private final Thread writer;
    private final Slot slot;

    /** The list that the value is in, if any, and its size at the edit. */
    private final @Nullable List<?> list;

    private final int listSize;

    /** From the value that the simulation had, to the one that the user gave last. */
    private ValueChange change;

    /** Whether the user has gone back to the simulation's value. Steps before the first edit are then left as recorded. */
    private boolean withdrawn;

    /** The first step that was recorded with a value of the user's. */
    private volatile long firstStep = Long.MAX_VALUE;

    private volatile boolean overwritten;

    /** {@code part} is the index of a component, or -1 for the whole value. */
    KeptEdit(ValueChange change, int part, Thread writer) {
        this.change = change;
        this.part = part;
        this.writer = writer;
        Slot edited = change.control() instanceof TupleControl<?> tuple
                ? tuple.parts().get(part).slot()
                : change.control().slot();
        // A rewind brings back other boxes and records, so an element can only be found by its index.
        Slot stored = storageOf(edited);
        slot = stored instanceof ElementSlot ? edited.pinHolder() : edited;
        list = stored instanceof ElementSlot && stored.holder() instanceof List<?> all ? all : null;
        listSize = list == null ? 0 : list.size();
    }

    private static Slot storageOf(Slot slot) {
        return slot instanceof RecordComponentSlot component
                ? storageOf(component.parent())
                : slot instanceof ConvertedSlot converted ? storageOf(converted.source()) : slot;
    }

    ValueChange change() {
        return change;
    }

    private @Nullable Object original() {
        return partOf(change.before());
    }

    private @Nullable Object value() {
        return partOf(change.after());
    }

    private @Nullable Object partOf(@Nullable Object value) {
        return part >= 0 && value instanceof List<?> parts ? parts.get(part) : value;
    }

    /** Joins an earlier edit of the same place to this one, unless the simulation wrote there between. Returns whether it did. */
    boolean join(KeptEdit earlier, boolean loaded) {
        if (earlier.overwritten || !Types.alike(earlier.value(), original())) {
            return false;
        }
        change = earlier.change.then(change);
        firstStep = earlier.firstStep;
        withdrawn = !loaded && Types.alike(original(), value());
        return true;
    }

    void recorded(long step) {
        if (isInForce() && step < firstStep) {
            firstStep = step;
        }
    }

    /** Once the simulation has changed the value, the edit is over, even if the value later comes back. */
    boolean isInForce() {
        if (!overwritten && (needsAnotherThread() || !holds(value()))) {
            end();
        }
        return !overwritten;
    }

    /** A getter or a setter may have to run on the thread that made the edit: for its OpenGL context, say. */
    private boolean needsAnotherThread() {
        return writer != Thread.currentThread() && slot.callsProgram();
    }

    boolean isOverwritten() {
        return overwritten;
    }

    void end() {
        overwritten = true;
    }

    /** Writes the value into the restored state of a step. Returns why it could not, if so. */
    @Nullable
    String applyAgain(long step) {
        if (holds(value())) {
            return null;
        }
        if (step < firstStep && withdrawn) {
            end();
            return null;
        }
        try {
            if (step < firstStep && !seemsToBeTheSameField()) {
                return "at that step the field may have belonged to another object";
            }
            slot.write(value());
            return null;
        } catch (Throwable fault) {
            return Failures.describe(fault);
        }
    }

    /**
     * In the past, a getter may have read another object, and a list's index may have held another element. Finding the
     * value from before the edit is the only evidence that it is the same field.
     */
    private boolean seemsToBeTheSameField() {
        return list != null ? list.size() == listSize && holds(original()) : !slot.callsProgram() || holds(original());
    }

    private boolean holds(@Nullable Object expected) {
        try {
            return slot.holds(expected);
        } catch (Throwable shownInItsRow) {
            return false;
        }
    }
}
