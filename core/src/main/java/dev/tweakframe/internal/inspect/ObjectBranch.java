package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.HeldSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.Node;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of an object, or the static ones of a class. */
public final class ObjectBranch extends Group implements Container {
    private final HeldSlot held;

    private ObjectBranch(Node node, HeldSlot held, Supplier<List<Definition>> fields) {
        super(node, fields);
        this.held = held;
    }

    static ObjectBranch of(Node node, Definition field) {
        HeldSlot held = new HeldSlot(field.slot());
        ClassPlan plan = ClassPlan.of(held.valueType());
        return new ObjectBranch(node, held, () -> plan.instanceFields(held));
    }

    static ObjectBranch ofStatics(Node node, Definition field, Class<?> type) {
        ClassPlan plan = ClassPlan.of(type);
        return new ObjectBranch(node, new HeldSlot(field.slot()), plan::staticFields);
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

    /** Also finds the companion that lists a selector's options, since those can be opened and edited. */
    @Override
    public @Nullable Node find(String step) {
        Node found = super.find(step);
        Node selector = found == null && step.matches(".+(_v|V)alues")
                ? super.find(step.replaceFirst("(_v|V)alues$", ""))
                : null;
        if (selector != null
                && selector.declared().options().get(Option.CHOICES) instanceof MemberSlot options
                && options.position().equals(step)) {
            return node.child(Definition.value(step, step, options, Options.NONE.with(Option.OF_A_SELECTOR, true)), 0);
        }
        return found;
    }
}
