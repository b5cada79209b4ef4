package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.tree.Finder;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
import dev.tweakframe.internal.value.VectorValue;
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
    private final Variables variables = new Variables();

    public Tweaks(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** A number that changes whenever the tweaks do. For any thread. */
    public int version() {
        return index.version();
    }

    /** The tweaks that a preset holds. For any thread. */
    public List<Tweaked> savable() {
        return index.outside(null).filter(Tweaked::isSavable).toList();
    }

    public boolean isEmpty() {
        return index.isEmpty();
    }

    /** The tweaks, by dialog and path. */
    public List<Tweaked> all() {
        return index.all()
                .sorted(Comparator.comparing(Tweaked::key).thenComparing(Tweaked::path))
                .toList();
    }

    /** Statements that make some tweaks. Those of one record share theirs. */
    public static String java(List<Tweaked> tweaks) {
        return tweaks.stream().map(tweak -> tweak.java() + "\n").distinct().collect(Collectors.joining());
    }

    public @Nullable Tweaked of(Node row) {
        Tweaked tweak = index.isEmpty() || !(row.control() instanceof Value)
                ? null
                : index.at(DialogModel.of(row).family().key(), row.path());
        return tweak != null
                        && (tweak.live() == null || tweak.live().redo().target().belongsTo(row))
                ? tweak
                : null;
    }

    /** The tweak that has the place of another, from another time; or its path, if either has no place any more. */
    public @Nullable Tweaked inPlaceOf(Tweaked other) {
        Tweaked found = other.live() == null ? null : index.at(other.live().place());
        Tweaked named = index.at(other.key(), other.path());
        return found == null && named != null && (other.live() == null || named.live() == null) ? named : found;
    }

    /** The tweaks of a row and of all rows inside it. */
    public List<Tweaked> under(Node row) {
        if (row.control() instanceof Value) {
            return Stream.ofNullable(of(row)).toList();
        }
        if (row.declared().step().isEmpty() && !row.isRoot()) {
            List<Node> inside = row.control() instanceof Group group ? group.children() : List.of();
            return inside.stream()
                    .flatMap(child -> under(child.refresh()).stream())
                    .toList();
        }
        String key = DialogModel.of(row).family().key();
        return all().stream()
                .filter(tweak -> tweak.key().equals(key) && Steps.leadsTo(row.path(), tweak.path()))
                .toList();
    }

    /** Puts back the values from before the first tweak, as one undo step. */
    public void reset(List<Tweaked> tweaks, String label) {
        reset(tweaks, new Cause(Cause.Kind.RESET, label));
    }

    public void reset(List<Tweaked> tweaks, Cause cause) {
        List<Edit> edits = new ArrayList<>();
        for (Tweaked tweak : tweaks) {
            try {
                Optional.ofNullable(tweak.live())
                        .map(Tweaked.Live::undo)
                        .or(() -> undoByPath(tweak))
                        .ifPresentOrElse(edits::add, () -> forget(tweak));
            } catch (Refusal refusal) {
                dialogs.notice("Cannot reset " + tweak.caption() + ": " + refusal.reason());
            }
        }
        dialogs.replay(edits, cause, "reset");
    }

    /** Empty if the path no longer leads to the tweaked value, and so perhaps to another object. */
    private Optional<Edit> undoByPath(Tweaked tweak) {
        DialogModel dialog = dialogs.find(tweak.key());
        if (dialog == null) {
            throw new Refusal("open its dialog first");
        }
        Node row = new Finder(dialog.root()).find(tweak.path());
        return row != null
                        && row.control() instanceof Value control
                        && Objects.equals(control.plain(control.read()), tweak.value())
                ? Optional.of(new Edit(Target.of(row), control.accept(tweak.original()), true))
                : Optional.empty();
    }

    /** Stops counting a field as tweaked, and leaves its value as it is. */
    public void forget(Tweaked tweak) {
        index.remove(tweak);
    }

    @Override
    public void committed(Cause cause, Outcome outcome) {
        boolean countsUnchanged = cause.kind() == Cause.Kind.PRESET || cause.kind() == Cause.Kind.RESET;
        for (Outcome.Applied applied : outcome.applied()) {
            Value control = applied.edit().control();
            if (control != null && (applied.undo() != null || countsUnchanged)) {
                note(applied, control, cause.kind());
                restateRecord(applied.edit());
            } else if (applied.edit().value() instanceof Reshape.Swap swap) {
                follow(swap, applied.edit().row());
            }
        }
    }

    private void note(Outcome.Applied applied, Value control, Cause.Kind kind) {
        Edit edit = applied.edit();
        Edit undo = applied.undo() != null
                ? applied.undo()
                : new Edit(edit.target(), control.inverse(applied.before(), edit.value()), true);
        Object written = control.inverse(applied.after(), edit.value());
        Tweaked earlier = earlier(edit, control, applied.before());
        Tweaked.Live before = earlier == null ? null : earlier.live();
        if (before != null && control.getClass().isInstance(before.redo().control())) {
            undo = new Edit(
                    edit.target(),
                    control.merge(undo.value(), before.undo().value()),
                    before.undo().exempt());
            written = control.merge(before.redo().value(), written);
        } else if (earlier != null && before == null) {
            undo = toOriginal(earlier, edit, control).orElse(undo);
        }
        if (earlier != null) {
            index.remove(earlier);
        }
        Object after = applied.after();
        Object original = control.merge(after, undo.value());
        if (kind == Cause.Kind.PRESET || (kind != Cause.Kind.RESET && !control.same(original, after))) {
            Tweaked.Live live = new Tweaked.Live(undo, new Edit(edit.target(), written));
            index.add(Tweaked.of(live, control, original, after, JavaSource.of(edit.row(), control, after, variables)));
        }
    }

    /** Empty if a field of a wide type had another kind of value then. */
    private static Optional<Edit> toOriginal(Tweaked earlier, Edit edit, Value control) {
        try {
            return Optional.of(new Edit(edit.target(), control.accept(earlier.original()), true));
        } catch (Refusal otherKind) {
            return Optional.empty();
        }
    }

    /** The tweak that an edit builds on: of the same place, of the same vector, or from before the dialog was closed. */
    private @Nullable Tweaked earlier(Edit edit, Value control, @Nullable Object before) {
        String key = edit.dialog().family().key();
        Tweaked found = index.at(edit.target().place());
        if (found == null && control instanceof VectorValue vector) {
            found = index.outside(key)
                    .filter(other -> other.live() != null
                            && vector.editsSameObjectAs(other.live().redo().control()))
                    .findFirst()
                    .orElse(null);
        }
        Tweaked named = found == null ? index.at(key, edit.row().path()) : null;
        return named != null && named.live() == null && Objects.equals(named.value(), control.plain(before))
                ? named
                : found;
    }

    /** A record is one statement, for its constructor may refuse what lies between two. */
    private void restateRecord(Edit edit) {
        String record = edit.target().recordPath();
        String java = record == null ? null : JavaSource.ofRecord(edit.row(), variables);
        if (record != null && java != null) {
            for (Tweaked tweak : index.in(edit.dialog().family().key())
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
    private void follow(Reshape.Swap swap, Node container) {
        Tweaked first = index.at(new Place(swap.container(), swap.from()));
        Tweaked second = index.at(new Place(swap.container(), swap.to()));
        aim(first, container, swap.to());
        aim(second, container, swap.from());
    }

    private void aim(@Nullable Tweaked tweak, Node container, int element) {
        Node row = new Finder(container.refreshFromRoot()).find(Steps.index(element));
        if (tweak != null && tweak.live() != null && row != null && row.control() instanceof Value) {
            index.replace(tweak, tweak.with(tweak.live().aimedAt(Target.of(row))));
        }
    }

    @Override
    public void released(DialogModel family) {
        index.all()
                .filter(tweak -> tweak.livesIn(family))
                .toList()
                .forEach(tweak -> index.replace(tweak, tweak.with(null)));
    }
}
