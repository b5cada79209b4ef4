package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Undo and redo across dialogs. A step is replayed through the write path, like any edit. On the frame's thread. */
public final class History implements Dialogs.Listener {
    public static final int MOST_STEPS = 200;

    /** One drag, one Apply, one reset or one preset. */
    public static final class Step {
        private final Object gesture;
        private final List<Entry> entries = new ArrayList<>();
        private String label = "";

        private Step(Object gesture) {
            this.gesture = gesture;
        }

        public String label() {
            return label;
        }
    }

    private record Entry(
            Edit undo,
            Edit redo,
            @Nullable Object before,
            @Nullable Object after) {
        Target target() {
            return redo.target();
        }

        /** This entry and a later one for the same target, as one. */
        Entry then(Entry later, Value control) {
            Edit back = new Edit(target(), control.merge(later.undo.value(), undo.value()), undo.exempt());
            return new Entry(
                    back, new Edit(target(), control.merge(redo.value(), later.redo.value())), before, later.after);
        }

        String describe() {
            Value control = redo.control();
            String what = control == null
                    ? Types.<Reshape>cast(redo.value()).describe()
                    : Texts.cut(control.format(before), 30) + " to " + Texts.cut(control.format(after), 30);
            return redo.dialog().family().title() + " › " + Tweaked.caption(redo.row()) + ": " + what;
        }
    }

    private final Dialogs dialogs;
    private final Consumer<String> onEdit;
    private final List<Step> steps = new ArrayList<>();
    private int done;

    public History(Dialogs dialogs, Consumer<String> onEdit) {
        this.dialogs = dialogs;
        this.onEdit = onEdit;
    }

    /** The steps, oldest first. The first {@link #done} of them are in force, and the rest can be redone. */
    public List<Step> steps() {
        return steps;
    }

    public int done() {
        return done;
    }

    /** Whether there is a step, or may be one once an executor has caught up. */
    public boolean canUndo() {
        return done > 0 || !dialogs.isSettled();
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
            Step step = steps.get(--done);
            List<Edit> edits =
                    new ArrayList<>(step.entries.stream().map(Entry::undo).toList());
            Collections.reverse(edits);
            replay("undo", edits);
        }
        while (done < Math.min(count, steps.size())) {
            replay("redo", steps.get(done++).entries.stream().map(Entry::redo).toList());
        }
    }

    private void replay(String verb, List<Edit> edits) {
        onEdit.accept(verb);
        dialogs.replay(edits, new Cause(Cause.Kind.REPLAY, verb), verb);
    }

    @Override
    public void committed(Cause cause, Outcome outcome) {
        if (cause.kind() == Cause.Kind.REPLAY) {
            return;
        }
        for (Outcome.Applied applied : outcome.applied()) {
            if (applied.undo() != null) {
                add(cause, new Entry(applied.undo(), applied.edit(), applied.before(), applied.after()));
            }
        }
    }

    private void add(Cause cause, Entry entry) {
        steps.subList(done, steps.size()).clear();
        if (done == 0 || steps.get(done - 1).gesture != cause.gesture()) {
            steps.add(new Step(cause.gesture()));
            if (steps.size() > MOST_STEPS) {
                steps.remove(0);
            }
            done = steps.size();
            onEdit.accept(cause.label() == null ? Tweaked.caption(entry.redo.row()) : cause.label());
        }
        Step step = steps.get(done - 1);
        int last = step.entries.size() - 1;
        Value control = entry.redo.control();
        if (last >= 0 && control != null && step.entries.get(last).target() == entry.target()) {
            step.entries.set(last, step.entries.get(last).then(entry, control));
        } else {
            step.entries.add(entry);
        }
        step.label = cause.label() == null
                ? step.entries.get(0).describe()
                : cause.label() + " (" + Texts.count(step.entries.size(), "value", "values") + ")";
    }

    @Override
    public void released(DialogModel family) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            List<Entry> entries = steps.get(i).entries;
            if (entries.removeIf(entry -> entry.redo.dialog().family() == family) && entries.isEmpty()) {
                steps.remove(i);
                done -= i < done ? 1 : 0;
            }
        }
    }
}
