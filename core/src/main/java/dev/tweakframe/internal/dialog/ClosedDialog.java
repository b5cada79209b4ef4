package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.ChildSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.WeakSlot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.spec.FieldDefinition;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to open a dialog again, held so that its objects can be collected.
 *
 * <p>The objects that its fields are bound to are held weakly. A callback, a getter or an executor may refer to anything, so
 * a dialog that has one is held softly as a whole: it stays until the JVM needs the memory.
 */
public final class ClosedDialog {
    private final String key;
    private final String title;
    private final boolean byUser;
    private final boolean continuesEarlierObject;
    private final Supplier<@Nullable DialogDefinition> definition;
    private final List<WeakReference<Object>> objects = new ArrayList<>();
    private boolean hasProgramCode;

    ClosedDialog(DialogModel dialog) {
        key = dialog.key();
        title = dialog.title();
        byUser = dialog.isCloseRequested();
        continuesEarlierObject = dialog.continuesEarlierObject();
        DialogDefinition original = dialog.definition();
        hasProgramCode = original.handler() != null || original.executor() != null;
        DialogDefinition weak = original.showing(weakened(dialog.root().declared()), original.title());
        definition = hasProgramCode ? new SoftReference<>(weak)::get : () -> weak;
    }

    private FieldDefinition weakened(FieldDefinition field) {
        if (field.has(Attribute.LAZY)) {
            return field; // It holds none of the program's objects.
        }
        hasProgramCode |= field.attributes().hasProgramCode();
        List<FieldDefinition> children =
                field.children().stream().map(this::weakened).toList();
        return new FieldDefinition(
                field.kind(), field.label(), field.segment(), weakened(field.slot()), children, field.attributes());
    }

    private Slot weakened(Slot slot) {
        Object object = slot instanceof ValueSlot || slot instanceof WeakSlot ? slot.read() : null;
        if (slot instanceof ChildSlot child) {
            return child.under(weakened(child.parent()));
        } else if (object != null && !slot.isWritable()) {
            objects.add(new WeakReference<>(object));
            return new WeakSlot(object);
        }
        hasProgramCode |= slot.callsProgram();
        return slot;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    boolean wasClosedByUser() {
        return byUser;
    }

    boolean continuesEarlierObject() {
        return continuesEarlierObject;
    }

    /** Null once one of its objects has been collected. It allocates nothing. */
    @Nullable
    DialogDefinition definition() {
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i).refersTo(null)) {
                return null;
            }
        }
        return definition.get();
    }
}
