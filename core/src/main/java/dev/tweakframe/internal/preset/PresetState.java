package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.preset.Preset.Address;
import dev.tweakframe.preset.LoadReport;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** All that a save holds: the tweaks, and the loaded values that no field has taken yet. It does no file work. */
public final class PresetState implements Dialogs.Listener {
    private final Dialogs dialogs;
    private final Tweaks tweaks;
    private final BiConsumer<String, LoadReport> reports;

    /** Applied when their dialog opens. */
    private final Map<Address, @Nullable Object> waiting = new LinkedHashMap<>();

    /** Skipped, or on their way through an executor. They are only kept for the next save. */
    private final Map<Address, @Nullable Object> kept = new LinkedHashMap<>();

    /** Those of the kept that are for a disabled or hidden field. An edit may enable it. */
    private final Set<Address> unavailable = new HashSet<>();

    private int version;

    /** {@code reports} gets the name and the report of each load, once it is through. */
    public PresetState(Dialogs dialogs, Tweaks tweaks, BiConsumer<String, LoadReport> reports) {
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
        tweaks.savable().forEach(tweak -> preset.values().put(keyOf(tweak), tweak.value()));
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
    synchronized PresetLoad receive(Preset preset, EditCause cause) {
        kept.putAll(preset.values());
        waiting.keySet().removeAll(preset.values().keySet());
        version++;
        return new PresetLoad(dialogs, preset, cause);
    }

    void apply(String name, Preset preset, PresetLoad load, boolean quiet) {
        synchronized (this) {
            preset.values().forEach((key, value) -> {
                if (dialogs.findUsed(key.dialog()) == null) {
                    kept.remove(key);
                    waiting.put(key, value);
                }
            });
        }
        load.start(() -> {
            unavailable.removeAll(preset.values().keySet());
            unavailable.addAll(load.unavailable());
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
        List<TweakRecord> surplus = tweaks.savable().stream()
                .filter(tweak -> !preset.values().containsKey(keyOf(tweak)))
                .toList();
        tweaks.reset(surplus, new EditCause(EditCause.Kind.RESET, label, gesture));
        apply(name, preset, receive(preset, new EditCause(EditCause.Kind.PRESET, label, gesture)), false);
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
            apply(name, due, receive(due, new EditCause(EditCause.Kind.PRESET, "Load " + name)), true);
        }
    }

    /** What a field was given later wins over what a file had for it. */
    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        dropApplied(outcome);
        if (!unavailable.isEmpty() && (cause.kind() == EditCause.Kind.LIVE || cause.kind() == EditCause.Kind.APPLY)) {
            Preset due = stillUnavailable();
            PresetLoad load =
                    new PresetLoad(dialogs, due, new EditCause(EditCause.Kind.PRESET, cause.label(), cause.gesture()));
            load.start(() -> unavailable.retainAll(load.unavailable()));
        }
    }

    private synchronized Preset stillUnavailable() {
        Preset due = new Preset();
        unavailable.stream()
                .filter(kept::containsKey)
                .forEach(key -> due.values().put(key, kept.get(key)));
        return due;
    }

    private synchronized void dropApplied(EditOutcome outcome) {
        for (EditOutcome.Applied applied : outcome.applied()) {
            Address key = new Address(
                    applied.edit().dialog().topDialog().key(),
                    applied.edit().row().path());
            kept.remove(key);
            waiting.remove(key);
        }
    }

    private static Address keyOf(TweakRecord tweak) {
        return new Address(tweak.key(), tweak.path());
    }
}
