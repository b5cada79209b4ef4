package dev.tweakframe.internal.history;

import dev.tweakframe.internal.dialog.AppliedChange;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.SavedChange;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Undo and redo across dialogs. They go through the write path, like any edit. On the frame's thread. */
public final class UndoHistory implements Dialogs.Listener {
    public static final int MAX_ENTRIES = 200;

    /** What one drag, Apply, reset or preset has changed. */
    public static final class Entry {
        /** Weak, since a gesture may be a target, which refers to the program's objects. */
        private final WeakReference<Object> gesture;

        private final List<AppliedChange> changes = new ArrayList<>();
        private String label = "";

        private Entry(Object gesture) {
            this.gesture = new WeakReference<>(gesture);
        }

        public String label() {
            return label;
        }
    }

    private final Dialogs dialogs;
    private final Consumer<String> onEdit;
    private final List<Entry> entries = new ArrayList<>();
    private int done;

    /** Where in the latest entry each target's change is, so that a drag adds only one for each. */
    private final Map<EditTarget, Integer> positions = new WeakHashMap<>();

    /** {@code onEdit} is told the name of each new entry, and of each undo and redo. */
    public UndoHistory(Dialogs dialogs, Consumer<String> onEdit) {
        this.dialogs = dialogs;
        this.onEdit = onEdit;
    }

    /** The entries, oldest first. The first {@link #done} of them are in force, and the rest can be redone. */
    public List<Entry> entries() {
        return entries;
    }

    public int done() {
        return done;
    }

    /** Whether there is an entry to undo, or edits that an executor still holds and that may become one. */
    public boolean canUndo() {
        return done > 0 || !dialogs.edits().isSettled();
    }

    public boolean canRedo() {
        return done < entries.size();
    }

    /** Takes back what a gesture has changed, and leaves no entry for it. */
    public void cancel(Object gesture) {
        dialogs.edits().whenSettled(() -> {
            if (isLatest(gesture)) {
                move(done - 1);
                entries.subList(done, entries.size()).clear();
            }
        });
    }

    private boolean isLatest(Object gesture) {
        return done > 0 && entries.get(done - 1).gesture.refersTo(gesture);
    }

    public void undo() {
        dialogs.edits().whenSettled(() -> move(done - 1));
    }

    public void redo() {
        dialogs.edits().whenSettled(() -> move(done + 1));
    }

    /** Undoes or redoes until so many entries are in force. */
    public void goTo(int count) {
        dialogs.edits().whenSettled(() -> move(count));
    }

    private void move(int count) {
        positions.clear();
        while (done > Math.max(0, count)) {
            List<AppliedChange> latestFirst = new ArrayList<>(entries.get(--done).changes);
            Collections.reverse(latestFirst);
            replay("undo", latestFirst, change -> change.undo(dialogs));
        }
        while (done < Math.min(count, entries.size())) {
            replay("redo", entries.get(done++).changes, change -> change.redo(dialogs));
        }
    }

    private void replay(String verb, List<AppliedChange> changes, Function<AppliedChange, Edit> toEdit) {
        onEdit.accept(verb);
        List<Edit> edits = new ArrayList<>();
        for (AppliedChange change : changes) {
            try {
                edits.add(toEdit.apply(change));
            } catch (Refusal refusal) {
                dialogs.notice("Cannot " + verb + " " + refusal.reason());
            }
        }
        dialogs.edits().replay(edits, new EditCause(EditCause.Kind.REPLAY, verb), verb);
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        for (EditOutcome.Applied applied : outcome.applied()) {
            if (cause.kind().isUndoable() && applied.changedSomething()) {
                add(cause, applied);
            }
        }
    }

    private void add(EditCause cause, EditOutcome.Applied applied) {
        entries.subList(done, entries.size()).clear();
        if (!isLatest(cause.gesture())) {
            entries.add(new Entry(cause.gesture()));
            positions.clear();
            if (entries.size() > MAX_ENTRIES) {
                entries.remove(0);
            }
            done = entries.size();
            onEdit.accept(
                    cause.label() == null ? DialogModel.captionOf(applied.edit().row()) : cause.label());
        }
        List<AppliedChange> changes = entries.get(done - 1).changes;
        int position = positions.computeIfAbsent(applied.edit().target(), target -> changes.size());
        if (position < changes.size()
                && changes.get(position) instanceof ValueChange earlier
                && applied.change() instanceof ValueChange later) {
            changes.set(position, earlier.then(later));
        } else {
            changes.add(applied.change());
        }
        String count = " (" + Texts.count(changes.size(), "value", "values") + ")";
        entries.get(done - 1).label = cause.label() != null
                ? cause.label() + count
                : changes.get(0).describe() + (changes.size() > 1 ? count : "");
    }

    /** Makes the changes of a tweak's object apply to whichever object its path leads to, as the tweak itself now does. */
    void followPath(SavedChange tweak) {
        replaceChanges(change -> tweak.describes(change) ? saved(change).forAnyHolder() : change);
    }

    /** Drops the changes of a tweak's object, which has become something else. */
    void forget(SavedChange tweak) {
        replaceChanges(change -> tweak.describes(change) ? null : change);
    }

    private static SavedChange saved(AppliedChange change) {
        return change instanceof ValueChange live ? live.saved() : (SavedChange) change;
    }

    /** The changes of values outlast a dialog that the user has closed, since it can be opened again. */
    @Override
    public void released(DialogModel topDialog) {
        replaceChanges(change -> {
            if (change instanceof ValueChange value && value.isIn(topDialog)) {
                return topDialog.isCloseRequested() ? value.saved() : null;
            }
            return change instanceof AppliedChange.OfStructure structure
                            && structure.made().dialog().topDialog() == topDialog
                    ? null
                    : change;
        });
    }

    /** A change for which the function gives null is dropped, and so is an entry that has none left. */
    private void replaceChanges(Function<AppliedChange, @Nullable AppliedChange> replacement) {
        positions.clear();
        for (int i = entries.size() - 1; i >= 0; i--) {
            List<AppliedChange> changes = entries.get(i).changes;
            List<AppliedChange> kept = changes.stream()
                    .flatMap(change -> Stream.ofNullable(replacement.apply(change)))
                    .toList();
            changes.clear();
            changes.addAll(kept);
            if (kept.isEmpty()) {
                entries.remove(i);
                done -= i < done ? 1 : 0;
            }
        }
    }
}
