package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.history.PathWatch;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.preset.LoadReport.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Applies one preset to the dialogs that can be reached, and reports what became of each value. On the frame's thread. */
final class PresetLoad {
    static final String HIDDEN = "it is hidden";
    static final String DISABLED = "it is disabled";

    private static final int MAX_ROUNDS = 8;

    private final Dialogs dialogs;
    private final Preset preset;
    private final EditCause cause;
    private final Map<Address, LoadReport.Entry> entries = new LinkedHashMap<>();
    private final Map<Address, PathWatch> missing = new HashMap<>();

    PresetLoad(Dialogs dialogs, Preset preset, EditCause cause) {
        this.dialogs = dialogs;
        this.preset = preset;
        this.cause = cause;
        preset.values().keySet().forEach(address -> mark(address, Status.WAITING, ""));
    }

    /** The report so far. It is final once {@link #start} has called back. */
    synchronized LoadReport report() {
        return new LoadReport(Optional.empty(), List.copyOf(entries.values()));
    }

    /** The values that were skipped only because their field is disabled or hidden. */
    synchronized Set<Address> unavailable() {
        return entries.keySet().stream()
                .filter(address -> Set.of(HIDDEN, DISABLED)
                        .contains(Objects.requireNonNull(entries.get(address)).reason()))
                .collect(Collectors.toSet());
    }

    /** The values whose path leads to no field yet, each with a watch on as much of the path as there is. */
    Map<Address, PathWatch> missing() {
        return missing;
    }

    /** {@code onApplied} is told of each value as soon as its field has it. */
    void start(Consumer<Address> onApplied, Runnable done) {
        round(
                entries.keySet().stream()
                        .filter(address -> dialogs.reach(address.dialog()) != null)
                        .toList(),
                1,
                onApplied,
                done);
    }

    /** One value may enable a field or widen its limits, so what was skipped is tried again while others succeed. */
    private void round(List<Address> addresses, int number, Consumer<Address> onApplied, Runnable done) {
        IdentityHashMap<Edit, List<Address>> unanswered = new IdentityHashMap<>();
        dialogs.edits().commit(editsFor(addresses, unanswered), cause, outcome -> {
            for (EditOutcome.Applied applied : outcome.applied()) {
                for (Address address : Objects.requireNonNull(unanswered.remove(applied.edit()))) {
                    mark(address, Status.APPLIED, "");
                    onApplied.accept(address);
                }
                applied.edit().dialog().pendingEdits().drop(applied.edit().row());
            }
            for (EditOutcome.Refused refused : outcome.refused()) {
                unanswered
                        .getOrDefault(refused.edit(), List.of())
                        .forEach(address -> mark(address, Status.SKIPPED, refused.reason()));
                unanswered.remove(refused.edit());
            }
            List<Address> again = addresses.stream()
                    .filter(address -> statusOf(address) == Status.SKIPPED)
                    .toList();
            unanswered
                    .values()
                    .forEach(each -> each.forEach(
                            address -> mark(address, Status.SKIPPED, "the dialog's apply handler did not allow it")));
            boolean progress = outcome.applied().stream().anyMatch(EditOutcome.Applied::changedSomething);
            if (progress && !again.isEmpty() && number < MAX_ROUNDS) {
                round(again, number + 1, onApplied, done);
            } else {
                done.run();
            }
        });
    }

    /** The components of one vector make one edit, so that its setter and its validator see them together. */
    private List<Edit.SetValue> editsFor(
            List<Address> addresses, IdentityHashMap<Edit, List<Address>> addressesOfEdit) {
        PresetEdits presetEdits = new PresetEdits();
        Map<Address, Edit.SetValue> byField = new LinkedHashMap<>();
        for (Address address : addresses) {
            editFor(address, presetEdits).ifPresent(edit -> {
                Edit.SetValue earlier = byField.get(Address.of(edit.row()));
                Edit.SetValue joined = earlier == null
                        ? edit
                        : new Edit.SetValue(
                                edit.target(),
                                edit.control().merge(earlier.value(), edit.value()),
                                edit.ignoresLimits());
                List<Address> all = Objects.requireNonNullElseGet(addressesOfEdit.remove(earlier), ArrayList::new);
                all.add(address);
                addressesOfEdit.put(joined, all);
                byField.put(Address.of(edit.row()), joined);
            });
        }
        return List.copyOf(byField.values());
    }

    private Optional<Edit.SetValue> editFor(Address address, PresetEdits presetEdits) {
        missing.remove(address);
        mark(address, Status.WAITING, "");
        try {
            DialogModel dialog = dialogs.reach(address.dialog());
            if (dialog == null) {
                throw new Refusal("its dialog was closed meanwhile");
            }
            return Optional.of(
                    presetEdits.editFor(dialog, address.path(), preset.values().get(address)));
        } catch (PresetEdits.Missing path) {
            missing.put(address, PathWatch.beyond(path.reached, path.segment));
            if (!path.mayAppear) {
                mark(address, Status.SKIPPED, "unknown path");
            }
        } catch (RuntimeException e) {
            mark(address, Status.SKIPPED, Failures.describe(e));
        }
        return Optional.empty();
    }

    private synchronized Status statusOf(Address address) {
        return Objects.requireNonNull(entries.get(address)).status();
    }

    private synchronized void mark(Address address, Status status, String reason) {
        entries.put(address, new LoadReport.Entry(address.dialog(), address.path(), status, reason));
    }
}
