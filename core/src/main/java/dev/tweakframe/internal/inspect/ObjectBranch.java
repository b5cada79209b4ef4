package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.SampledSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeDescription;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of an object, or the static ones of a class. */
public final class ObjectBranch extends Group implements Container {
    private final SampledSlot held;

    private ObjectBranch(RowNode node, SampledSlot held, Supplier<List<FieldDefinition>> fields) {
        super(node, fields);
        this.held = held;
    }

    static ObjectBranch of(RowNode row, FieldDefinition field, TypeDescription type) {
        SampledSlot held = new SampledSlot(field.slot());
        ClassRows classRows = ClassRows.of(held.valueType());
        return new ObjectBranch(row, held, () -> classRows.instanceFields(held, type));
    }

    static ObjectBranch asStored(RowNode row, FieldDefinition field, TypeDescription type) {
        SampledSlot held = new SampledSlot(field.slot());
        ClassRows classRows = ClassRows.asStored(held.valueType());
        return new ObjectBranch(row, held, () -> classRows.storedFields(held, type));
    }

    static ObjectBranch ofStatics(RowNode row, FieldDefinition field, Class<?> type) {
        ClassRows classRows = field.has(Attribute.AS_STORED) ? ClassRows.asStored(type) : ClassRows.of(type);
        return new ObjectBranch(row, new SampledSlot(field.slot()), classRows::staticFields);
    }

    @Override
    public @Nullable Object held() {
        return held.read();
    }

    @Override
    public Slot source() {
        return held.source();
    }

    @Override
    public void sample() {
        held.hold(held.source().read());
    }

    @Override
    public void forget() {
        held.hold(null);
    }

    /** The row of a member that is shown. Unlike {@link #find}, it allocates nothing when there is none. */
    public @Nullable RowNode findListed(String segment) {
        return super.find(segment);
    }

    /** Also finds the companion that lists a selector's options, since those can be opened and edited. */
    @Override
    public @Nullable RowNode find(String segment) {
        RowNode found = super.find(segment);
        RowNode selector = found == null && segment.matches(".+(_v|V)alues")
                ? super.find(segment.replaceFirst("(_v|V)alues$", ""))
                : null;
        if (selector != null
                && selector.declared().attributes().get(Attribute.CHOICES) instanceof MemberSlot options
                && options.position().equals(segment)) {
            return node.child(
                    FieldDefinition.value(
                            segment, segment, options, Attributes.NONE.with(Attribute.OF_A_SELECTOR, true)),
                    0);
        }
        return found;
    }
}
