package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import org.jspecify.annotations.Nullable;

/** A slot inside the object that another slot holds. */
public abstract class ChildSlot extends Slot {
    protected final Slot parent;

    protected ChildSlot(Slot parent) {
        this.parent = parent;
    }

    public final Slot parent() {
        return parent;
    }

    /** A slot for the same member, index or key in the object of another parent. */
    public abstract Slot under(Slot parent);

    protected final Object owner() {
        Object owner = parent.read();
        if (owner == null) {
            throw Refusal.gone();
        }
        return owner;
    }

    @Override
    public final @Nullable Object holder() {
        return parent.read();
    }

    @Override
    public final boolean callsProgram() {
        return parent.callsProgram();
    }

    @Override
    public Slot pin() {
        return under(ValueSlot.constant(owner()));
    }

    @Override
    public boolean isAt(Slot pinned) {
        return holder() == pinned.holder();
    }

    @Override
    public Slot movedTo(Object holder) {
        return under(ValueSlot.constant(holder));
    }

    @Override
    public final Slot rebound(Object from, Object to) {
        if (parent instanceof ValueSlot) {
            return super.rebound(from, to);
        }
        Slot moved = parent.rebound(from, to);
        return moved != parent ? under(moved) : super.rebound(from, to);
    }
}
