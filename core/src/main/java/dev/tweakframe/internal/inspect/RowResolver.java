package dev.tweakframe.internal.inspect;

import dev.tweakframe.inspect.Editor;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.KotlinClasses;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowOwner;
import dev.tweakframe.internal.type.ContainerView;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeDescription.Form;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.ValueControls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the control of a row from the description of its value's class. */
public final class RowResolver {
    private final TypeRegistry types;

    public RowResolver(TypeRegistry types) {
        this.types = types;
    }

    /** An editor may turn the field into one of another type, which is then resolved in turn. */
    public RowOwner.Resolution resolve(RowNode row) {
        FieldDefinition field = row.declared();
        List<RowOwner.TypeAssumption> assumptions = new ArrayList<>();
        List<Editor<?>> used = new ArrayList<>();
        while (field.kind() == FieldDefinition.Kind.VALUE) {
            Slot slot = field.slot();
            if (Types.zero(slot.type()) == null && assumptions.stream().noneMatch(each -> each.slot() == slot)) {
                assumptions.add(RowOwner.TypeAssumption.of(slot));
            }
            Editor<Object> editor = Types.cast(nextEditor(field, used));
            if (editor == null) {
                ValueControl value = ValueControls.of(slot, field.attributes());
                if (value == null && field.has(Attribute.CONTROL) && !slot.isNull()) {
                    throw new Refusal(
                            "a control of its own needs a value that presets can store: bind it as(String.class, ...)");
                }
                return new RowOwner.Resolution(
                        field, value != null ? value : containerControl(row, field), assumptions);
            }
            used.add(editor);
            FieldDefinition made = Handles.open(editor.field(field.label(), slot));
            field = made.with(field.attributes().over(made.attributes()));
        }
        return new RowOwner.Resolution(field, Group.controlFor(row, field), assumptions);
    }

    /** An editor may hand back a field of its own type, so each is asked only once. */
    private @Nullable Editor<?> nextEditor(FieldDefinition field, List<Editor<?>> used) {
        Slot slot = field.slot();
        if (field.has(Attribute.CHOICES)
                || field.has(Attribute.COMPONENTS)
                || field.has(Attribute.AS_STORED)
                || (Types.zero(slot.type()) == null && slot.isNull())) {
            return null;
        }
        return types.describe(Types.boxed(slot.valueType())).editors().stream()
                .filter(editor -> !used.contains(editor))
                .findFirst()
                .orElse(null);
    }

    private Control containerControl(RowNode row, FieldDefinition field) {
        Object value = field.slot().read();
        if (value == null) {
            return Control.Plain.NULL;
        }
        if (value instanceof Class<?> type) {
            // Reading statics runs a class's initialiser, so that is done only for the class that was asked for.
            return row.isRoot()
                    ? ObjectBranch.ofStatics(row, field, type)
                    : new Control.Opaque(
                            "Class", "(not opened)", "Inspect the class itself to see its static members.");
        }
        TypeDescription type = types.describe(value.getClass());
        ContainerView view = type.view();
        if (field.has(Attribute.AS_STORED) && type.form() == Form.OBJECT) {
            return ObjectBranch.asStored(row, field, type);
        } else if (type.addsMembers() && !field.has(Attribute.ELEMENTS)) {
            return ObjectBranch.of(row, field, type);
        } else if (view != null) {
            return elements(row, field.with(new ViewSlot(field.slot(), view, type.is(Trait.ENTITY))));
        }
        return switch (type.form()) {
            case INDEXED, COLLECTION, MAP -> elements(row, field);
            case OBJECT -> ObjectBranch.of(row, field, type);
            case OWN -> new Control.Opaque(type.name(), "(Tweakframe)", "This is a part of Tweakframe.");
            case IMMUTABLE, CLOSED ->
                new Control.Opaque(
                        type.name(),
                        "(closed)",
                        Objects.requireNonNullElse(
                                Members.of(value.getClass()).closedHint(), "It has nothing to show."));
        };
    }

    private Control elements(RowNode row, FieldDefinition field) {
        Object container = field.slot().get();
        if (container instanceof Collection && !field.has(Attribute.AS_STORED) && holdsEntities(field.slot())) {
            return new MapBranch(row, field.with(new ViewSlot(field.slot(), types.entityCollections(), false)));
        }
        Form form = TypeRegistry.formOfContainer(container.getClass()).orElseThrow();
        if (form == Form.INDEXED) {
            return new IndexedBranch(row, field, Objects.requireNonNull(IndexedAccess.of(container)));
        }
        return form == Form.MAP ? new MapBranch(row, field) : new CollectionBranch(row, field);
    }

    private boolean holdsEntities(Slot collection) {
        Class<?> elementType = Types.raw(collection.elementType());
        if (elementType == Object.class
                && collection.read() instanceof List<?> list
                && list instanceof RandomAccess
                && !list.isEmpty()) {
            elementType = ValueSlot.constant(list.get(0)).valueType();
        }
        return types.describe(elementType).is(Trait.ENTITY);
    }

    /**
     * A second row for the same value, which shows its members as they are stored. Paths that were saved before its type
     * had any support lead through these, such as {@code enemies.items[3]}. Null if the row shows them already.
     */
    public @Nullable RowNode asStored(RowNode row) {
        FieldDefinition field = row.declared();
        if (field.kind() != FieldDefinition.Kind.VALUE
                || field.has(Attribute.AS_STORED)
                || row.failure() != null
                || field.slot().isNull()) {
            return null;
        }
        Class<?> type = field.slot().read() instanceof Class<?> statics
                ? statics
                : field.slot().valueType();
        boolean shownOtherwise = types.describe(type).view() != null
                || (KotlinClasses.isKotlin(type) && row.control() instanceof ObjectBranch)
                || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .anyMatch(each -> TypeRegistry.isEngineClass(each)
                                && !each.getPackageName().equals("org.joml"));
        boolean entityCollection =
                row.control() instanceof MapBranch && field.slot().read() instanceof Collection;
        return shownOtherwise || entityCollection
                ? row.detachedCopy(field.with(Attribute.AS_STORED, true), row.index())
                        .refresh()
                : null;
    }
}
