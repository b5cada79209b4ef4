package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.NewObjects;
import dev.tweakframe.internal.inspect.StructureChange;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.TupleControl;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An item of a row's context menu. It runs after the frame. */
public record RowAction(String label, boolean enabled, Runnable action) {

    /** The items that take back the tweaks of a row and of its dialog. */
    public static List<RowAction> resets(Workspace workspace, RowNode row) {
        DialogModel dialog = DialogModel.of(row);
        RowAction ofDialog = reset(workspace.tweaks(), "Reset dialog", dialog.root(), dialog.title());
        return row.isRoot()
                ? List.of(ofDialog)
                : List.of(reset(workspace.tweaks(), "Reset", row, row.label()), ofDialog);
    }

    private static RowAction reset(Tweaks tweaks, String label, RowNode row, String name) {
        List<TweakRecord> inside = tweaks.under(row);
        return new RowAction(label, !inside.isEmpty(), () -> tweaks.reset(inside, "Reset " + name));
    }

    /** The items that move, remove, clear, create or unlock what a row shows. They stay with the element that it shows now. */
    public static List<RowAction> structureChanges(RowNode row) {
        try {
            return changesOf(row);
        } catch (Refusal changedMeanwhile) {
            return List.of();
        }
    }

    private static List<RowAction> changesOf(RowNode row) {
        List<RowAction> actions = new ArrayList<>();
        RowNode parent = row.enclosing();
        if (parent != null && row.failure() == null && parent.control() instanceof ElementsBranch elements) {
            int index = CollectionChanges.indexOf(row);
            if (CollectionChanges.canReorder(parent) && index > 0) {
                actions.add(change("Move up", parent, CollectionChanges.move(parent, row, -1)));
            }
            if (CollectionChanges.canReorder(parent) && index < elements.count() - 1) {
                actions.add(change("Move down", parent, CollectionChanges.move(parent, row, 1)));
            }
            if (CollectionChanges.canResize(parent)) {
                actions.add(change("Remove", parent, CollectionChanges.remove(parent, row)));
            }
        }
        if (row.isLockedHandle()) {
            actions.add(new RowAction("Unlock", true, () -> DialogModel.of(row).unlock(row)));
        } else if (isReplaceable(row)) {
            actions.addAll(replacements(row));
        }
        return actions;
    }

    private static boolean isReplaceable(RowNode row) {
        Slot slot = row.declared().slot();
        return !row.isRoot()
                && row.declared().kind() == FieldDefinition.Kind.VALUE
                && row.failure() == null
                && row.isEnabled()
                && !row.isReadOnly()
                && slot instanceof MemberSlot
                && !(slot instanceof RecordComponentSlot)
                && !slot.type().isPrimitive()
                && slot.isWritable();
    }

    private static List<RowAction> replacements(RowNode row) {
        Slot place = row.declared().slot().pin();
        Object now = place.read();
        if (now != null) {
            boolean plainValue = row.control() instanceof ValueControl control
                    && !(control instanceof TupleControl)
                    && control.slot() == row.declared().slot();
            return List.of(propose(
                    "Clear (set to null)",
                    row,
                    () -> plainValue ? null : new StructureChange.Replace(place, now, null)));
        }
        return NewObjects.classesFor(place.type()).stream()
                .filter(type -> Types.zero(type) == null)
                .map(type -> propose(
                        "New " + type.getSimpleName(),
                        row,
                        () -> new StructureChange.Replace(place, null, NewObjects.create(type))))
                .toList();
    }

    private static RowAction propose(String label, RowNode row, Supplier<@Nullable Object> value) {
        EditTarget target = EditTarget.of(row);
        return new RowAction(
                label, true, () -> DialogModel.of(row).pendingEdits().propose(target, "", value));
    }

    private static RowAction change(String label, RowNode row, StructureChange change) {
        return propose(label, row, () -> change);
    }
}
