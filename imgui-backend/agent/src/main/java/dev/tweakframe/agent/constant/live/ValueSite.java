package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.model.Primitive;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * The call site that all uses of one value are linked to. While the value is still, its target is a constant, which the JIT
 * compiler folds like a literal. Each change of target throws the compiled code of the callers away, so during a drag the
 * target is changed only once, to a read of a field.
 */
final class ValueSite extends MutableCallSite {
    // The value is in the field for its size. The fields are not volatile, which would slow down the game's loops.
    @SuppressWarnings("unused")
    private int intValue;

    @SuppressWarnings("unused")
    private long longValue;

    @SuppressWarnings("unused")
    private float floatValue;

    @SuppressWarnings("unused")
    private double doubleValue;

    private boolean readsField;

    ValueSite(Object value) {
        super(constant(value));
    }

    static MethodHandle constant(Object value) {
        return MethodHandles.constant(Primitive.of(value).type(), value);
    }

    void change(Object value) {
        if (value instanceof Boolean) {
            settle(value); // It cannot be dragged.
            return;
        }
        Number number = (Number) value;
        intValue = number.intValue();
        longValue = number.longValue();
        floatValue = number.floatValue();
        doubleValue = number.doubleValue();
        if (!readsField) {
            Class<?> stored = Primitive.of(value).promotedWith(Primitive.INT).type();
            try {
                MethodHandle getter = MethodHandles.lookup().findGetter(ValueSite.class, stored + "Value", stored);
                retarget(MethodHandles.explicitCastArguments(getter.bindTo(this), type()));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            readsField = true;
        }
    }

    /** Makes the value a constant again. That also reaches a loop from which the compiler has moved the field's read. */
    void settle(Object value) {
        retarget(constant(value));
        readsField = false;
    }

    private void retarget(MethodHandle target) {
        setTarget(target);
        syncAll(new MutableCallSite[] {this});
    }
}
