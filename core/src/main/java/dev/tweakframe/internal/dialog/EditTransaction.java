package dev.tweakframe.internal.dialog;

import dev.tweakframe.Apply;
import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.WriteBatch;
import dev.tweakframe.internal.dialog.EditOutcome.Applied;
import dev.tweakframe.internal.dialog.EditOutcome.Refused;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one write path. It takes edits of one dialog through change, validate, write and notify, on the thread that may
 * touch the program's data. It reads and writes only through pinned targets, and so shares nothing with the frame.
 */
final class EditTransaction implements Apply {
    private final DialogModel dialog;
    private final Faults faults;
    private final EditCause.Kind kind;

    private final List<Checked> accepted = new ArrayList<>();
    private final List<List<Checked>> unwritten = new ArrayList<>();
    private final List<Applied> applied = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private boolean over;

    /** A valid edit that changes something. */
    private record Checked(
            Edit edit, @Nullable Object before, @Nullable Object after) {
        Change<Object> change() {
            return changeOf(edit, before, after);
        }
    }

    EditTransaction(DialogModel dialog, Faults faults, EditCause.Kind kind) {
        this.dialog = dialog;
        this.faults = faults;
        this.kind = kind;
    }

    /** Runs a field's change callback. A staged edit has that when it is made, and any other when it is committed. */
    static void runChangeCallback(Edit edit, Faults faults) {
        Consumer<Change<Object>> callback = edit.option(Attribute.ON_CHANGE);
        ValueControl control = edit.control();
        if (callback != null && control != null && !(edit.value() instanceof Edit.Unreadable)) {
            guard(faults, edit, "change callback", () -> {
                Object before = control.read();
                Object after = control.merge(before, edit.value());
                if (!control.same(before, after)) {
                    callback.accept(changeOf(edit, before, after));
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
        accepted.forEach(this::notifyField);
        if (handler != null && (kind == EditCause.Kind.APPLY || !accepted.isEmpty())) {
            faults.guard("The apply handler of " + Texts.quote(dialog.title()), () -> handler.accept(this));
        }
        over = true;
        return new EditOutcome(applied, refused);
    }

    /** Each edit on its own, except that those of one record go together. */
    private static List<List<Edit>> batches(List<Edit> edits) {
        List<List<Edit>> batches = new ArrayList<>();
        Map<String, List<Edit>> byRecord = new HashMap<>();
        for (Edit edit : edits) {
            List<Edit> fresh = new ArrayList<>();
            String record = edit.control() == null ? null : edit.target().recordPath();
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
        batch.forEach(edit -> attempt(List.of(edit), "validation", () -> check(edit, changing)));
        if (!attempt(editsOf(changing), "validation", () -> plan(changing).check())) {
            return List.of();
        }
        // What was there before may well be something that a user could not enter, such as a blank name.
        if (kind != EditCause.Kind.REPLAY && kind != EditCause.Kind.RESET) {
            changing.removeIf(checked -> !attempt(List.of(checked.edit), "validation", () -> askValidator(checked)));
        }
        return changing;
    }

    private void check(Edit edit, List<Checked> changing) {
        if (edit.value() instanceof Edit.Unreadable unreadable) {
            throw new Refusal(unreadable.reason());
        }
        ValueControl control = edit.control();
        if (control == null) {
            changing.add(new Checked(edit, null, null));
            return;
        }
        if (edit.target().pinned().isReadOnly() || !control.isWritable()) {
            throw new Refusal("it is read-only");
        }
        Object before = control.read();
        Object after = control.merge(before, edit.value());
        if (control.same(before, after)) {
            applied.add(new Applied(edit, null, before, after));
            return;
        }
        if (!edit.ignoresLimits()) {
            control.check(edit.value());
        }
        changing.add(new Checked(edit, before, after));
    }

    private static void askValidator(Checked checked) {
        Validator<Object> validator = checked.edit.option(Attribute.VALIDATOR);
        String refusal =
                validator == null || checked.edit.control() == null ? null : validator.refusal(checked.change());
        if (refusal != null) {
            throw new Refusal(refusal);
        }
    }

    private void accept(List<Checked> batch) {
        if (batch.isEmpty()) {
            return;
        }
        DialogDefinition definition = dialog.definition();
        boolean ownValue = batch.get(0).edit.row().declared().slot() instanceof ValueSlot;
        if (definition.handler() != null && !definition.isAuto() && !ownValue) {
            unwritten.add(batch);
            accepted.addAll(batch);
        } else if (write(batch)) {
            accepted.addAll(batch);
        }
    }

    private boolean write(List<Checked> batch) {
        return attempt(editsOf(batch), "setter", () -> {
            Edit first = batch.get(0).edit;
            if (first.value() instanceof CollectionChange change) {
                applied.add(new Applied(first, new Edit(first.target(), change(change)), null, null));
                return;
            }
            List<Supplier<Applied>> results =
                    batch.stream().map(checked -> readBack(checked.edit)).toList();
            plan(batch).perform();
            results.forEach(result -> applied.add(result.get()));
        });
    }

    /** Notes how to take an edit back. The new value is read once it is written, because a setter may round or clamp. */
    private static Supplier<Applied> readBack(Edit edit) {
        ValueControl control = Objects.requireNonNull(edit.control());
        if (!edit.ignoresLimits()) {
            // Again, for an earlier edit of the same Apply may have moved a limit.
            control.check(edit.value());
        }
        Object before = control.read();
        Object inverse = control.inverse(before, edit.value());
        Edit undo = new Edit(edit.target(), inverse, !isWithinLimits(control, inverse));
        return () -> new Applied(edit, undo, before, control.read());
    }

    private static WriteBatch plan(List<Checked> batch) {
        WriteBatch writes = new WriteBatch();
        for (Edit edit : editsOf(batch)) {
            ValueControl control = edit.control();
            if (control != null) {
                control.plan(edit.value(), writes);
            }
        }
        return writes;
    }

    private static List<Edit> editsOf(List<Checked> batch) {
        return batch.stream().map(Checked::edit).toList();
    }

    private static CollectionChange change(CollectionChange change) {
        try {
            return change.perform();
        } catch (UnsupportedOperationException e) {
            throw new Refusal("cannot " + change.describe() + ": the collection does not allow it");
        } catch (IllegalStateException | IllegalArgumentException | ClassCastException e) {
            throw new Refusal(
                    "cannot " + change.describe() + ": " + Refusal.from(e).reason());
        }
    }

    private static boolean isWithinLimits(ValueControl control, @Nullable Object value) {
        try {
            control.check(value);
            return true;
        } catch (Refusal outside) {
            return false;
        }
    }

    private void notifyField(Checked checked) {
        Consumer<Change<Object>> callback = checked.edit.option(Attribute.ON_APPLY);
        if (callback != null && checked.edit.control() != null) {
            guard(faults, checked.edit, "apply callback", () -> callback.accept(checked.change()));
        }
    }

    private boolean attempt(List<Edit> edits, String stage, Runnable work) {
        try {
            work.run();
            return true;
        } catch (Throwable fault) {
            if (!(fault instanceof Refusal)) {
                faults.report(source(edits.get(0), stage), fault);
            }
            edits.forEach(edit -> refused.add(new Refused(edit, Failures.describe(fault))));
            return false;
        }
    }

    private static void guard(Faults faults, Edit edit, String stage, Runnable callback) {
        try {
            callback.run();
        } catch (Refusal refusal) {
            // The value cannot even be built, which validation tells the user.
            return;
        } catch (Throwable fault) {
            faults.report(source(edit, stage), fault);
        }
    }

    private static String source(Edit edit, String stage) {
        return "The " + stage + " of " + Texts.quote(edit.row().label());
    }

    private static Change<Object> changeOf(Edit edit, @Nullable Object before, @Nullable Object after) {
        ValueControl control = edit.control();
        String label = edit.row().label();
        if (control == null) {
            Object container = edit.target().pinned().definition().slot().get();
            return new Change<>(label, container, container);
        }
        return new Change<>(
                label, Types.cast(control.toProgramValue(before)), Types.cast(control.toProgramValue(after)));
    }

    @Override
    public Dialog dialog() {
        return dialog;
    }

    @Override
    public List<Change<?>> changes() {
        return accepted.stream().<Change<?>>map(Checked::change).toList();
    }

    @Override
    public void change() {
        if (over) {
            throw new IllegalStateException(
                    "Call change() inside the apply handler: once it returns, the edits are dropped");
        }
        List<List<Checked>> due = List.copyOf(unwritten);
        unwritten.clear();
        due.forEach(this::write);
    }
}
