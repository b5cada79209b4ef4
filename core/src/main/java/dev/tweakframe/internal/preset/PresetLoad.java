package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.preset.Preset.Address;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.preset.LoadReport.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The applying of one preset to the dialogs that are open. On the frame's thread. */
final class PresetLoad {
    private static final int MAX_PATH_SEGMENTS = 256;
    private static final int MAX_ROUNDS = 8;
    private static final String HIDDEN = "it is hidden";
    private static final String DISABLED = "it is disabled";

    private final Dialogs dialogs;
    private final Preset preset;
    private final EditCause cause;
    private final Map<Address, LoadReport.Entry> entries = new LinkedHashMap<>();

    PresetLoad(Dialogs dialogs, Preset preset, EditCause cause) {
        this.dialogs = dialogs;
        this.preset = preset;
        this.cause = cause;
        preset.values().keySet().forEach(key -> mark(key, Status.WAITING, ""));
    }

    /** The report so far. It is final once {@link #start} has called back. */
    synchronized LoadReport report() {
        return new LoadReport(Optional.empty(), List.copyOf(entries.values()));
    }

    /** The values that were skipped only because their field is disabled or hidden. */
    synchronized Set<Address> unavailable() {
        return entries.keySet().stream()
                .filter(key -> Set.of(HIDDEN, DISABLED)
                        .contains(Objects.requireNonNull(entries.get(key)).reason()))
                .collect(Collectors.toSet());
    }

    void start(Runnable done) {
        round(
                entries.keySet().stream()
                        .filter(key -> dialogs.findUsed(key.dialog()) != null)
                        .toList(),
                1,
                done);
    }

    /** One value may enable a field or widen its limits, so what was skipped is tried again while others succeed. */
    private void round(List<Address> keys, int number, Runnable done) {
        Map<String, PathResolver> finders = new HashMap<>();
        IdentityHashMap<Edit, Address> keyOf = new IdentityHashMap<>();
        List<Edit> edits = new ArrayList<>();
        for (Address key : keys) {
            try {
                Edit edit = editFor(key, finders);
                keyOf.put(edit, key);
                edits.add(edit);
                mark(key, Status.WAITING, "");
            } catch (RuntimeException e) {
                mark(key, Status.SKIPPED, Failures.describe(e));
            }
        }
        dialogs.commit(edits, cause, outcome -> {
            Set<Address> forbidden = new HashSet<>(keyOf.values());
            for (EditOutcome.Applied applied : outcome.applied()) {
                forbidden.remove(keyOf.get(applied.edit()));
                mark(Objects.requireNonNull(keyOf.get(applied.edit())), Status.APPLIED, "");
                applied.edit().dialog().pendingEdits().drop(applied.edit().row());
            }
            for (EditOutcome.Refused refused : outcome.refused()) {
                forbidden.remove(keyOf.get(refused.edit()));
                mark(Objects.requireNonNull(keyOf.get(refused.edit())), Status.SKIPPED, refused.reason());
            }
            List<Address> again =
                    keys.stream().filter(key -> statusOf(key) == Status.SKIPPED).toList();
            forbidden.forEach(key -> mark(key, Status.SKIPPED, "the dialog's apply handler did not allow it"));
            boolean progress = outcome.applied().stream().anyMatch(applied -> applied.undo() != null);
            if (progress && !again.isEmpty() && number < MAX_ROUNDS) {
                round(again, number + 1, done);
            } else {
                done.run();
            }
        });
    }

    private Edit editFor(Address key, Map<String, PathResolver> finders) {
        DialogModel dialog = dialogs.findUsed(key.dialog());
        if (dialog == null) {
            throw new Refusal("its dialog was closed meanwhile");
        }
        if (PathSyntax.split(key.path()).size() > MAX_PATH_SEGMENTS) {
            throw new Refusal("its path has more than " + MAX_PATH_SEGMENTS + " steps");
        }
        PathResolver resolver = finders.computeIfAbsent(key.dialog(), unused -> new PathResolver(dialog.root()));
        RowNode row = PathSyntax.isLasting(key.path()) ? resolver.find(key.path()) : null;
        if (row == null
                || Objects.requireNonNullElse(row.enclosing(), row).declared().has(Attribute.OF_A_SELECTOR)) {
            throw new Refusal("unknown path");
        }
        if (row.failure() != null || !(row.control() instanceof ValueControl control)) {
            throw new Refusal(
                    row.failure() != null ? row.failure() : "wrong type: it is not a value that can be edited");
        }
        if (!row.isEnabled() || !RowPaths.chain(row).stream().allMatch(RowNode::passesCondition)) {
            throw new Refusal(row.isEnabled() ? HIDDEN : DISABLED);
        }
        return new Edit(EditTarget.of(row), control.accept(preset.values().get(key)));
    }

    synchronized Status statusOf(Address key) {
        return Objects.requireNonNull(entries.get(key)).status();
    }

    private synchronized void mark(Address key, Status status, String reason) {
        entries.put(key, new LoadReport.Entry(key.dialog(), key.path(), status, reason));
    }
}
