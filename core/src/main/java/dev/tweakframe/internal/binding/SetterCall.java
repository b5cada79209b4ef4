package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets one edit into a member by way of its setter.
 *
 * <p>The edit is first written directly and taken back, which gives the whole new value whether the member is a number, a
 * record or a vector. The setter then gets that value while the member still has the old one, as it would from the game.
 */
public final class SetterCall {
    private final Setter setter;
    private final Slot storage;
    private final Runnable writeDirectly;
    private final Runnable takeBack;
    private @Nullable Object original;
    private @Nullable Object wanted;
    private boolean editedInPlace;

    public SetterCall(Setter setter, Runnable writeDirectly, Runnable takeBack) {
        this.setter = setter;
        this.writeDirectly = writeDirectly;
        this.takeBack = takeBack;
        storage = setter.storage();
    }

    /** Returns whether the member has changed. If the setter throws, the member is as it was. */
    public boolean run() {
        original = storage.read();
        double[] before = NumberFields.read(original);
        writeDirectly.run();
        wanted = storage.read();
        editedInPlace = wanted == original && !Types.isSimple(wanted);
        if (editedInPlace) {
            return callWithEditedObject(Objects.requireNonNull(original), before);
        }
        storage.write(original);
        try {
            if (!(wanted instanceof Number number && Types.isSimple(number))) {
                setter.call(wanted);
            } else if (SetterUnits.call(setter, number, before, setter::call)) {
                forceValue();
            }
        } catch (Refusal refusal) {
            storage.write(original);
            throw refusal;
        }
        return !Types.same(storage.read(), original);
    }

    private boolean callWithEditedObject(Object edited, double[] before) {
        Object copy = NumberFields.hasOnlyPrimitives(edited) ? NumberFields.copy(edited) : null;
        if (copy == null) {
            return callWithOriginal(edited);
        }
        takeBack.run();
        try {
            if (SetterUnits.call(setter, copy, before, this::callKeepingIdentity)) {
                forceValue();
            }
        } catch (Refusal refusal) {
            takeBack.run();
            throw refusal;
        }
        return !Arrays.equals(before, NumberFields.read(storage.read()));
    }

    /**
     * An object that cannot be copied is handed over as it is. A collection is not, since a setter that clears its own and
     * then adds what it was given would lose everything.
     */
    private boolean callWithOriginal(Object edited) {
        if (edited instanceof Collection || edited instanceof CharSequence) {
            return true;
        }
        try {
            setter.call(edited);
            return true;
        } catch (Refusal refusal) {
            takeBack.run();
            throw refusal;
        }
    }

    /** A setter that stores the object it is given, or a copy, would cut the member off from others who share the old one. */
    private void callKeepingIdentity(Object copy) {
        setter.call(copy);
        Object stored = storage.read();
        Object own = Objects.requireNonNull(original);
        if (stored != null && stored != own && stored.getClass() == own.getClass()) {
            NumberFields.of(own.getClass())
                    .forEach(field ->
                            MemberSlot.of(ValueSlot.constant(own), field).write(Members.read(field, stored)));
            if (stored == copy) {
                setter.call(own);
            }
            storage.write(own);
        }
    }

    /** Puts exactly the edit's value into the member, whatever the setter has made of it. */
    public void forceValue() {
        if (editedInPlace) {
            writeDirectly.run();
        } else {
            storage.write(wanted);
        }
    }
}
