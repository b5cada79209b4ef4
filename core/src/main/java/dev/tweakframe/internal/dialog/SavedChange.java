package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ValueChange} as plain data, which keeps none of the program's objects alive. It finds its field again by path.
 *
 * @param partSegments what each component of a vector adds to the path; empty for any other value
 * @param secret whether the value must stay out of presets and the clipboard
 * @param holder the object whose value was changed; null if any object at the path will do
 */
public record SavedChange(
        Address address,
        String dialogTitle,
        String caption,
        Value before,
        Value after,
        List<String> partSegments,
        boolean secret,
        @Nullable WeakReference<Object> holder)
        implements AppliedChange {

    /** A value as a preset stores it, with null for the components that were not edited, and as the user reads it. */
    public record Value(@Nullable Object stored, String text) {
        private static final int MAX_TEXT_LENGTH = 200;

        static Value of(ValueControl control, @Nullable Object edited, @Nullable Object whole) {
            Object stored = control.toPresetValue(control instanceof VectorControl ? edited : whole);
            return new Value(stored, Texts.cut(control.format(whole), MAX_TEXT_LENGTH));
        }

        /** One component of a vector. */
        public @Nullable Object part(int index) {
            return stored instanceof List<?> parts ? parts.get(index) : null;
        }
    }

    /** The indexes of the edited components, if those are only some of a vector's; else none. */
    public List<Integer> editedParts() {
        if (partSegments.isEmpty()
                || !(after.stored instanceof List<?> parts)
                || parts.stream().allMatch(Objects::nonNull)) {
            return List.of();
        }
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i) != null)
                .boxed()
                .toList();
    }

    /** This change, for whichever object its path leads to. */
    public SavedChange forAnyHolder() {
        return new SavedChange(address, dialogTitle, caption, before, after, partSegments, secret, null);
    }

    public boolean wasMadeTo(EditTarget target) {
        return holder != null && holder.get() == target.place().outermostHolder();
    }

    /** Whether another change is of the same field of the same object. */
    public boolean describes(AppliedChange other) {
        if (other instanceof ValueChange live) {
            return wasMadeTo(live.target()) && Address.of(live.row()).equals(address);
        }
        return other instanceof SavedChange saved
                && saved.address.equals(address)
                && holder != null
                && saved.holder != null
                && saved.holder.get() == holder.get();
    }

    /** What a preset holds for it. A vector of which only some components were edited has a path for each of those. */
    public Map<Address, @Nullable Object> presetValues() {
        Map<Address, @Nullable Object> values = new LinkedHashMap<>();
        if (editedParts().isEmpty()) {
            values.put(address, after.stored);
        }
        for (int part : editedParts()) {
            values.put(
                    new Address(address.dialog(), PathSyntax.join(address.path(), partSegments.get(part))),
                    after.part(part));
        }
        return values;
    }

    /** The change with a target again. Throws a {@link Refusal} if that holds another kind of value by now. */
    public ValueChange at(EditTarget target) {
        ValueControl control = target.control();
        Object edit = control.accept(after.stored);
        return new ValueChange(target, control.accept(before.stored), edit, control.merge(control.read(), edit), true);
    }

    /** The field that the path leads to now, if it leads to one. */
    public Optional<EditTarget> findTarget(Dialogs dialogs) {
        DialogModel dialog = dialogs.reach(address.dialog());
        RowNode row = dialog == null ? null : new PathResolver(dialog.root()).find(address.path());
        return row != null && row.failure() == null && row.control() instanceof ValueControl
                ? Optional.of(EditTarget.of(row))
                : Optional.empty();
    }

    /** The change with a target in the object that it was made to, wherever that is now. Null if it cannot be reached. */
    public @Nullable ValueChange atHolder(Dialogs dialogs) {
        DialogModel dialog = dialogs.reach(address.dialog());
        Object object = holder == null ? null : holder.get();
        if (dialog == null || object == null) {
            return null;
        }
        List<String> segments = PathSyntax.split(address.path());
        RowNode top =
                dialog.root().child(FieldDefinition.value("", "", ValueSlot.constant(object), Attributes.NONE), 0);
        RowNode row = new PathResolver(top).find(segments.get(segments.size() - 1));
        return row != null && row.control() instanceof ValueControl ? at(EditTarget.of(row)) : null;
    }

    @Override
    public Edit undo(Dialogs dialogs) {
        return resolve(dialogs).undo(dialogs);
    }

    @Override
    public Edit redo(Dialogs dialogs) {
        return resolve(dialogs).redo(dialogs);
    }

    private ValueChange resolve(Dialogs dialogs) {
        return at(findTarget(dialogs)
                .filter(target -> holder == null || wasMadeTo(target))
                .orElseThrow(() -> new Refusal(caption + ": what it edited is not there now")));
    }

    @Override
    public String describe() {
        return dialogTitle + " › " + caption + ": " + Texts.cut(before.text, 30) + " to " + Texts.cut(after.text, 30);
    }
}
