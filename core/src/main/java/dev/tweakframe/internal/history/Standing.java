package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.clock.Keeper;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.value.TupleValue;
import dev.tweakframe.internal.value.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user has written and the simulation has not changed since. It outlasts a rewind, so that a moment can be tried
 * again with another value. It hears of edits on the frame's thread, and does all else on the simulation's.
 */
public final class Standing implements Dialogs.Listener, Keeper {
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
            Value control = applied.edit().control();
            if (control == null || (applied.undo() == null && cause.kind() != Cause.Kind.PRESET)) {
                continue;
            }
            if (control instanceof TupleValue<?> tuple) {
                noteParts(applied, tuple, cause.kind());
            } else {
                note(-1, new Written(applied, control.slot(), applied.before(), applied.after()), cause.kind());
            }
        }
        byPlace.values().removeIf(Written::isOverwritten);
        all = List.copyOf(byPlace.values());
    }

    private void noteParts(Outcome.Applied applied, TupleValue<?> tuple, Cause.Kind kind) {
        List<@Nullable Object> before =
                Types.cast(tuple.inverse(applied.before(), applied.edit().value()));
        List<@Nullable Object> after =
                Types.cast(tuple.inverse(applied.after(), applied.edit().value()));
        for (int i = 0; i < after.size(); i++) {
            if (after.get(i) != null) {
                note(i, new Written(applied, tuple.parts().get(i).slot(), before.get(i), after.get(i)), kind);
            }
        }
    }

    private void note(int part, Written written, Cause.Kind kind) {
        Place place = new Place(written.target().place(), part);
        Written earlier = byPlace.remove(place);
        boolean follows = earlier != null && written.follow(earlier, kind == Cause.Kind.PRESET);
        // Taking back an edit that the simulation has changed since puts back a value of the simulation's.
        if (follows || (kind != Cause.Kind.REPLAY && kind != Cause.Kind.RESET)) {
            byPlace.put(place, written);
        }
    }

    @Override
    public void recorded(long step) {
        List<Written> now = all;
        for (int i = 0; i < now.size(); i++) {
            now.get(i).check(step);
        }
    }

    /** What it returns writes the values again. That is no edit, so no callback runs. */
    @Override
    public Runnable keep(long step) {
        List<Written> standing = all.stream().filter(Written::stands).toList();
        return () -> {
            // Twice, since a record may take one component only once it has another.
            List<Written> refused = standing.stream()
                    .filter(written -> written.putBack(step) != null)
                    .toList();
            for (Written written : refused) {
                String refusal = written.putBack(step);
                if (refusal != null) {
                    written.giveUp();
                    notices.accept("The tweak of " + written.target().row().label() + " was not kept: " + refusal);
                }
            }
        };
    }

    @Override
    public void released(DialogModel family) {
        byPlace.values()
                .removeIf(written -> DialogModel.of(written.target().row()).family() == family);
        all = List.copyOf(byPlace.values());
    }
}
