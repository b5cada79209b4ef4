package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.history.Tweaked;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.preset.Preset.Address;
import dev.tweakframe.preset.LoadReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** All that a save holds: the tweaks, and the loaded values that no field has taken yet. It does no file work. */
public final class Tuning implements Dialogs.Listener {
    private final Dialogs dialogs;
    private final Tweaks tweaks;
    private final BiConsumer<String, LoadReport> reports;

    /** Applied when their dialog opens. */
    private final Map<Address, @Nullable Object> waiting = new LinkedHashMap<>();

    /** Skipped, or on their way through an executor. They are only kept for the next save. */
    private final Map<Address, @Nullable Object> kept = new LinkedHashMap<>();

    private int version;
    private @Nullable Preset otherSide;
    private boolean onSideB;

    /** {@code reports} gets the name and the report of each load, once it is through. */
    public Tuning(Dialogs dialogs, Tweaks tweaks, BiConsumer<String, LoadReport> reports) {
        this.dialogs = dialogs;
        this.tweaks = tweaks;
        this.reports = reports;
    }

    /** A number that changes whenever {@link #snapshot} would. */
    synchronized int version() {
        return version + tweaks.version();
    }

    public synchronized Preset snapshot() {
        Preset preset = new Preset();
        tweaks.all().stream()
                .filter(Tweaked::isSavable)
                .forEach(tweak -> preset.values().put(keyOf(tweak), tweak.value()));
        preset.values().putAll(kept);
        preset.values().putAll(waiting);
        return preset;
    }

    /** Has saves hold, besides what they do already, the values that someone has written into a file meanwhile. */
    synchronized void keepAlso(Preset preset) {
        preset.values().keySet().removeAll(snapshot().values().keySet());
        kept.putAll(preset.values());
    }

    /** Notes a preset's values, so that a save holds them from now on. They are applied by running the result. */
    synchronized Load receive(Preset preset, Cause cause) {
        kept.putAll(preset.values());
        waiting.keySet().removeAll(preset.values().keySet());
        version++;
        return new Load(dialogs, preset, cause);
    }

    void apply(String name, Preset preset, Load load, boolean quiet) {
        synchronized (this) {
            preset.values().forEach((key, value) -> {
                if (dialogs.find(key.dialog()) == null) {
                    kept.remove(key);
                    waiting.put(key, value);
                }
            });
        }
        load.start(() -> {
            if (!quiet || !load.report().isClean()) {
                reports.accept(name, load.report());
            }
        });
    }

    /** Makes the tweaks those of a preset and no others, as one undo step. */
    public void switchTo(String name, Preset preset) {
        Object gesture = new Object();
        String label = "Switch to " + name;
        synchronized (this) {
            kept.clear();
            waiting.clear();
        }
        List<Tweaked> surplus = tweaks.all().stream()
                .filter(tweak -> tweak.isSavable() && !preset.values().containsKey(keyOf(tweak)))
                .toList();
        tweaks.reset(surplus, new Cause(Cause.Kind.RESET, label, gesture));
        apply(name, preset, receive(preset, new Cause(Cause.Kind.PRESET, label, gesture)), false);
    }

    public boolean hasAnythingToCompare() {
        return otherSide != null || !tweaks.isEmpty();
    }

    public boolean isOnSideB() {
        return onSideB;
    }

    /** Swaps the two sets that are being compared. The second starts as a copy of the first, so nothing is lost. */
    public void switchSides() {
        Preset leaving = snapshot();
        onSideB = !onSideB;
        switchTo(onSideB ? "B" : "A", otherSide == null ? leaving : otherSide);
        otherSide = leaving;
    }

    @Override
    public void opened(DialogModel dialog) {
        Preset due = new Preset();
        synchronized (this) {
            waiting.forEach((key, value) -> {
                if (key.dialog().equals(dialog.key())) {
                    due.values().put(key, value);
                }
            });
        }
        if (!due.values().isEmpty()) {
            String name = "saved values of " + dialog.title();
            apply(name, due, receive(due, new Cause(Cause.Kind.PRESET, "Load " + name)), true);
        }
    }

    /** What a field was given later wins over what a file had for it. */
    @Override
    public synchronized void committed(Cause cause, Outcome outcome) {
        for (Outcome.Applied applied : outcome.applied()) {
            Address key = new Address(
                    applied.edit().dialog().family().key(), applied.edit().row().path());
            kept.remove(key);
            waiting.remove(key);
        }
    }

    private static Address keyOf(Tweaked tweak) {
        return new Address(tweak.key(), tweak.path());
    }
}
