package dev.tweakframe.internal.dialog;

import dev.tweakframe.Apply;
import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.WriteBatch;
import dev.tweakframe.internal.dialog.EditOutcome.Applied;
import dev.tweakframe.internal.dialog.EditOutcome.Refused;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one write path. It takes the edits of one dialog through their change callbacks, validation, writing and apply
 * callbacks, on the thread that may touch the program's data. It reads and writes only through pinned targets, and so
 * shares nothing with the frame.
 */
final class EditTransaction implements Apply {
    /** A valid edit that changes something. {@code change} makes what its callbacks are told. */
    private record Checked(Edit edit, Supplier<Change<Object>> change) {}

    private final DialogModel dialog;
    private final Faults faults;
    private final EditCause.Kind kind;
    private final MemberWriter writer;

    private final List<Checked> accepted = new ArrayList<>();
    private final List<List<Checked>> waitingForHandler = new ArrayList<>();
    private final List<Applied> applied = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private boolean finished;

    EditTransaction(DialogModel dialog, Faults faults, TypeRegistry types, EditCause.Kind kind) {
        this.dialog = dialog;
        this.faults = faults;
        this.kind = kind;
        writer = new MemberWriter(types, faults, kind, dialog.definition().callsSetters());
    }

    /** Runs a field's change callback. For a staged edit that is when it is made, and for any other when it is committed. */
    static void runChangeCallback(Edit edit, Faults faults) {
        Consumer<Change<Object>> callback = edit.target().attribute(Attribute.ON_CHANGE);
        if (callback != null && edit instanceof Edit.SetValue set) {
            guard(faults, edit, "change callback", () -> {
                Object before = set.control().read();
                Object after = set.control().merge(before, set.value());
                if (!set.control().same(before, after)) {
                    callback.accept(changeOf(set, before, after));
                }
            });
        }
    }

    EditOutcome run(List<Edit> edits) {
        if (kind == EditCause.Kind.APPLY) {
            List<List<Checked>> valid =
                    batches(edits).stream().map(this::validate).toList();
            if (!refused.isEmpty()) {
                return new EditOutcome(List.of(), refused);
            }
            valid.forEach(this::accept);
        } else {
            // One by one, since an edit may make the next one valid: by putting back an element, or widening a limit.
            for (List<Edit> batch : batches(edits)) {
                batch.forEach(edit -> runChangeCallback(edit, faults));
                accept(validate(batch));
            }
        }
        Consumer<Apply> handler = dialog.definition().handler();
        accepted.forEach(this::runApplyCallback);
        if (handler != null && (kind == EditCause.Kind.APPLY || !accepted.isEmpty())) {
            faults.guard("The apply handler of " + Texts.quote(dialog.title()), () -> handler.accept(this));
        }
        finished = true;
        return new EditOutcome(applied, refused);
    }

    /** Each edit is a batch of its own, except that those of one record go together, to make a single copy of it. */
    private static List<List<Edit>> batches(List<Edit> edits) {
        List<List<Edit>> batches = new ArrayList<>();
        Map<String, List<Edit>> byRecord = new HashMap<>();
        for (Edit edit : edits) {
            List<Edit> fresh = new ArrayList<>();
            String record = edit instanceof Edit.SetValue ? edit.target().recordPath() : null;
            List<Edit> batch = record == null ? fresh : byRecord.computeIfAbsent(record, path -> fresh);
            if (batch.isEmpty()) {
                batches.add(batch);
            }
            batch.add(edit);
        }
        return batches;
    }

    /** The edits of a batch that are valid and change something. */
    private List<Checked> validate(List<Edit> batch) {
        List<Checked> changing = new ArrayList<>();
        batch.forEach(
                edit -> attempt(List.of(edit), "validation", () -> check(edit).ifPresent(changing::add)));
        if (!attempt(editsOf(changing), "validation", () -> writesOf(changing).check())) {
            return List.of();
        }
        if (!kind.putsBack()) {
            changing.removeIf(checked -> !attempt(List.of(checked.edit), "validation", () -> askValidator(checked)));
        }
        return changing;
    }

    /** Empty if the field has the value already. Throws a {@link Refusal} if the edit is not valid. */
    private Optional<Checked> check(Edit edit) {
        if (edit instanceof Edit.Unreadable unreadable) {
            throw new Refusal(unreadable.reason());
        }
        if (!(edit instanceof Edit.SetValue set)) {
            Slot changed = edit.target().pinned().definition().slot();
            return Optional.of(
                    new Checked(edit, () -> new Change<>(edit.row().declared().label(), changed.get(), changed.get())));
        }
        ValueControl control = set.control();
        if (set.target().pinned().isReadOnly() || !control.isWritable()) {
            throw new Refusal("it is read-only");
        }
        Object before = control.read();
        Object after = control.merge(before, set.value());
        if (control.same(before, after)) {
            applied.add(new Applied(set, changeSince(set, before)));
            return Optional.empty();
        }
        checkLimits(set);
        return Optional.of(new Checked(set, () -> changeOf(set, before, after)));
    }

    private static void checkLimits(Edit.SetValue edit) {
        if (!edit.ignoresLimits()) {
            edit.control().check(edit.value());
        }
    }

    private static void askValidator(Checked checked) {
        Validator<Object> validator = checked.edit.target().attribute(Attribute.VALIDATOR);
        String refusal = validator != null && checked.edit instanceof Edit.SetValue
                ? validator.refusal(checked.change.get())
                : null;
        if (refusal != null) {
            throw new Refusal(refusal);
        }
    }

    /** Writes a valid batch now, unless the apply handler is to decide whether the program's data is written. */
    private void accept(List<Checked> batch) {
        if (batch.isEmpty()) {
            return;
        }
        DialogDefinition definition = dialog.definition();
        boolean ownValue = batch.get(0).edit.row().declared().slot() instanceof ValueSlot;
        if (definition.handler() != null && !definition.isAuto() && !ownValue) {
            waitingForHandler.add(batch);
            accepted.addAll(batch);
        } else if (write(batch)) {
            accepted.addAll(batch);
        }
    }

    private boolean write(List<Checked> batch) {
        String stage = batch.get(0).edit instanceof Edit.Restructure ? "change" : "setter";
        return attempt(editsOf(batch), stage, () -> {
            if (batch.get(0).edit instanceof Edit.Restructure edit) {
                Edit.Restructure reverse = new Edit.Restructure(edit.target(), writer.restructure(edit));
                applied.add(new Applied(edit, new AppliedChange.OfStructure(edit, reverse)));
            } else {
                writeValues(valueEditsOf(batch));
            }
        });
    }

    private void writeValues(List<Edit.SetValue> edits) {
        // The limits are checked again, since an earlier edit of the same Apply may have moved a limit.
        edits.forEach(EditTransaction::checkLimits);
        List<@Nullable Object> before =
                edits.stream().map(edit -> edit.control().read()).toList();
        writer.write(edits);
        for (int i = 0; i < edits.size(); i++) {
            applied.add(new Applied(edits.get(i), changeSince(edits.get(i), before.get(i))));
        }
    }

    /** It reads the field again, because a setter may have rounded or clamped the value, or changed other components. */
    private static ValueChange changeSince(Edit.SetValue edit, @Nullable Object wholeBefore) {
        ValueControl control = edit.control();
        Object wholeAfter = control.read();
        Object changed = control.withChangedParts(edit.value(), wholeBefore, wholeAfter);
        Object before = control.onlyPartsOf(changed, wholeBefore);
        return new ValueChange(
                edit.target(), before, control.onlyPartsOf(changed, wholeAfter), wholeAfter, !control.allows(before));
    }

    private static WriteBatch writesOf(List<Checked> batch) {
        return MemberWriter.writesOf(valueEditsOf(batch));
    }

    private static List<Edit> editsOf(List<Checked> batch) {
        return batch.stream().map(Checked::edit).toList();
    }

    private static List<Edit.SetValue> valueEditsOf(List<Checked> batch) {
        return editsOf(batch).stream()
                .filter(Edit.SetValue.class::isInstance)
                .map(Edit.SetValue.class::cast)
                .toList();
    }

    private void runApplyCallback(Checked checked) {
        Consumer<Change<Object>> callback = checked.edit.target().attribute(Attribute.ON_APPLY);
        if (callback != null && checked.edit instanceof Edit.SetValue) {
            guard(faults, checked.edit, "apply callback", () -> callback.accept(checked.change.get()));
        }
    }

    /** Runs a stage of some edits, and refuses them all if it throws. Returns whether it went through. */
    private boolean attempt(List<Edit> edits, String stage, Runnable work) {
        try {
            work.run();
            return true;
        } catch (Throwable fault) {
            if (!(fault instanceof Refusal)) {
                faults.report(faultSource(edits.get(0), stage), fault);
            }
            edits.forEach(edit -> refused.add(new Refused(edit, Failures.describe(fault))));
            return false;
        }
    }

    private static void guard(Faults faults, Edit edit, String stage, Runnable callback) {
        try {
            callback.run();
        } catch (Refusal refusal) {
            // The value cannot be converted for the callback. Validation finds that too, and tells the user.
            return;
        } catch (Throwable fault) {
            faults.report(faultSource(edit, stage), fault);
        }
    }

    private static String faultSource(Edit edit, String stage) {
        return "The " + stage + " of " + Texts.quote(edit.row().label());
    }

    private static Change<Object> changeOf(Edit.SetValue edit, @Nullable Object before, @Nullable Object after) {
        ValueControl control = edit.control();
        return new Change<>(
                edit.row().declared().label(),
                Types.cast(control.toProgramValue(before)),
                Types.cast(control.toProgramValue(after)));
    }

    @Override
    public Dialog dialog() {
        return dialog;
    }

    @Override
    public List<Change<?>> changes() {
        return accepted.stream().<Change<?>>map(checked -> checked.change.get()).toList();
    }

    @Override
    public void change() {
        if (finished) {
            throw new IllegalStateException(
                    "Call change() inside the apply handler: once it returns, the edits are dropped");
        }
        List<List<Checked>> due = List.copyOf(waitingForHandler);
        waitingForHandler.clear();
        due.forEach(this::write);
    }
}
