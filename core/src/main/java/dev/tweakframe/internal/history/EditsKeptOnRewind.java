package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.SavedChange;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.value.TupleControl;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The edits that the simulation has not overwritten. A rewind applies them again, so that a moment can be tried with
 * another value. It hears of edits on the frame's thread, and does all else on the simulation's.
 */
public final class EditsKeptOnRewind implements Dialogs.Listener, RewindListener {
    private final Consumer<String> notices;
    private final Map<Place, KeptEdit> byPlace = new ConcurrentHashMap<>();

    /** The values of {@link #byPlace}, in a form that can be walked without allocating. */
    private volatile List<KeptEdit> all = List.of();

    public EditsKeptOnRewind(Consumer<String> notices) {
        this.notices = notices;
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        for (EditOutcome.Applied applied : outcome.applied()) {
            if (applied.change() instanceof ValueChange change
                    && (!change.isEmpty() || cause.kind().isLoaded())) {
                editedParts(change)
                        .forEach(part -> add(new KeptEdit(change, part, outcome.writer()), part, cause.kind()));
            }
        }
        byPlace.values().removeIf(KeptEdit::isOverwritten);
        all = List.copyOf(byPlace.values());
    }

    private static IntStream editedParts(ValueChange change) {
        return change.control() instanceof TupleControl && change.after() instanceof List<?> parts
                ? IntStream.range(0, parts.size()).filter(i -> parts.get(i) != null)
                : IntStream.of(-1);
    }

    private void add(KeptEdit edit, int part, EditCause.Kind kind) {
        Place place = new Place(edit.change().place(), part);
        KeptEdit earlier = byPlace.remove(place);
        boolean joined = earlier != null && edit.join(earlier, kind.isLoaded());
        // Undoing an edit that the simulation has overwritten since puts back a value that was not the user's.
        if (joined || !kind.putsBack()) {
            byPlace.put(place, edit);
        }
    }

    @Override
    public void recorded(long step) {
        List<KeptEdit> edits = all;
        for (int i = 0; i < edits.size(); i++) {
            edits.get(i).recorded(step);
        }
    }

    /** Returns the work that writes the values again after the restore. It bypasses the write path, so no callback runs. */
    @Override
    public Runnable beforeRestore(long step) {
        List<KeptEdit> inForce = all.stream().filter(KeptEdit::isInForce).toList();
        return () -> {
            // Retry the refused ones: a record's constructor may reject a new min until max has been restored.
            List<KeptEdit> refused = inForce.stream()
                    .filter(edit -> edit.applyAgain(step) != null)
                    .toList();
            for (KeptEdit edit : refused) {
                String refusal = edit.applyAgain(step);
                if (refusal != null) {
                    edit.end();
                    notices.accept("The tweak of " + edit.change().row().label() + " was not kept: " + refusal);
                }
            }
        };
    }

    /** Lets go of the edits behind a tweak that has left its object. */
    void forget(SavedChange tweak) {
        byPlace.values().removeIf(edit -> tweak.describes(edit.change()));
        all = List.copyOf(byPlace.values());
    }

    @Override
    public void released(DialogModel topDialog) {
        byPlace.values().removeIf(edit -> edit.change().isIn(topDialog));
        all = List.copyOf(byPlace.values());
    }
}
