package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.binding.ChildSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.rewind.graph.ChangeTracker;
import dev.tweakframe.internal.rewind.graph.History;
import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.graph.Roots;
import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.MemberHandles;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.PrimitiveArrayContents;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import dev.tweakframe.internal.rewind.layout.StaticFields;
import dev.tweakframe.internal.rewind.layout.Words;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads slots from the recorded words, step by step. It touches none of the program's mutable state. */
final class PastValueReader {
    /** The value of a slot at the table's step: a box for a primitive, and else the object with its id. */
    private record Value(@Nullable Object object, int id) {}

    private static final Value UNKNOWN = new Value(PastValues.UNKNOWN, ObjectIds.NULL);

    private final ChangeTracker tracker;
    private final ObjectTable table;
    private final History history;

    PastValueReader(ChangeTracker tracker, History history) {
        this.tracker = tracker;
        this.history = history;
        table = tracker.table();
    }

    PastValues read(List<Slot> slots) {
        List<Supplier<Value>> readers = slots.stream().map(this::readerOf).toList();
        long home = history.position();
        PastValues past =
                new PastValues(slots.size(), history.oldest(), (int) (history.newest() - history.oldest() + 1));
        try {
            for (long step = past.first(); step <= past.last(); step++) {
                history.moveTo(step);
                past.setSeconds(step, history.at(step).seconds());
                for (int i = 0; i < readers.size(); i++) {
                    past.set(i, step, readers.get(i).get().object());
                }
            }
        } finally {
            history.moveTo(home);
        }
        return past;
    }

    private Supplier<Value> readerOf(Slot slot) {
        if (slot instanceof MemberSlot member) {
            Supplier<Value> holder = Members.isStatic(member.field())
                    ? fixed(staticsOf(member.field().getDeclaringClass()))
                    : holderOf(member);
            return () -> memberOf(holder.get(), member.field());
        } else if (slot instanceof ElementSlot element && element.position() instanceof Integer index) {
            Supplier<Value> holder = holderOf(element);
            return () -> elementOf(holder.get(), index);
        } else if (slot instanceof MapValueSlot entry) {
            Supplier<Value> holder = holderOf(entry);
            return () -> mapValueOf(holder.get(), entry.position());
        }
        return () -> UNKNOWN;
    }

    /** Follows the fields above a slot, since a step may replace the object in one. Anything else stays as it is now. */
    private Supplier<Value> holderOf(ChildSlot slot) {
        if (slot.parent() instanceof MemberSlot parent) {
            Supplier<Value> followed = readerOf(parent);
            if (followed.get().id() != ObjectIds.NULL) {
                return followed;
            }
        }
        try {
            Object holder = slot.holder();
            boolean hasIdentity = holder != null && table.find(holder) != ObjectIds.NULL;
            return hasIdentity ? fixed(holder) : readerOf(slot.parent());
        } catch (RuntimeException gone) {
            return () -> UNKNOWN;
        }
    }

    private @Nullable Object staticsOf(Class<?> owner) {
        Roots roots = tracker.roots();
        return IntStream.range(0, roots.size())
                .mapToObj(roots::object)
                .filter(root -> root instanceof StaticFields fields && fields.owner() == owner)
                .findFirst()
                .orElse(null);
    }

    private Supplier<Value> fixed(@Nullable Object object) {
        Value value = new Value(object, object == null ? ObjectIds.NULL : table.find(object));
        return () -> table.isLive(value.id()) ? value : UNKNOWN;
    }

    private Value memberOf(Value holder, Field field) {
        if (holder.id() == ObjectIds.NULL) {
            return UNKNOWN;
        }
        ObjectLayout layout = table.layoutOf(holder.id());
        for (RecordedMember member : layout.members()) {
            if (field.equals(member.field())) {
                long bits = table.bitsOf(holder.id(), member);
                return member.isReference() ? reference((int) bits) : primitive(Words.boxed(member.type(), bits));
            }
        }
        for (MemberHandles constant : layout.finalPrimitives()) {
            if (field.equals(constant.field())) {
                return primitive(constant.read(table.object(holder.id())));
            }
        }
        return UNKNOWN;
    }

    private Value elementOf(Value holder, int index) {
        Contents contents = holder.id() == ObjectIds.NULL
                ? null
                : table.layoutOf(holder.id()).contents();
        if (contents instanceof PrimitiveArrayContents array && index < Array.getLength(holder.object())) {
            return primitive(Words.boxed(array.elementType(), array.bitsOf(table.contentsOf(holder.id()), index)));
        }
        boolean indexed = holder.object() instanceof Object[] || holder.object() instanceof List;
        return contents != null
                        && indexed
                        && !(contents instanceof SavedContents)
                        && index < table.contentsOf(holder.id())[0]
                ? reference(table.contentsOf(holder.id())[index + 1])
                : UNKNOWN;
    }

    private Value mapValueOf(Value holder, @Nullable Object key) {
        if (holder.object() instanceof Map && table.layoutOf(holder.id()).contents() instanceof ContainerContents) {
            int[] words = table.contentsOf(holder.id());
            for (int word = 1; word < words[0]; word += 2) {
                if (Types.same(table.objectOrNull(words[word]), key)) {
                    return reference(words[word + 1]);
                }
            }
        }
        return UNKNOWN;
    }

    private Value reference(int id) {
        return new Value(table.objectOrNull(id), id);
    }

    private static Value primitive(@Nullable Object box) {
        return new Value(box, ObjectIds.NULL);
    }
}
