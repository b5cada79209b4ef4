package dev.tweakframe.internal.dialog;

import dev.tweakframe.Apply;
import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.Validator;
import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.Outcome.Applied;
import dev.tweakframe.internal.dialog.Outcome.Refused;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.spec.Blueprint;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one write path. It takes edits of one dialog through change, validate, write and notify, on the thread that may
 * touch the program's data. It reads and writes only through pinned targets, and so shares nothing with the frame.
 */
final class Commit implements Apply {
    private final DialogModel dialog;
    private final Faults faults;
    private final Cause.Kind kind;

    private final List<Checked> accepted = new ArrayList<>();
    private final List<Checked> unwritten = new ArrayList<>();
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

    Commit(DialogModel dialog, Faults faults, Cause.Kind kind) {
        this.dialog = dialog;
        this.faults = faults;
        this.kind = kind;
    }

    /** Runs a field's change callback. A staged edit has that when it is made, and any other when it is committed. */
    static void announce(Edit edit, Faults faults) {
        Consumer<Change<Object>> callback =
                edit.target().pinned().definition().options().get(Option.ON_CHANGE);
        Value control = edit.control();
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

    Outcome run(List<Edit> edits) {
        if (kind == Cause.Kind.APPLY) {
            List<Checked> valid = new ArrayList<>();
            edits.forEach(edit -> validate(edit, valid::add));
            if (!refused.isEmpty()) {
                return new Outcome(List.of(), refused);
            }
            valid.forEach(this::accept);
        } else {
            // One by one, since an edit may make the next one valid: by putting back an element, or widening a limit.
            for (Edit edit : edits) {
                announce(edit, faults);
                validate(edit, this::accept);
            }
        }
        Consumer<Apply> handler = dialog.blueprint().handler();
        accepted.forEach(this::notifyField);
        if (handler != null && (kind == Cause.Kind.APPLY || !accepted.isEmpty())) {
            faults.guard("The apply handler of " + Texts.quote(dialog.title()), () -> handler.accept(this));
        }
        over = true;
        return new Outcome(applied, refused);
    }

    private void validate(Edit edit, Consumer<Checked> ifValid) {
        attempt(edit, "validation", () -> {
            if (edit.value() instanceof Edit.Unreadable unreadable) {
                throw new Refusal(unreadable.reason());
            }
            Value control = edit.control();
            Checked checked = control == null ? new Checked(edit, null, null) : check(edit, control);
            if (checked != null) {
                ifValid.accept(checked);
            }
        });
    }

    /** Null if the field has the value already. */
    private @Nullable Checked check(Edit edit, Value control) {
        if (edit.target().pinned().isReadOnly() || !control.isWritable()) {
            throw new Refusal("it is read-only");
        }
        Object before = control.read();
        Object after = control.merge(before, edit.value());
        if (control.same(before, after)) {
            applied.add(new Applied(edit, null, before, after));
            return null;
        }
        if (!edit.exempt()) {
            control.check(edit.value());
        }
        control.rehearse(edit.value());
        Checked checked = new Checked(edit, before, after);
        Validator<Object> validator =
                edit.target().pinned().definition().options().get(Option.VALIDATOR);
        String refusal = validator == null ? null : validator.refusal(checked.change());
        if (refusal != null) {
            throw new Refusal(refusal);
        }
        return checked;
    }

    private void accept(Checked checked) {
        Blueprint blueprint = dialog.blueprint();
        boolean ownValue = checked.edit.row().declared().slot() instanceof Cell;
        if (blueprint.handler() != null && !blueprint.isAuto() && !ownValue) {
            unwritten.add(checked);
            accepted.add(checked);
        } else if (write(checked)) {
            accepted.add(checked);
        }
    }

    private boolean write(Checked checked) {
        Edit edit = checked.edit;
        return attempt(edit, "setter", () -> {
            Value control = edit.control();
            if (control == null) {
                applied.add(new Applied(edit, new Edit(edit.target(), reshape(Types.cast(edit.value()))), null, null));
                return;
            }
            Object before = control.read();
            Object inverse = control.inverse(before, edit.value());
            Edit undo = new Edit(edit.target(), inverse, !isWithinLimits(control, inverse));
            control.write(edit.value());
            // Read back, because a setter may round or clamp.
            applied.add(new Applied(edit, undo, before, control.read()));
        });
    }

    private static Reshape reshape(Reshape reshape) {
        try {
            return reshape.perform();
        } catch (UnsupportedOperationException e) {
            throw new Refusal("cannot " + reshape.describe() + ": the collection does not allow it");
        } catch (IllegalStateException | IllegalArgumentException | ClassCastException e) {
            throw new Refusal(
                    "cannot " + reshape.describe() + ": " + Refusal.from(e).reason());
        }
    }

    private static boolean isWithinLimits(Value control, @Nullable Object value) {
        try {
            control.check(value);
            return true;
        } catch (Refusal outside) {
            return false;
        }
    }

    private void notifyField(Checked checked) {
        Consumer<Change<Object>> callback =
                checked.edit.target().pinned().definition().options().get(Option.ON_APPLY);
        if (callback != null && checked.edit.control() != null) {
            guard(faults, checked.edit, "apply callback", () -> callback.accept(checked.change()));
        }
    }

    private boolean attempt(Edit edit, String stage, Runnable work) {
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            refused.add(new Refused(edit, refusal.reason()));
        } catch (Throwable fault) {
            faults.report(source(edit, stage), fault);
            refused.add(new Refused(edit, Failures.describe(fault)));
        }
        return false;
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
        Value control = edit.control();
        String label = edit.row().label();
        if (control == null) {
            Object container = edit.target().pinned().definition().slot().get();
            return new Change<>(label, container, container);
        }
        return new Change<>(label, Types.cast(control.publish(before)), Types.cast(control.publish(after)));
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
        List<Checked> due = List.copyOf(unwritten);
        unwritten.clear();
        due.forEach(this::write);
    }
}
