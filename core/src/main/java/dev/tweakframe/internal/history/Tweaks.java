package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Place;
import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.dialog.SavedChange;
import dev.tweakframe.internal.dialog.ValueChange;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.StructureChange;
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

/** Every field that the user has changed, with what it was before. On the frame's thread, unless a method says otherwise. */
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
                .sorted(Comparator.comparing(
                                (TweakRecord tweak) -> tweak.address().dialog())
                        .thenComparing(tweak -> tweak.address().path()))
                .toList();
    }

    List<TweakRecord> unsorted() {
        return index.all().toList();
    }

    /** Statements that make some tweaks. Tweaks of the same record share one. */
    public static String java(List<TweakRecord> tweaks) {
        return tweaks.stream().map(tweak -> tweak.java() + "\n").distinct().collect(Collectors.joining());
    }

    /** The tweak of a row's value. It allocates nothing. */
    public @Nullable TweakRecord of(RowNode row) {
        TweakRecord tweak = index.isEmpty() || !(row.control() instanceof ValueControl)
                ? null
                : index.at(DialogModel.of(row).topDialog().key(), row.path());
        return tweak != null && (tweak.live() == null || tweak.live().target().belongsTo(row)) ? tweak : null;
    }

    /** The present tweak of the same place as an earlier one; or of the same path, if either has no place any more. */
    public @Nullable TweakRecord inPlaceOf(TweakRecord other) {
        TweakRecord found = other.live() == null ? null : index.at(other.live().place());
        TweakRecord named = index.at(other.address());
        boolean byPath =
                named != null && (other.live() == null || named.live() == null || named.tracking() == other.tracking());
        return found == null && byPath ? named : found;
    }

    /** The tweaks of a row and of all rows inside it. */
    public List<TweakRecord> under(RowNode row) {
        if (row.control() instanceof ValueControl) {
            return Stream.ofNullable(of(row)).toList();
        }
        if (!row.hasSegment() && !row.isRoot()) {
            List<RowNode> inside = row.control() instanceof Group group ? group.children() : List.of();
            return inside.stream()
                    .flatMap(child -> under(child.refresh()).stream())
                    .toList();
        }
        Address top = Address.of(row);
        return all().stream()
                .filter(tweak -> tweak.address().dialog().equals(top.dialog())
                        && PathSyntax.leadsTo(top.path(), tweak.address().path()))
                .toList();
    }

    /** Puts back the values from before the first edit, as one entry of the undo history. */
    public void reset(List<TweakRecord> tweaks, String label) {
        reset(tweaks, new EditCause(EditCause.Kind.RESET, label));
    }

    public void reset(List<TweakRecord> tweaks, EditCause cause) {
        List<Edit> edits = new ArrayList<>();
        for (TweakRecord tweak : tweaks) {
            try {
                Optional.ofNullable(tweak.live())
                        .or(() -> findAgain(tweak))
                        .ifPresentOrElse(change -> edits.add(change.undo(dialogs)), () -> forget(tweak));
            } catch (Refusal refusal) {
                dialogs.notice("Cannot reset " + tweak.saved().caption() + ": " + refusal.reason());
            }
        }
        dialogs.edits().replay(edits, cause, "reset");
    }

    /** Empty if the path no longer leads to the value that was tweaked. */
    private Optional<ValueChange> findAgain(TweakRecord tweak) {
        if (dialogs.reach(tweak.address().dialog()) == null) {
            throw new Refusal("open its dialog first");
        }
        return tweak.saved()
                .findTarget(dialogs)
                .filter(target ->
                        isSameField(tweak.saved(), target, target.control().read()))
                .map(tweak.saved()::at);
    }

    /**
     * A dialog that is opened with a new spec has new fields. One counts as the tweaked field if it has the tweaked
     * value.
     */
    private static boolean isSameField(SavedChange tweak, EditTarget target, @Nullable Object value) {
        return tweak.wasMadeTo(target)
                || Objects.equals(tweak.after().stored(), target.control().toPresetValue(value));
    }

    /** Stops counting a field as tweaked, and leaves its value as it is. */
    public void forget(TweakRecord tweak) {
        index.current(tweak).ifPresent(index::remove);
    }

    /** Makes a tweak belong to its path, or to its object. */
    public void setFollowsPath(TweakRecord tweak, boolean followsPath) {
        tweak.tracking().choose(followsPath);
        index.current(tweak).ifPresent(current -> index.replace(current, current));
    }

    void replace(TweakRecord tweak, TweakRecord replacement) {
        index.current(tweak).ifPresent(current -> index.replace(current, replacement));
    }

    @Override
    public void committed(EditCause cause, EditOutcome outcome) {
        EditCause.Kind kind = cause.kind();
        for (EditOutcome.Applied applied : outcome.applied()) {
            if (applied.change() instanceof ValueChange change) {
                if (kind != EditCause.Kind.RESTORE
                        && (!change.isEmpty() || kind.isLoaded() || kind == EditCause.Kind.RESET)) {
                    add(change, kind);
                    restateRecord(change.target());
                }
            } else if (applied.edit() instanceof Edit.Restructure edit
                    && edit.change() instanceof StructureChange.Swap swap) {
                followMove(swap, edit.row());
            }
        }
    }

    private void add(ValueChange change, EditCause.Kind kind) {
        TweakRecord earlier = earlierTweak(change);
        TweakRecord sameTweak = kind == EditCause.Kind.FOLLOW ? index.at(Address.of(change.row())) : earlier;
        ValueChange total = earlier == null ? change : joined(earlier, change);
        if (earlier != null) {
            index.remove(earlier);
        }
        if (kind.isLoaded() || (kind != EditCause.Kind.RESET && !total.isEmpty())) {
            ValueChange kept = kind.isLoaded() ? total : total.withoutUnchangedParts();
            index.add(new TweakRecord(
                    kept.saved(), kept, JavaStatements.of(kept, variables), trackingOf(change.row(), sameTweak)));
        }
    }

    private static TweakTracking trackingOf(RowNode row, @Nullable TweakRecord sameTweak) {
        PathWatch watch = PathWatch.toValue(row);
        if (sameTweak == null
                || sameTweak.tracking().isDisplaced()
                || !sameTweak.address().equals(Address.of(row))) {
            return new TweakTracking(watch);
        }
        sameTweak.tracking().watch(watch, false);
        return sameTweak.tracking();
    }

    /** A field of a wide type may have held another kind of value at the earlier tweak. Then that one does not count. */
    private static ValueChange joined(TweakRecord earlier, ValueChange later) {
        try {
            ValueChange first =
                    earlier.live() != null ? earlier.live() : earlier.saved().at(later.target());
            return later.control().getClass().isInstance(first.control()) ? first.then(later) : later;
        } catch (Refusal otherKind) {
            return later;
        }
    }

    /** The tweak that a change builds on: of the same place, of the same vector, or from before the dialog was closed. */
    private @Nullable TweakRecord earlierTweak(ValueChange change) {
        Address address = Address.of(change.row());
        TweakRecord found = index.at(change.place());
        if (found == null && change.control() instanceof VectorControl vector) {
            found = index.outside(address.dialog())
                    .filter(other -> other.live() != null
                            && vector.editsSameObjectAs(other.live().control()))
                    .findFirst()
                    .orElse(null);
        }
        TweakRecord named = found == null ? index.at(address) : null;
        return named != null && named.live() == null && isSameField(named.saved(), change.target(), change.before())
                ? named
                : found;
    }

    /** The tweaks of one record are one statement, since its constructor may refuse the state between two. */
    private void restateRecord(EditTarget target) {
        String record = target.recordPath();
        String java = record == null ? null : JavaStatements.ofRecord(target.row(), variables);
        if (record != null && java != null) {
            for (TweakRecord tweak : index.in(Address.of(target.row()).dialog())
                    .subMap(record + '.', record + '/')
                    .values()) {
                if (tweak.live() != null && record.equals(tweak.live().target().recordPath())) {
                    index.replace(tweak, tweak.withJava(java));
                }
            }
        }
    }

    /** A tweak stays with an element that the user moves. Its path stays too, since a preset does not hold the move. */
    private void followMove(StructureChange.Swap swap, RowNode container) {
        TweakRecord first = index.at(new Place(swap.container(), swap.from()));
        TweakRecord second = index.at(new Place(swap.container(), swap.to()));
        moveTo(first, container, swap.to());
        moveTo(second, container, swap.from());
    }

    private void moveTo(@Nullable TweakRecord tweak, RowNode container, int element) {
        RowNode row = new PathResolver(container.refreshFromRoot()).find(PathSyntax.index(element));
        if (tweak != null && tweak.live() != null && row != null && row.control() instanceof ValueControl) {
            index.replace(tweak, tweak.with(tweak.live().movedTo(EditTarget.of(row))));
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
