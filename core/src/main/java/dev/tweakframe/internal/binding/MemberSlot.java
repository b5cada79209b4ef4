package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A field of an object, or a static one. */
public class MemberSlot extends ChildSlot {
    private static final String CONSTANT_IS_LOCKED =
            "It is static final, so the compiler may have copied its value into the code that uses it.\nTo tune it, run with -javaagent:tweakframe-agent.jar, or remove final.";
    private static final String FINAL_IS_LOCKED = "It is final. To edit it, remove final.";

    protected final Field field;

    protected MemberSlot(Slot parent, Field field) {
        super(parent);
        this.field = field;
    }

    /** A slot for a field that {@link Members} has opened. */
    public static MemberSlot of(Slot parent, Field field) {
        boolean component = Records.componentsOf(field.getDeclaringClass()).contains(field);
        return component ? new RecordComponentSlot(parent, field) : new MemberSlot(parent, field);
    }

    /** A slot for the named member of what {@code parent} holds; for a class, its static member. */
    public static MemberSlot named(Slot parent, String name) {
        return of(
                parent,
                parent.read() instanceof Class<?> type
                        ? Members.of(type).requireStatic(name)
                        : Members.of(parent.valueType()).require(name));
    }

    public final Field field() {
        return field;
    }

    @Override
    public final Class<?> type() {
        return field.getType();
    }

    @Override
    public final Type genericType() {
        return field.getGenericType();
    }

    @Override
    public final @Nullable Object read() {
        try {
            return field.get(owner());
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw explained(e);
        }
    }

    @Override
    public final double readDouble() {
        try {
            return type().isPrimitive() ? field.getDouble(owner()) : super.readDouble();
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw explained(e);
        }
    }

    @Override
    public final long readLong() {
        try {
            return type().isPrimitive() ? field.getLong(owner()) : super.readLong();
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw explained(e);
        }
    }

    @Override
    public final boolean readBoolean() {
        try {
            return type().isPrimitive() ? field.getBoolean(owner()) : super.readBoolean();
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw explained(e);
        }
    }

    @Override
    public boolean isWritable() {
        return !Modifier.isFinal(field.getModifiers());
    }

    @Override
    public @Nullable String lockReason() {
        if (isWritable()) {
            return null;
        }
        return Members.isStatic(field) && field.getType().isPrimitive() ? CONSTANT_IS_LOCKED : FINAL_IS_LOCKED;
    }

    @Override
    public void write(@Nullable Object value) {
        try {
            field.set(owner(), value);
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw explained(e);
        }
    }

    /** The parent's place may have got an object of another class since this slot was made. */
    private RuntimeException explained(Exception failure) {
        if (failure instanceof IllegalArgumentException wrongArgument) {
            return Members.isStatic(field) || field.getDeclaringClass().isInstance(owner())
                    ? wrongArgument
                    : Refusal.gone();
        }
        return Refusal.from(failure);
    }

    @Override
    public final Object position() {
        return field.getName();
    }

    @Override
    public final Slot under(Slot parent) {
        return of(parent, field);
    }

    @Override
    public final Slot movedTo(Object holder) {
        return named(ValueSlot.constant(holder), field.getName());
    }
}
