package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.history.Tweaked;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two sets of tweaks to compare. A switch writes only where they differ, to the very objects that were tweaked. */
public final class Sides implements Dialogs.Listener {
    private final Dialogs dialogs;
    private final Tweaks tweaks;
    private final Tuning tuning;
    private @Nullable List<Tweaked> other;
    private boolean onB;

    public Sides(Dialogs dialogs, Tweaks tweaks, Tuning tuning) {
        this.dialogs = dialogs;
        this.tweaks = tweaks;
        this.tuning = tuning;
    }

    public boolean hasAnythingToCompare() {
        return other != null || !tweaks.isEmpty();
    }

    public boolean isOnB() {
        return onB;
    }

    /** Switches, as one undo step. The second set starts as a copy of the first, so nothing is lost. */
    public void flip() {
        dialogs.whenSettled(() -> {
            List<Tweaked> leaving = tweaks.all();
            onB = !onB;
            change(leaving, other == null ? leaving : other, onB ? "B" : "A");
            other = leaving;
            dialogs.notice("Set " + (onB ? "B" : "A"));
        });
    }

    private void change(List<Tweaked> from, List<Tweaked> to, String name) {
        Set<Tweaked> surplus = Collections.newSetFromMap(new IdentityHashMap<>());
        surplus.addAll(from);
        List<Edit> edits = new ArrayList<>();
        Preset byPath = new Preset();
        for (Tweaked wanted : to) {
            Tweaked present = tweaks.inPlaceOf(wanted);
            surplus.remove(present);
            if (present != null && Objects.equals(present.value(), wanted.value())) {
                continue;
            }
            if (wanted.live() != null) {
                edits.add(over(present, wanted.live().redo()));
            } else if (wanted.isSavable()) {
                byPath.values().put(new Preset.Address(wanted.key(), wanted.path()), wanted.value());
            }
        }
        Cause cause = new Cause(Cause.Kind.PRESET, "Switch to " + name);
        tweaks.reset(
                from.stream().filter(surplus::contains).toList(),
                new Cause(Cause.Kind.RESET, cause.label(), cause.gesture()));
        dialogs.replay(edits, cause, "switch");
        tuning.apply(name, byPath, tuning.receive(byPath, cause), true);
    }

    /** An edit that also takes back those parts of a vector that only the present tweak has changed. */
    private static Edit over(@Nullable Tweaked present, Edit wanted) {
        Value control = wanted.control();
        return present != null && present.live() != null && control != null
                ? new Edit(wanted.target(), control.merge(present.live().undo().value(), wanted.value()))
                : wanted;
    }

    @Override
    public void released(DialogModel family) {
        if (other != null) {
            other = other.stream()
                    .map(tweak -> tweak.livesIn(family) ? tweak.with(null) : tweak)
                    .toList();
        }
    }
}
