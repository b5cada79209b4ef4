package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record's component. Writing it puts a changed copy of the record in the record's place. */
public final class RecordComponentSlot extends MemberSlot {
    RecordComponentSlot(Slot parent, Field field) {
        super(parent, field);
    }

    @Override
    public boolean isWritable() {
        return parent.isWritable();
    }

    @Override
    public void write(@Nullable Object value) {
        parent.write(copyWith(Collections.singletonMap(field, value)));
    }

    @Override
    public void checkWrite(@Nullable Object value) {
        parent.checkWrite(copyWith(Collections.singletonMap(field, value)));
    }

    // Each edit replaces the record, so it is the member or element that holds the record which is pinned.
    @Override
    public Slot pin() {
        return under(parent.pin());
    }

    @Override
    public Slot pinHolder() {
        return under(parent.pinHolder());
    }

    @Override
    public boolean isAt(Slot pinned) {
        return pinned instanceof RecordComponentSlot other && parent.isAt(other.parent);
    }

    /** The record with other values for some components. Its constructor may refuse them. */
    Object copyWith(Map<Field, @Nullable Object> changes) {
        Object original = owner();
        Class<?> record = field.getDeclaringClass();
        if (!record.isInstance(original)) {
            throw Refusal.gone();
        }
        return Records.create(
                record, each -> changes.containsKey(each) ? changes.get(each) : Members.read(each, original));
    }
}
