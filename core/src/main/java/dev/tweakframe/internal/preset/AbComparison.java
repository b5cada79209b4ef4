package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two sets of tweaks to compare. A switch writes only where they differ, to the very objects that were tweaked. */
public final class AbComparison implements Dialogs.Listener {
    private final Dialogs dialogs;
    private final Tweaks tweaks;
    private final PresetState presetState;
    private @Nullable List<TweakRecord> other;
    private boolean onB;

    public AbComparison(Dialogs dialogs, Tweaks tweaks, PresetState presetState) {
        this.dialogs = dialogs;
        this.tweaks = tweaks;
        this.presetState = presetState;
    }

    public boolean hasAnythingToCompare() {
        return other != null || !tweaks.isEmpty();
    }

    public boolean isOnB() {
        return onB;
    }

    /** Switches, as one entry of the undo history. The second set starts as a copy of the first, so nothing is lost. */
    public void flip() {
        dialogs.edits().whenSettled(() -> {
            List<TweakRecord> leaving = tweaks.all();
            onB = !onB;
            change(leaving, other == null ? leaving : other, onB ? "B" : "A");
            other = leaving;
            dialogs.notice("Set " + (onB ? "B" : "A"));
        });
    }

    private void change(List<TweakRecord> from, List<TweakRecord> to, String name) {
        Set<TweakRecord> surplus = Collections.newSetFromMap(new IdentityHashMap<>());
        surplus.addAll(from);
        List<Edit> edits = new ArrayList<>();
        Preset byPath = new Preset();
        for (TweakRecord wanted : to) {
            TweakRecord present = tweaks.inPlaceOf(wanted);
            surplus.remove(present);
            if (present != null
                    && Objects.equals(
                            present.saved().after().stored(),
                            wanted.saved().after().stored())) {
                continue;
            }
            // A tweak that has moved on to the next level's object is found by its path.
            ValueChange atPath = present != null && wanted.tracking().followsPath() ? present.live() : null;
            if (atPath != null) {
                try {
                    Object value =
                            atPath.control().accept(wanted.saved().after().stored());
                    edits.add(over(present, new Edit.SetValue(atPath.target(), value, true)));
                } catch (Refusal refusal) {
                    dialogs.notice("Cannot switch " + wanted.saved().caption() + ": " + refusal.reason());
                }
            } else if (wanted.live() != null) {
                edits.add(over(present, wanted.live().redo(dialogs)));
            } else if (wanted.isSavable()) {
                byPath.values().putAll(wanted.saved().presetValues());
            }
        }
        EditCause cause = new EditCause(EditCause.Kind.PRESET, "Switch to " + name);
        tweaks.reset(
                from.stream().filter(surplus::contains).toList(),
                new EditCause(EditCause.Kind.RESET, cause.label(), cause.gesture()));
        dialogs.edits().replay(edits, cause, "switch");
        presetState.apply(name, byPath, presetState.receive(byPath, cause), true);
    }

    /** An edit that also takes back those parts of a vector that only the present tweak has changed. */
    private static Edit over(@Nullable TweakRecord present, Edit.SetValue wanted) {
        return present != null && present.live() != null
                ? new Edit.SetValue(
                        wanted.target(), wanted.control().merge(present.live().before(), wanted.value()))
                : wanted;
    }

    @Override
    public void released(DialogModel topDialog) {
        if (other != null) {
            other = other.stream()
                    .map(tweak -> tweak.livesIn(topDialog) ? tweak.with(null) : tweak)
                    .toList();
        }
    }
}
