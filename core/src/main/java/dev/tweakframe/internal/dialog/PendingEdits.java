package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.dialog.EditOutcome.Refused;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.StructureChange;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A dialog's edits that are not applied: those that wait for Apply, and why others were refused. On the frame's thread. */
public final class PendingEdits {
    /** Hears of the values that the user gives, before they are staged or written. */
    public interface Observer {
        void proposed(Edit.SetValue edit);

        void cancelled(EditTarget gesture);
    }

    private final DialogModel dialog;
    private final List<Observer> observers = new ArrayList<>();
    private final Dialogs dialogs;

    // Keyed by path, because a row that scrolls out of view may be made anew.
    private final Map<String, Edit> pending = new LinkedHashMap<>();
    private final Map<String, Refused> problems = new LinkedHashMap<>();

    /** The edits of a live dialog that its executor still holds. They are shown, so that the next one builds on them. */
    private final Map<String, Edit> sent = new HashMap<>();

    private List<String> applyErrors = List.of();
    private boolean applying;

    /** What each row had pending when its latest gesture began, by path. */
    private final Map<String, @Nullable Edit> pendingBeforeGesture = new HashMap<>();

    PendingEdits(DialogModel dialog, Dialogs dialogs) {
        this.dialog = dialog;
        this.dialogs = dialogs;
    }

    public void addObserver(Observer observer) {
        observers.add(observer);
    }

    public void removeObserver(Observer observer) {
        observers.remove(observer);
    }

    public int pendingCount() {
        return pending.size();
    }

    private @Nullable Edit pending(RowNode row) {
        Map<String, Edit> edits = dialog.isStaged() ? pending : sent;
        return edits.isEmpty() ? null : edits.get(row.path());
    }

    Edit.@Nullable SetValue pendingValue(RowNode row) {
        return pending(row) instanceof Edit.SetValue edit ? edit : null;
    }

    public boolean isPending(RowNode row) {
        return pending(row) != null;
    }

    /**
     * Makes a row show its pending value in place of the program's, for this frame. Returns whether it has a pending edit.
     * One whose object has left the row is dropped.
     */
    public boolean showPending(RowNode row) {
        Edit edit = pending(row);
        if (edit != null && edit.target().isGone()) {
            dialogs.afterFrame(() -> dropIfGone(edit));
            return false;
        }
        if (edit instanceof Edit.SetValue set && row.control() instanceof ValueControl control) {
            control.show(set.value());
        }
        return edit != null;
    }

    /** The typed text that waits in a row although it is no valid value, if there is one. */
    public @Nullable String unreadableText(RowNode row) {
        return pending(row) instanceof Edit.Unreadable typed ? typed.text() : null;
    }

    /** Such as {@code remove [2]}, if a change of the row's structure waits for Apply. */
    public @Nullable String describePending(RowNode row) {
        return pending(row) instanceof Edit.Restructure edit ? edit.change().describe() : null;
    }

    /**
     * Takes an edit from the user. Edits with the same target are one gesture, such as a drag, and one entry in the history.
     *
     * @param typed the text that the value is worked out from, to show again if that fails
     * @param value gives a value in the control's form, or a {@link StructureChange}; an exception from it is the reason for a refusal
     */
    public void propose(EditTarget target, String typed, Supplier<@Nullable Object> value) {
        Edit edit = editOf(target, typed, value);
        if (edit instanceof Edit.SetValue set) {
            observers.forEach(observer -> observer.proposed(set));
        }
        propose(edit, target);
    }

    /** Adds edits of other rows to a gesture. They are committed together, and one notice says if any were refused. */
    public void proposeAlso(List<Edit.SetValue> edits, EditTarget gesture) {
        if (dialog.isStaged()) {
            edits.forEach(this::stage);
            return;
        }
        dialogs.edits().commit(edits, new EditCause(EditCause.Kind.LIVE, null, gesture), outcome -> {
            if (!outcome.refused().isEmpty()) {
                dialogs.notice(Texts.count(outcome.refused().size(), "line was", "lines were") + " not changed. "
                        + outcome.refused().get(0).describe());
            }
        });
    }

    private static Edit editOf(EditTarget target, String typed, Supplier<@Nullable Object> value) {
        try {
            Object proposed = value.get();
            return proposed instanceof StructureChange change
                    ? new Edit.Restructure(target, change)
                    : new Edit.SetValue(target, proposed);
        } catch (RuntimeException e) {
            return new Edit.Unreadable(target, typed, Failures.describe(e));
        }
    }

    /**
     * Takes edits of several rows that one gesture makes. The first target stands for the gesture, so keep the order the same
     * throughout a drag.
     */
    public void proposeTogether(Map<EditTarget, @Nullable Object> values) {
        values.forEach((target, value) -> propose(
                new Edit.SetValue(target, value), values.keySet().iterator().next()));
    }

    /** Forgets what a gesture has staged, or been refused, and goes back to what was pending before it. */
    public void cancel(EditTarget gesture) {
        observers.forEach(observer -> observer.cancelled(gesture));
        String path = gesture.row().path();
        Edit staged = pending.get(path);
        if (staged != null && staged.target() == gesture) {
            pending.compute(path, (unused, edit) -> pendingBeforeGesture.remove(path));
        }
        forgetProblem(path);
    }

    /** Why the row's last edit was refused, if it was. */
    public @Nullable String problem(RowNode row) {
        Refused refused = problems.isEmpty() ? null : problems.get(row.path());
        return refused == null ? null : refused.reason();
    }

    /** What kept the last Apply from going through and is not yet repaired, each with its reason. */
    public List<String> applyErrors() {
        return applyErrors;
    }

    public void dismissApplyErrors() {
        applyErrors = List.of();
    }

    private void propose(Edit edit, Object gesture) {
        if (edit.target().isGone()) {
            dialogs.notice(new Refused(edit, Refusal.gone().reason()).describe());
        } else if (!edit.row().refreshFromRoot().isEnabled()) {
            dialogs.notice(new Refused(edit, "it was disabled, so the edit was dropped").describe());
        } else if (dialog.definition().staged()) {
            stage(edit);
        } else {
            sent.put(edit.row().path(), edit);
            dialogs.edits().commit(List.of(edit), new EditCause(EditCause.Kind.LIVE, null, gesture), outcome -> {
                settle(sent, edit);
                forgetProblem(edit.row().path());
                outcome.refused().forEach(this::noteProblem);
            });
        }
    }

    private void stage(Edit edit) {
        String path = edit.row().path();
        Edit earlier = pending.get(path);
        if (earlier != null && !(edit.target().pinned().control() instanceof ValueControl)) {
            dialogs.notice(new Refused(edit, "apply or revert its pending change first").describe());
            return;
        }
        if (earlier == null || earlier.target() != edit.target()) {
            pendingBeforeGesture.put(path, earlier);
        }
        forgetProblem(path);
        dialog.execute(() -> EditTransaction.runChangeCallback(edit, dialogs.faults()));
        if (!(edit instanceof Edit.SetValue set)) {
            pending.put(path, edit);
            return;
        }
        ValueControl control = set.control();
        Object value = earlier instanceof Edit.SetValue under ? control.merge(under.value(), set.value()) : set.value();
        Object now = control.read();
        if (control.same(now, control.merge(now, value))) {
            pending.remove(path);
        } else {
            pending.put(path, new Edit.SetValue(edit.target(), value));
        }
    }

    /** Drops a pending edit whose row has moved on to another object, and says so. */
    private void dropIfGone(Edit edit) {
        if (edit.target().isGone() && pending.remove(edit.row().path()) != null) {
            forgetProblem(edit.row().path());
            dialogs.notice(new Refused(edit, Refusal.gone().reason()).describe());
        }
    }

    public void apply() {
        if (applying) {
            return;
        }
        List.copyOf(pending.values()).forEach(this::dropIfGone);
        // Values are applied first, since adding or removing an element would move their elements.
        List<Edit> edits = pending.values().stream()
                .sorted(Comparator.comparing(edit -> edit instanceof Edit.Restructure))
                .toList();
        applying = true;
        dialogs.edits()
                .commit(dialog, edits, new EditCause(EditCause.Kind.APPLY, "Apply in " + dialog.title()), outcome -> {
                    applying = false;
                    problems.clear();
                    outcome.refused().forEach(this::noteProblem);
                    applyErrors =
                            outcome.refused().stream().map(Refused::describe).toList();
                    if (outcome.refused().isEmpty()) {
                        edits.forEach(edit -> settle(pending, edit));
                    } else {
                        outcome.applied().forEach(applied -> settle(pending, applied.edit()));
                    }
                });
    }

    /** Drops an edit that has been dealt with, unless a newer one has taken its place meanwhile. */
    @SuppressWarnings("ReferenceEquality") // equals would compare the program's values
    private static void settle(Map<String, Edit> edits, Edit edit) {
        edits.computeIfPresent(edit.row().path(), (path, current) -> current == edit ? null : current);
    }

    public void revert() {
        pending.clear();
        pendingBeforeGesture.clear();
        problems.clear();
        dismissApplyErrors();
    }

    /** Drops the edits and problems of a row and of all rows inside it. */
    public void drop(RowNode row) {
        Predicate<String> inside = path -> PathSyntax.leadsTo(row.path(), path);
        pending.keySet().removeIf(inside);
        problems.keySet().stream().filter(inside).toList().forEach(this::forgetProblem);
    }

    private void noteProblem(Refused refused) {
        problems.put(refused.edit().row().path(), refused);
    }

    public void forgetProblem(String path) {
        if (problems.remove(path) != null && !applyErrors.isEmpty()) {
            applyErrors = problems.values().stream().map(Refused::describe).toList();
        }
    }
}
