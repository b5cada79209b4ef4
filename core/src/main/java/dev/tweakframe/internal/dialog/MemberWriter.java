package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.NumberFields;
import dev.tweakframe.internal.binding.Setter;
import dev.tweakframe.internal.binding.SetterCall;
import dev.tweakframe.internal.binding.WriteBatch;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.StructureChange;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes validated edits so that the program notices them. Where an inspected member has a setter, that is called. Then
 * each object on the way to the value is told, if its type has asked for that.
 */
final class MemberWriter {
    private final TypeRegistry types;
    private final Faults faults;
    private final EditCause.Kind kind;
    private final boolean callsSetters;

    MemberWriter(TypeRegistry types, Faults faults, EditCause.Kind kind, boolean callsSetters) {
        this.types = types;
        this.faults = faults;
        this.kind = kind;
        this.callsSetters = callsSetters;
    }

    static WriteBatch writesOf(List<Edit.SetValue> edits) {
        WriteBatch writes = new WriteBatch();
        edits.forEach(edit -> edit.control().plan(edit.value(), writes));
        return writes;
    }

    /** Writes one edit, or several of the same record. */
    void write(List<Edit.SetValue> edits) {
        EditTarget target = edits.get(0).target();
        Setter setter = callsSetters ? setterFor(target) : null;
        if (setter == null) {
            writesOf(edits).perform();
        } else {
            List<Edit.SetValue> reverse = edits.stream()
                    .map(edit -> new Edit.SetValue(
                            edit.target(),
                            edit.control()
                                    .onlyPartsOf(edit.value(), edit.control().read())))
                    .toList();
            call(
                    setter,
                    target,
                    () -> writesOf(edits).perform(),
                    () -> writesOf(reverse).perform());
        }
        tellOwners(target);
    }

    /** Returns the change that reverses it. */
    StructureChange restructure(Edit.Restructure edit) {
        StructureChange change = edit.change();
        Setter setter = callsSetters && change instanceof StructureChange.Replace ? setterFor(edit.target()) : null;
        StructureChange reverse = perform(change);
        if (setter != null) {
            reverse.perform();
            call(setter, edit.target(), change::perform, reverse::perform);
        }
        tellOwners(edit.target());
        return reverse;
    }

    private void call(Setter setter, EditTarget target, Runnable writeDirectly, Runnable takeBack) {
        SetterCall call = new SetterCall(setter, writeDirectly, takeBack);
        try {
            boolean changed = call.run();
            // A drag that has reached the setter's limit changes nothing either, and that is no error.
            if (!changed && !kind.isExact() && !target.hasBeenWritten()) {
                throw new Refusal(setter.name() + " left the value as it was");
            }
        } catch (Refusal refusal) {
            if (!kind.putsBack()) {
                throw refusal;
            }
        }
        if (kind.isExact()) {
            call.forceValue();
        }
        target.markWritten();
    }

    private static StructureChange perform(StructureChange change) {
        try {
            return change.perform();
        } catch (UnsupportedOperationException e) {
            throw new Refusal("cannot " + change.describe() + ": the collection does not allow it");
        } catch (IllegalStateException | IllegalArgumentException | ClassCastException e) {
            throw new Refusal(
                    "cannot " + change.describe() + ": " + Refusal.from(e).reason());
        }
    }

    /** The setter of the edited member; or, for a number in a vector of a class that has no editor, that of the vector. */
    private static @Nullable Setter setterFor(EditTarget target) {
        List<EditTarget.Owner> owners = target.owners();
        if (owners.isEmpty() || !owners.get(0).isDirect()) {
            return null;
        }
        Setter own = owners.get(0).setter();
        boolean inVector = own == null
                && owners.size() > 1
                && owners.get(1).isDirect()
                && NumberFields.isVector(owners.get(0).object().get());
        return inVector ? owners.get(1).setter() : own;
    }

    private void tellOwners(EditTarget target) {
        for (EditTarget.Owner owner : callsSetters ? target.owners() : List.<EditTarget.Owner>of()) {
            Object object = owner.object().get();
            if (object != null) {
                TypeDescription type = types.describe(object.getClass());
                type.afterEdit()
                        .forEach(action -> faults.guard(
                                "Telling " + type.name() + " of an edit",
                                () -> action.accept(object, owner.member().getName())));
            }
        }
    }
}
