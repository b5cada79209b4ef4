package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.WriteBatch;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row that can be edited. Its values pass through the write path in a canonical, immutable form: a box, a string, an
 * option, or a list of those. An edit has the same form, except that an edit of a list holds null for each part that it
 * leaves alone.
 */
public abstract class ValueControl implements Control {
    protected final Slot slot;

    protected ValueControl(Slot slot) {
        this.slot = slot;
    }

    public final Slot slot() {
        return slot;
    }

    public boolean isWritable() {
        return slot.isWritable();
    }

    public @Nullable Object read() {
        return slot.read();
    }

    /** Replaces the sample with an edit that is not applied yet, for this frame. */
    public abstract void show(@Nullable Object edit);

    /**
     * The canonical form of a value from the program, a preset or the keyboard.
     *
     * @throws Refusal if it is of no form that this field can hold
     */
    public final @Nullable Object accept(@Nullable Object input) {
        if (input != null) {
            return convert(input);
        }
        if (!isNullable()) {
            throw new Refusal("cannot be null");
        }
        return null;
    }

    protected abstract @Nullable Object convert(Object input);

    protected boolean isNullable() {
        return !slot.type().isPrimitive() && !(slot instanceof ValueSlot);
    }

    /** The edit that typed or pasted text stands for. */
    public @Nullable Object parse(String text) {
        return convert(text);
    }

    /** Throws a {@link Refusal} if the edit would break the field's limits. */
    public void check(@Nullable Object edit) {}

    /** Adds the writes that an edit comes to. */
    public void plan(@Nullable Object edit, WriteBatch writes) {
        writes.add(slot, edit);
    }

    public final void write(@Nullable Object edit) {
        WriteBatch writes = new WriteBatch();
        plan(edit, writes);
        writes.perform();
    }

    /** The value, or the earlier edit, with an edit laid over it. */
    public @Nullable Object merge(@Nullable Object under, @Nullable Object edit) {
        return edit;
    }

    /** The edit that gives the parts which {@code edit} names their values from {@code whole}. */
    public @Nullable Object onlyPartsOf(@Nullable Object edit, @Nullable Object whole) {
        return whole;
    }

    /** An edit that also names each part in which two values differ. */
    public @Nullable Object withChangedParts(@Nullable Object edit, @Nullable Object before, @Nullable Object after) {
        return edit;
    }

    /** Whether an edit keeps to the field's limits. */
    public final boolean allows(@Nullable Object edit) {
        try {
            check(edit);
            return true;
        } catch (Refusal outside) {
            return false;
        }
    }

    public boolean same(@Nullable Object a, @Nullable Object b) {
        return Types.same(a, b);
    }

    /** A value as the program knows it, for callbacks. */
    public @Nullable Object toProgramValue(@Nullable Object value) {
        return slot.unconverted(value);
    }

    /** A value as a preset stores it: null, a boolean, a number, a string or a list of those. */
    public @Nullable Object toPresetValue(@Nullable Object value) {
        return value;
    }

    /** A value as text that {@link #parse} reads back. */
    public String format(@Nullable Object value) {
        return String.valueOf(value);
    }

    /** Whether the value must not be shown, copied or saved. */
    public boolean isSecret() {
        return false;
    }

    protected static Refusal expected(String what, Object input) {
        String found = input instanceof String text
                ? Texts.quote(text)
                : input instanceof List
                        ? "a list"
                        : input instanceof Map
                                ? "an object"
                                : input instanceof Number ? input.toString() : ObjectNames.of(input);
        return new Refusal("expected " + what + ", not " + found);
    }
}
