package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.history.PathWatch;
import dev.tweakframe.internal.history.ReferenceCounts;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.VectorControl;
import dev.tweakframe.preset.LoadReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a save holds: the tweaks, and the loaded values that no field has taken yet. It does no file work. */
public final class PresetState implements Dialogs.Listener {
    /** With more values waiting for their paths than this, each is looked at only in every few frames. */
    private static final int MAX_CHECKS_PER_FRAME = 512;

    /** A loaded value whose path leads to no field yet. */
    private record Watched(Address address, PathWatch watch) {}

    private final Dialogs dialogs;
    private final TypeRegistry types;
    private final Tweaks tweaks;
    private final BiConsumer<String, LoadReport> reports;

    /** The loaded values that no field has taken. The next save holds them too. */
    private final Map<Address, @Nullable Object> unapplied = new LinkedHashMap<>();

    /** Those of them that are applied when their dialog opens. */
    private final Set<Address> withoutDialog = new HashSet<>();

    /** Those of them that are for a disabled or hidden field. An edit may enable it. */
    private final Set<Address> unavailable = new HashSet<>();

    /** Those of them that are applied when their path appears. On the frame's thread. */
    private final List<Watched> withoutPath = new ArrayList<>();

    private int nextToCheck;
    private int version;

    /** {@code reports} gets the name and the report of each load, once it has finished. */
    public PresetState(Dialogs dialogs, TypeRegistry types, Tweaks tweaks, BiConsumer<String, LoadReport> reports) {
        this.dialogs = dialogs;
        this.types = types;
        this.tweaks = tweaks;
        this.reports = reports;
    }

    /** A number that changes whenever {@link #snapshot} would. */
    public synchronized int version() {
        return version + tweaks.version();
    }

    public synchronized Preset snapshot() {
        Preset preset = new Preset();
        tweaks.savable().forEach(tweak -> preset.values().putAll(tweak.saved().presetValues()));
        preset.values().putAll(unapplied);
        return preset;
    }

    /** The loaded values that wait for their dialog or their path, or that were skipped. */
    public synchronized Map<Address, @Nullable Object> unapplied() {
        return new LinkedHashMap<>(unapplied);
    }

    /** Whether an unapplied value will be tried again. */
    public synchronized boolean isWaiting(Address address) {
        return withoutDialog.contains(address)
                || unavailable.contains(address)
                || withoutPath.stream().anyMatch(each -> each.address.equals(address));
    }

    /** Forgets an unapplied value, so that it is neither applied nor saved. */
    public synchronized void drop(Address address) {
        if (unapplied.containsKey(address)) {
            unapplied.remove(address);
            withoutDialog.remove(address);
            unavailable.remove(address);
            version++;
        }
    }

    /** Makes saves also hold the values that someone has written into a file meanwhile. */
    synchronized void keepAlso(Preset preset) {
        preset.values().keySet().removeAll(snapshot().values().keySet());
        unapplied.putAll(preset.values());
    }

    /** Notes a preset's values, so that a save holds them from now on. {@link #apply} takes the result. */
    synchronized PresetLoad receive(Preset preset, EditCause cause) {
        unapplied.putAll(preset.values());
        withoutDialog.removeAll(preset.values().keySet());
        version++;
        return new PresetLoad(dialogs, preset, cause);
    }

    void apply(String name, Preset preset, PresetLoad load, boolean quiet) {
        Set<Address> addresses = preset.values().keySet();
        List<Address> unreachable = addresses.stream()
                .filter(address -> dialogs.reach(address.dialog()) == null)
                .toList();
        synchronized (this) {
            withoutDialog.addAll(unreachable);
        }
        withoutPath.removeIf(watched -> addresses.contains(watched.address));
        load.start(this::drop, () -> {
            synchronized (this) {
                unavailable.removeAll(addresses);
                unavailable.addAll(load.unavailable());
                load.missing().forEach((address, watch) -> withoutPath.add(new Watched(address, watch)));
            }
            if (!quiet || !load.report().isClean()) {
                reports.accept(name, load.report());
            }
        });
    }

    /** Makes the tweaks those of a preset and no others, as one entry of the undo history. */
    public void switchTo(String name, Preset preset) {
        Object gesture = new Object();
        String label = "Switch to " + name;
        unapplied().keySet().forEach(this::drop);
        List<TweakRecord> surplus = tweaks.savable().stream()
                .filter(tweak -> !preset.values().containsKey(tweak.address())
                        && !preset.values()
                                .keySet()
                                .containsAll(tweak.saved().presetValues().keySet()))
                .toList();
        tweaks.reset(surplus, new EditCause(EditCause.Kind.RESET, label, gesture));
        apply(name, preset, receive(preset, new EditCause(EditCause.Kind.PRESET, label, gesture)), false);
    }

    /** Applies the values whose paths have appeared. Call it once a frame: it allocates nothing while no path changes. */
    public void update() {
        int checks = dialogs.edits().isSettled() ? Math.min(withoutPath.size(), MAX_CHECKS_PER_FRAME) : 0;
        for (int i = 0; i < checks; i++) {
            nextToCheck = (nextToCheck + 1) % withoutPath.size();
            if (withoutPath.get(nextToCheck).watch.hasChanged(dialogs)) {
                retryChangedPaths(withoutPath.get(nextToCheck));
                return;
            }
        }
    }

    private void retryChangedPaths(Watched first) {
        ReferenceCounts referenceCounts = new ReferenceCounts(dialogs, types);
        List<Watched> changed = withoutPath.stream()
                .filter(each -> each.equals(first) || each.watch.hasChanged(dialogs))
                .toList();
        withoutPath.removeIf(new HashSet<>(changed)::contains);
        Preset due = valuesAt(changed.stream()
                .filter(each -> !leadsToSelection(each, referenceCounts))
                .map(Watched::address));
        PresetLoad load = new PresetLoad(dialogs, due, new EditCause(EditCause.Kind.FOLLOW, "Follow"));
        synchronized (this) {
            due.values().keySet().stream()
                    .filter(address -> dialogs.reach(address.dialog()) == null)
                    .forEach(withoutDialog::add);
        }
        load.start(this::drop, () -> {
            load.missing().forEach((address, watch) -> withoutPath.add(new Watched(address, watch)));
            load.report().entries().stream()
                    .filter(entry -> entry.status() == LoadReport.Status.SKIPPED
                            && !load.missing().containsKey(new Address(entry.dialog(), entry.path())))
                    .forEach(entry ->
                            dialogs.notice("The saved value of " + entry.path() + " was skipped: " + entry.reason()));
        });
    }

    /** A saved {@code player.target.health} must not land on whichever enemy the player happens to pick first. */
    private boolean leadsToSelection(Watched watched, ReferenceCounts referenceCounts) {
        DialogModel dialog = dialogs.reach(watched.address.dialog());
        RowNode row = dialog == null ? null : new PathResolver(dialog.root()).find(watched.address.path());
        return dialog != null
                && row != null
                && PathWatch.toValue(row).isSelectionSince(watched.watch, dialog, referenceCounts);
    }

    private synchronized Preset valuesAt(Stream<Address> addresses) {
        Preset preset = new Preset();
        addresses
                .filter(unapplied::containsKey)
                .forEach(address -> preset.values().put(address, unapplied.get(address)));
        return preset;
    }

    @Override
    public void opened(DialogModel dialog) {
        Preset due;
        synchronized (this) {
            due = valuesAt(unapplied.keySet().stream()
                    .filter(address ->
                            withoutDialog.contains(address) && address.dialog().equals(dialog.key())));
        }
        if (!due.values().isEmpty()) {
            String name = "saved values of " + dialog.title();
            apply(name, due, receive(due, new EditCause(EditCause.Kind.PRESET, "Load " + name)), true);
        }
    }

    /** An edit of a field drops the loaded value that was waiting for it. */
    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        for (EditOutcome.Applied applied : outcome.applied()) {
            drop(Address.of(applied.edit().row()));
            if (applied.change() instanceof ValueChange change && change.control() instanceof VectorControl) {
                change.saved().presetValues().keySet().forEach(this::drop);
            }
        }
        if (!unavailable.isEmpty() && (cause.kind() == EditCause.Kind.LIVE || cause.kind() == EditCause.Kind.APPLY)) {
            PresetLoad load = new PresetLoad(
                    dialogs,
                    valuesAt(unavailable.stream()),
                    new EditCause(EditCause.Kind.PRESET, cause.label(), cause.gesture()));
            load.start(this::drop, () -> unavailable.retainAll(load.unavailable()));
        }
    }
}
