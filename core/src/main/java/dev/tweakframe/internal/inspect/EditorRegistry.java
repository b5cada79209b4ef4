package dev.tweakframe.internal.inspect;

import dev.tweakframe.inspect.Editor;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowOwner;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.NumberType;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.ValueControls;
import dev.tweakframe.spec.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides what a field is, by asking the editors in turn. Looking into an object by reflection is the last resort. */
public final class EditorRegistry implements Editors {
    /** An editor and the types that it is for. */
    record Entry(Predicate<Class<?>> handles, Editor<?> editor) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    public EditorRegistry() {
        entries.addAll(JomlEditors.all());
        entries.addAll(JdkEditors.all());
    }

    @Override
    public <T> Editors register(Class<T> type, Editor<T> editor) {
        entries.add(0, new Entry(Types.boxed(type)::isAssignableFrom, Objects.requireNonNull(editor, "editor")));
        return this;
    }

    @Override
    public Editors vector(Class<?> type, String... members) {
        requireNumbers(type, members, 1, 16);
        return register(type, (label, value) -> Fields.field(label, value).components(members));
    }

    @Override
    public Editors color(Class<?> type, String... members) {
        requireNumbers(type, members, 3, 4);
        return register(
                type,
                (label, value) -> Fields.field(label, value).components(members).color());
    }

    private static void requireNumbers(Class<?> type, String[] members, int fewest, int most) {
        if (members.length < fewest || members.length > most) {
            throw new IllegalArgumentException(
                    type.getSimpleName() + ": name " + fewest + " to " + most + " members, not " + members.length);
        }
        for (String member : members) {
            if (NumberType.of(Members.of(type).require(member).getType()) == null) {
                throw new IllegalArgumentException(type.getSimpleName() + "." + member + " is not a number");
            }
        }
    }

    public RowOwner.Resolution resolve(RowNode node) {
        FieldDefinition field = node.declared();
        List<RowOwner.TypeAssumption> premises = new ArrayList<>();
        List<Entry> unused = new ArrayList<>(entries);
        while (field.kind() == FieldDefinition.Kind.VALUE) {
            Slot slot = field.slot();
            if (Types.zero(slot.type()) == null
                    && premises.stream().noneMatch(assumption -> assumption.slot() == slot)) {
                premises.add(RowOwner.TypeAssumption.of(slot));
            }
            Entry entry = editorFor(field, unused);
            if (entry == null) {
                return new RowOwner.Resolution(field, controlFor(node, field), premises);
            }
            // An editor may hand back a field of its own type, which must not come round to it again.
            unused.remove(entry);
            Editor<Object> editor = Types.cast(entry.editor);
            FieldDefinition made = Handles.open(editor.field(field.label(), slot));
            field = made.with(field.attributes().over(made.attributes()));
        }
        return new RowOwner.Resolution(field, Group.controlFor(node, field), premises);
    }

    private static @Nullable Entry editorFor(FieldDefinition field, List<Entry> candidates) {
        if (field.has(Attribute.CHOICES) || field.has(Attribute.COMPONENTS)) {
            return null;
        }
        Slot slot = field.slot();
        if (Types.zero(slot.type()) == null && slot.isNull()) {
            return null;
        }
        Class<?> type = Types.boxed(slot.valueType());
        return candidates.stream()
                .filter(entry -> entry.handles.test(type))
                .findFirst()
                .orElse(null);
    }

    private static Control controlFor(RowNode node, FieldDefinition field) {
        ValueControl value = ValueControls.of(field.slot(), field.attributes());
        return value != null ? value : ContainerControls.controlFor(node, field);
    }
}
