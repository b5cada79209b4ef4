package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;

/** The constants that the agent has made editable. */
public final class LiveConstants {
    private LiveConstants() {}

    /** The slot that an auto dialog shows for a member: a live constant in place of a final field, if there is one. */
    public static Slot slotFor(MemberSlot member) {
        return member;
    }
}
