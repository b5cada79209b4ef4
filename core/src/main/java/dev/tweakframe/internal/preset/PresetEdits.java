package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.TextControl;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.ValueControls;
import dev.tweakframe.internal.value.VectorControl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the values of a preset into edits, by finding the field of each path. Use one for a single round of edits. */
final class PresetEdits {
    private static final int MAX_PATH_SEGMENTS = 256;

    /** Says that a path leads to no field. {@code mayAppear} is whether the game can be expected to get there yet. */
    static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient RowNode reached;
        final String segment;
        final boolean mayAppear;

        Missing(RowNode reached, String segment, boolean mayAppear) {
            super("unknown path", null, false, false);
            this.reached = reached;
            this.segment = segment;
            this.mayAppear = mayAppear;
        }
    }

    private final Map<DialogModel, PathResolver> resolvers = new HashMap<>();

    /** Throws a {@link Missing}, or a {@link Refusal} if the field cannot take the value. */
    Edit.SetValue editFor(DialogModel dialog, String path, @Nullable Object value) {
        List<String> segments = PathSyntax.split(path);
        if (segments.size() > MAX_PATH_SEGMENTS) {
            throw new Refusal("its path has more than " + MAX_PATH_SEGMENTS + " segments");
        }
        if (!PathSyntax.isLasting(path)) {
            throw new Refusal("unknown path");
        }
        PathResolver resolver = resolvers.computeIfAbsent(dialog, unused -> new PathResolver(dialog.root()));
        int last = segments.size() - 1;
        RowNode above = last < 0 ? null : resolver.find(segments.subList(0, last));
        if (above != null
                && above.control() instanceof VectorControl vector
                && vector.partSegments().contains(segments.get(last))) {
            int part = vector.partSegments().indexOf(segments.get(last));
            // One component of a quaternion is no rotation by itself, and so cannot be checked.
            return new Edit.SetValue(
                    targetOf(above),
                    vector.editOf(part, vector.parts().get(part).accept(value)),
                    !vector.hasIndependentParts());
        }
        RowNode row = resolver.find(segments);
        if (row == null) {
            throw new Missing(resolver.reached(), resolver.missing(), mayGetMembers(resolver.reached()));
        }
        if (Objects.requireNonNullElse(row.enclosing(), row).declared().has(Attribute.OF_A_SELECTOR)) {
            throw new Refusal("unknown path");
        }
        if (row.control() == Control.Plain.NULL && value instanceof List) {
            throw new Missing(row, "", true); // A vector that has not been made yet.
        }
        EditTarget target = targetOf(StoredPaths.rowShownFor(row));
        return new Edit.SetValue(target, accept(target, value));
    }

    /** A null, a container, and a member that is declared as a supertype may all hold something else later. */
    private static boolean mayGetMembers(RowNode row) {
        if (row.declared().kind() != FieldDefinition.Kind.VALUE
                || row.failure() != null
                || row.control() instanceof ValueControl) {
            return false;
        }
        Slot slot = row.definition().slot();
        return row.control() == Control.Plain.NULL
                || row.control() instanceof ElementsBranch
                || (!row.isRoot() && slot.isWritable() && slot.type() != slot.valueType());
    }

    private static EditTarget targetOf(RowNode row) {
        if (row.failure() != null || !(row.control() instanceof ValueControl)) {
            throw new Refusal(
                    row.failure() != null ? row.failure() : "wrong type: it is not a value that can be edited");
        }
        if (!row.isEnabled() || !RowPaths.chain(row).stream().allMatch(RowNode::passesCondition)) {
            throw new Refusal(row.isEnabled() ? PresetLoad.HIDDEN : PresetLoad.DISABLED);
        }
        // An address is another in each run, while a number such as an OpenGL name may well be the same.
        if (row.isLockedHandle()
                && row.declared().slot().type() == long.class
                && row.declared().slot().readLong() > Integer.MAX_VALUE) {
            throw new Refusal("it seems to be a native handle");
        }
        return EditTarget.of(row);
    }

    /** A Kotlin {@code UInt} or {@code Duration} may have been saved as the number that its field stores. */
    private static @Nullable Object accept(EditTarget target, @Nullable Object value) {
        ValueControl control = target.control();
        if (value instanceof Number number
                && target.attribute(Attribute.MEMBER) != null
                && control.slot() instanceof ConvertedSlot converted
                && converted.source().type().isPrimitive()
                && (control instanceof TextControl || number.doubleValue() < 0)) {
            return converted.converted(Objects.requireNonNull(ValueControls.of(converted.source(), Attributes.NONE))
                    .accept(number));
        }
        return control.accept(value);
    }
}
