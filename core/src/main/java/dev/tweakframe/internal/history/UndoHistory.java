package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Undo and redo across dialogs. A step is replayed through the write path, like any edit. On the frame's thread. */
public final class UndoHistory implements Dialogs.Listener {
    public static final int MAX_ENTRIES = 200;

    /** One drag, one Apply, one reset or one preset. */
    public static final class Entry {
        private final Object gesture;
        private final List<FieldChange> changes = new ArrayList<>();
        private String label = "";

        private Entry(Object gesture) {
            this.gesture = gesture;
        }

        public String label() {
            return label;
        }
    }

    private record FieldChange(
            Edit undo,
            Edit redo,
            @Nullable Object before,
            @Nullable Object after) {
        EditTarget target() {
            return redo.target();
        }

        /** This entry and a later one for the same target, as one. */
        FieldChange then(FieldChange later, ValueControl control) {
            Edit back = new Edit(target(), control.merge(later.undo.value(), undo.value()), undo.ignoresLimits());
            return new FieldChange(
                    back, new Edit(target(), control.merge(redo.value(), later.redo.value())), before, later.after);
        }

        String describe() {
            ValueControl control = redo.control();
            String what = control == null
                    ? Types.<CollectionChange>cast(redo.value()).describe()
                    : Texts.cut(control.format(before), 30) + " to " + Texts.cut(control.format(after), 30);
            return redo.dialog().topDialog().title() + " › " + TweakRecord.caption(redo.row()) + ": " + what;
        }
    }

    private final Dialogs dialogs;
    private final Consumer<String> onEdit;
    private final List<Entry> entries = new ArrayList<>();
    private int done;

    public UndoHistory(Dialogs dialogs, Consumer<String> onEdit) {
        this.dialogs = dialogs;
        this.onEdit = onEdit;
    }

    /** The steps, oldest first. The first {@link #done} of them are in force, and the rest can be redone. */
    public List<Entry> entries() {
        return entries;
    }

    public int done() {
        return done;
    }

    /** Whether there is a step, or may be one once an executor has caught up. */
    public boolean canUndo() {
        return done > 0 || !dialogs.isSettled();
    }

    public boolean canRedo() {
        return done < entries.size();
    }

    /** Takes back what a gesture has changed, and leaves no entry for it. */
    public void cancel(Object gesture) {
        dialogs.whenSettled(() -> {
            if (done > 0 && entries.get(done - 1).gesture == gesture) {
                move(done - 1);
                entries.subList(done, entries.size()).clear();
            }
        });
    }

    public void undo() {
        dialogs.whenSettled(() -> move(done - 1));
    }

    public void redo() {
        dialogs.whenSettled(() -> move(done + 1));
    }

    /** Undoes or redoes until so many steps are in force. */
    public void goTo(int count) {
        dialogs.whenSettled(() -> move(count));
    }

    private void move(int count) {
        while (done > Math.max(0, count)) {
            Entry entry = entries.get(--done);
            List<Edit> edits = new ArrayList<>(
                    entry.changes.stream().map(FieldChange::undo).toList());
            Collections.reverse(edits);
            replay("undo", edits);
        }
        while (done < Math.min(count, entries.size())) {
            replay(
                    "redo",
                    entries.get(done++).changes.stream().map(FieldChange::redo).toList());
        }
    }

    private void replay(String verb, List<Edit> edits) {
        onEdit.accept(verb);
        dialogs.replay(edits, new EditCause(EditCause.Kind.REPLAY, verb), verb);
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        if (cause.kind() == EditCause.Kind.REPLAY) {
            return;
        }
        for (EditOutcome.Applied applied : outcome.applied()) {
            if (applied.undo() != null) {
                add(cause, new FieldChange(applied.undo(), applied.edit(), applied.before(), applied.after()));
            }
        }
    }

    private void add(EditCause cause, FieldChange change) {
        entries.subList(done, entries.size()).clear();
        if (done == 0 || entries.get(done - 1).gesture != cause.gesture()) {
            entries.add(new Entry(cause.gesture()));
            if (entries.size() > MAX_ENTRIES) {
                entries.remove(0);
            }
            done = entries.size();
            onEdit.accept(cause.label() == null ? TweakRecord.caption(change.redo.row()) : cause.label());
        }
        Entry entry = entries.get(done - 1);
        int last = entry.changes.size() - 1;
        ValueControl control = change.redo.control();
        if (last >= 0 && control != null && entry.changes.get(last).target() == change.target()) {
            entry.changes.set(last, entry.changes.get(last).then(change, control));
        } else {
            entry.changes.add(change);
        }
        entry.label = cause.label() == null
                ? entry.changes.get(0).describe()
                : cause.label() + " (" + Texts.count(entry.changes.size(), "value", "values") + ")";
    }

    @Override
    public void released(DialogModel topDialog) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            List<FieldChange> changes = entries.get(i).changes;
            if (changes.removeIf(change -> change.redo.dialog().topDialog() == topDialog) && changes.isEmpty()) {
                entries.remove(i);
                done -= i < done ? 1 : 0;
            }
        }
    }
}
