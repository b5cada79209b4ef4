package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.value.TupleControl;
import dev.tweakframe.internal.value.ValueControl;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user has written and the simulation has not changed since. It outlasts a rewind, so that a moment can be tried
 * again with another value. It hears of edits on the frame's thread, and does all else on the simulation's.
 */
public final class EditsKeptOnRewind implements Dialogs.Listener, RewindListener {
    private final Consumer<String> notices;
    private final Map<Place, KeptEdit> byPlace = new ConcurrentHashMap<>();

    /** The same, in a form that can be walked without allocating. */
    private volatile List<KeptEdit> all = List.of();

    public EditsKeptOnRewind(Consumer<String> notices) {
        this.notices = notices;
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        for (EditOutcome.Applied applied : outcome.applied()) {
            ValueControl control = applied.edit().control();
            if (control == null || (applied.undo() == null && cause.kind() != EditCause.Kind.PRESET)) {
                continue;
            }
            if (control instanceof TupleControl<?> tuple) {
                noteParts(applied, tuple, cause.kind());
            } else {
                note(-1, new KeptEdit(applied, control.slot(), applied.before(), applied.after()), cause.kind());
            }
        }
        byPlace.values().removeIf(KeptEdit::isOverwritten);
        all = List.copyOf(byPlace.values());
    }

    private void noteParts(EditOutcome.Applied applied, TupleControl<?> tuple, EditCause.Kind kind) {
        List<@Nullable Object> before =
                Types.cast(tuple.inverse(applied.before(), applied.edit().value()));
        List<@Nullable Object> after =
                Types.cast(tuple.inverse(applied.after(), applied.edit().value()));
        for (int i = 0; i < after.size(); i++) {
            if (after.get(i) != null) {
                note(i, new KeptEdit(applied, tuple.parts().get(i).slot(), before.get(i), after.get(i)), kind);
            }
        }
    }

    private void note(int part, KeptEdit kept, EditCause.Kind kind) {
        Place place = new Place(kept.target().place(), part);
        KeptEdit earlier = byPlace.remove(place);
        boolean follows = earlier != null && kept.follow(earlier, kind == EditCause.Kind.PRESET);
        // Taking back an edit that the simulation has changed since puts back a value of the simulation's.
        if (follows || (kind != EditCause.Kind.REPLAY && kind != EditCause.Kind.RESET)) {
            byPlace.put(place, kept);
        }
    }

    @Override
    public void recorded(long step) {
        List<KeptEdit> now = all;
        for (int i = 0; i < now.size(); i++) {
            now.get(i).check(step);
        }
    }

    /** What it returns writes the values again. That is no edit, so no callback runs. */
    @Override
    public Runnable beforeRestore(long step) {
        List<KeptEdit> standing = all.stream().filter(KeptEdit::stands).toList();
        return () -> {
            // Twice, since a record may take one component only once it has another.
            List<KeptEdit> refused =
                    standing.stream().filter(kept -> kept.putBack(step) != null).toList();
            for (KeptEdit kept : refused) {
                String refusal = kept.putBack(step);
                if (refusal != null) {
                    kept.giveUp();
                    notices.accept("The tweak of " + kept.target().row().label() + " was not kept: " + refusal);
                }
            }
        };
    }

    @Override
    public void released(DialogModel topDialog) {
        byPlace.values().removeIf(kept -> DialogModel.of(kept.target().row()).topDialog() == topDialog);
        all = List.copyOf(byPlace.values());
    }
}
