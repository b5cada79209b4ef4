package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every field that the user has changed, with what it was before. On the frame's thread, unless a method says else. */
public final class Tweaks implements Dialogs.Listener {
    private final Dialogs dialogs;
    private final TweakIndex index = new TweakIndex();
    private final VariableNames variables = new VariableNames();

    public Tweaks(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** A number that changes whenever the tweaks do. For any thread. */
    public int version() {
        return index.version();
    }

    /** The tweaks that a preset holds. For any thread. */
    public List<TweakRecord> savable() {
        return index.outside(null).filter(TweakRecord::isSavable).toList();
    }

    public boolean isEmpty() {
        return index.isEmpty();
    }

    /** The tweaks, by dialog and path. */
    public List<TweakRecord> all() {
        return index.all()
                .sorted(Comparator.comparing(TweakRecord::key).thenComparing(TweakRecord::path))
                .toList();
    }

    /** Statements that make some tweaks. Those of one record share theirs. */
    public static String java(List<TweakRecord> tweaks) {
        return tweaks.stream().map(tweak -> tweak.java() + "\n").distinct().collect(Collectors.joining());
    }

    public @Nullable TweakRecord of(RowNode row) {
        TweakRecord tweak = index.isEmpty() || !(row.control() instanceof ValueControl)
                ? null
                : index.at(DialogModel.of(row).topDialog().key(), row.path());
        return tweak != null
                        && (tweak.live() == null || tweak.live().redo().target().belongsTo(row))
                ? tweak
                : null;
    }

    /** The tweak that has the place of another, from another time; or its path, if either has no place any more. */
    public @Nullable TweakRecord inPlaceOf(TweakRecord other) {
        TweakRecord found = other.live() == null ? null : index.at(other.live().place());
        TweakRecord named = index.at(other.key(), other.path());
        return found == null && named != null && (other.live() == null || named.live() == null) ? named : found;
    }

    /** The tweaks of a row and of all rows inside it. */
    public List<TweakRecord> under(RowNode row) {
        if (row.control() instanceof ValueControl) {
            return Stream.ofNullable(of(row)).toList();
        }
        if (row.declared().segment().isEmpty() && !row.isRoot()) {
            List<RowNode> inside = row.control() instanceof Group group ? group.children() : List.of();
            return inside.stream()
                    .flatMap(child -> under(child.refresh()).stream())
                    .toList();
        }
        String key = DialogModel.of(row).topDialog().key();
        return all().stream()
                .filter(tweak -> tweak.key().equals(key) && PathSyntax.leadsTo(row.path(), tweak.path()))
                .toList();
    }

    /** Puts back the values from before the first tweak, as one undo step. */
    public void reset(List<TweakRecord> tweaks, String label) {
        reset(tweaks, new EditCause(EditCause.Kind.RESET, label));
    }

    public void reset(List<TweakRecord> tweaks, EditCause cause) {
        List<Edit> edits = new ArrayList<>();
        for (TweakRecord tweak : tweaks) {
            try {
                Optional.ofNullable(tweak.live())
                        .map(TweakRecord.Live::undo)
                        .or(() -> undoByPath(tweak))
                        .ifPresentOrElse(edits::add, () -> forget(tweak));
            } catch (Refusal refusal) {
                dialogs.notice("Cannot reset " + tweak.caption() + ": " + refusal.reason());
            }
        }
        dialogs.replay(edits, cause, "reset");
    }

    /** Empty if the path no longer leads to the tweaked value, and so perhaps to another object. */
    private Optional<Edit> undoByPath(TweakRecord tweak) {
        DialogModel dialog = dialogs.find(tweak.key());
        if (dialog == null) {
            throw new Refusal("open its dialog first");
        }
        RowNode row = new PathResolver(dialog.root()).find(tweak.path());
        return row != null
                        && row.control() instanceof ValueControl control
                        && Objects.equals(control.toPresetValue(control.read()), tweak.value())
                ? Optional.of(new Edit(EditTarget.of(row), control.accept(tweak.original()), true))
                : Optional.empty();
    }

    /** Stops counting a field as tweaked, and leaves its value as it is. */
    public void forget(TweakRecord tweak) {
        index.remove(tweak);
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        boolean countsUnchanged = cause.kind() == EditCause.Kind.PRESET || cause.kind() == EditCause.Kind.RESET;
        for (EditOutcome.Applied applied : outcome.applied()) {
            ValueControl control = applied.edit().control();
            if (control != null && (applied.undo() != null || countsUnchanged)) {
                note(applied, control, cause.kind());
                restateRecord(applied.edit());
            } else if (applied.edit().value() instanceof CollectionChange.Swap swap) {
                follow(swap, applied.edit().row());
            }
        }
    }

    private void note(EditOutcome.Applied applied, ValueControl control, EditCause.Kind kind) {
        Edit edit = applied.edit();
        Edit undo = applied.undo() != null
                ? applied.undo()
                : new Edit(edit.target(), control.inverse(applied.before(), edit.value()), true);
        Object written = control.inverse(applied.after(), edit.value());
        TweakRecord earlier = earlier(edit, control, applied.before());
        TweakRecord.Live before = earlier == null ? null : earlier.live();
        if (before != null && control.getClass().isInstance(before.redo().control())) {
            undo = new Edit(
                    edit.target(),
                    control.merge(undo.value(), before.undo().value()),
                    before.undo().ignoresLimits());
            written = control.merge(before.redo().value(), written);
        } else if (earlier != null && before == null) {
            undo = toOriginal(earlier, edit, control).orElse(undo);
        }
        if (earlier != null) {
            index.remove(earlier);
        }
        Object after = applied.after();
        Object original = control.merge(after, undo.value());
        if (kind == EditCause.Kind.PRESET || (kind != EditCause.Kind.RESET && !control.same(original, after))) {
            TweakRecord.Live live = new TweakRecord.Live(undo, new Edit(edit.target(), written));
            index.add(TweakRecord.of(
                    live, control, original, after, JavaStatements.of(edit.row(), control, after, variables)));
        }
    }

    /** Empty if a field of a wide type had another kind of value then. */
    private static Optional<Edit> toOriginal(TweakRecord earlier, Edit edit, ValueControl control) {
        try {
            return Optional.of(new Edit(edit.target(), control.accept(earlier.original()), true));
        } catch (Refusal otherKind) {
            return Optional.empty();
        }
    }

    /** The tweak that an edit builds on: of the same place, of the same vector, or from before the dialog was closed. */
    private @Nullable TweakRecord earlier(Edit edit, ValueControl control, @Nullable Object before) {
        String key = edit.dialog().topDialog().key();
        TweakRecord found = index.at(edit.target().place());
        if (found == null && control instanceof VectorControl vector) {
            found = index.outside(key)
                    .filter(other -> other.live() != null
                            && vector.editsSameObjectAs(other.live().redo().control()))
                    .findFirst()
                    .orElse(null);
        }
        TweakRecord named = found == null ? index.at(key, edit.row().path()) : null;
        return named != null && named.live() == null && Objects.equals(named.value(), control.toPresetValue(before))
                ? named
                : found;
    }

    /** A record is one statement, for its constructor may refuse what lies between two. */
    private void restateRecord(Edit edit) {
        String record = edit.target().recordPath();
        String java = record == null ? null : JavaStatements.ofRecord(edit.row(), variables);
        if (record != null && java != null) {
            for (TweakRecord tweak : index.in(edit.dialog().topDialog().key())
                    .subMap(record + '.', record + '/')
                    .values()) {
                if (tweak.live() != null
                        && record.equals(tweak.live().redo().target().recordPath())) {
                    index.replace(tweak, tweak.withJava(java));
                }
            }
        }
    }

    /** A tweak stays with an element that the user moves. Its path stays too, since a preset does not hold the move. */
    private void follow(CollectionChange.Swap swap, RowNode container) {
        TweakRecord first = index.at(new Place(swap.container(), swap.from()));
        TweakRecord second = index.at(new Place(swap.container(), swap.to()));
        aim(first, container, swap.to());
        aim(second, container, swap.from());
    }

    private void aim(@Nullable TweakRecord tweak, RowNode container, int element) {
        RowNode row = new PathResolver(container.refreshFromRoot()).find(PathSyntax.index(element));
        if (tweak != null && tweak.live() != null && row != null && row.control() instanceof ValueControl) {
            index.replace(tweak, tweak.with(tweak.live().aimedAt(EditTarget.of(row))));
        }
    }

    @Override
    public void released(DialogModel topDialog) {
        index.all()
                .filter(tweak -> tweak.livesIn(topDialog))
                .toList()
                .forEach(tweak -> index.replace(tweak, tweak.with(null)));
    }
}
