package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.dialog.EditOutcome.Refused;
import dev.tweakframe.internal.inspect.IteratedBranch;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * The way into the write path. It runs an {@link EditTransaction} on each dialog's executor, or at once if there is none,
 * and tells the listeners the outcome. On the frame's thread.
 */
public final class EditDispatcher {
    private final Dialogs dialogs;
    private final TypeRegistry types;
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    /** The transactions that an executor still holds. */
    private int underWay;

    private long count;

    EditDispatcher(Dialogs dialogs, TypeRegistry types) {
        this.dialogs = dialogs;
        this.types = types;
    }

    /** A number that grows whenever edits have been committed, for whatever cause. */
    public long count() {
        return count;
    }

    /**
     * Runs something once every edit so far has been applied or refused, which with an executor may be some frames
     * later.
     */
    public void whenSettled(Runnable work) {
        waiting.add(work);
        runWaiting();
    }

    public boolean isSettled() {
        return underWay == 0;
    }

    private void runWaiting() {
        while (isSettled() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** Commits edits that the user did not make in their rows, and shows a notice for each that cannot be made. */
    public void replay(List<? extends Edit> edits, EditCause cause, String verb) {
        commit(edits, cause, outcome -> {
            outcome.refused().forEach(refused -> dialogs.notice("Cannot " + verb + " " + refused.describe()));
            outcome.applied()
                    .forEach(applied -> applied.edit()
                            .dialog()
                            .pendingEdits()
                            .drop(applied.edit().row()));
            if (outcome.applied().size() + outcome.refused().size() < edits.size()) {
                dialogs.notice("Cannot " + verb + ": the dialog's apply handler did not allow it");
            }
        });
    }

    /** Commits edits of any dialogs, each dialog's as one task, and tells the outcome once all are done. */
    public void commit(List<? extends Edit> edits, EditCause cause, Consumer<EditOutcome> done) {
        Map<DialogModel, List<Edit>> byDialog = new LinkedHashMap<>();
        edits.forEach(edit -> byDialog.computeIfAbsent(edit.dialog().topDialog(), dialog -> new ArrayList<>())
                .add(edit));
        List<EditOutcome> outcomes = new ArrayList<>();
        byDialog.values()
                .forEach(own -> commit(own.get(0).dialog(), own, cause, outcome -> {
                    outcomes.add(outcome);
                    if (outcomes.size() == byDialog.size()) {
                        done.accept(EditOutcome.of(outcomes));
                    }
                }));
        if (edits.isEmpty()) {
            done.accept(EditOutcome.of(outcomes));
        }
    }

    void commit(DialogModel dialog, List<Edit> edits, EditCause cause, Consumer<EditOutcome> done) {
        underWay++;
        boolean taken = dialog.execute(() -> {
            EditOutcome outcome = new EditTransaction(dialog, dialogs.faults(), types, cause.kind()).run(edits);
            dialogs.onFrameThread(() -> finish(dialog, cause, outcome, done));
        });
        if (!taken) {
            underWay--;
            done.accept(new EditOutcome(
                    List.of(),
                    edits.stream()
                            .map(edit -> new Refused(edit, "its executor did not take it"))
                            .toList()));
        }
    }

    private void finish(DialogModel dialog, EditCause cause, EditOutcome outcome, Consumer<EditOutcome> done) {
        underWay--;
        count++;
        for (EditOutcome.Applied applied : outcome.applied()) {
            for (RowNode row = applied.edit().row(); row != null; row = row.enclosing()) {
                if (row.control() instanceof IteratedBranch iterated) {
                    iterated.invalidate();
                }
            }
        }
        dialogs.tellListeners(listener -> listener.committed(cause, outcome));
        if (!dialog.topDialog().isAlive()) {
            // The dialog was released while its executor held the edits. The listeners have just stored its rows again,
            // and must drop them.
            dialogs.tellListeners(listener -> listener.released(dialog.topDialog()));
        }
        done.accept(outcome);
        runWaiting();
    }
}
