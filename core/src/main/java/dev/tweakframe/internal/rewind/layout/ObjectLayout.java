package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.type.JdkTypes;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are recorded. An object has a fixed number of words for its members, and may also have
 * {@link Contents} of any length. A subclass of {@code ArrayList} with fields of its own has both.
 */
public final class ObjectLayout {
    private final Class<?> type;
    private final List<RecordedMember> members = new ArrayList<>();
    private final List<MemberHandles> finalPrimitives = new ArrayList<>();
    private final @Nullable Contents contents;
    private final List<String> gaps;
    private final ObjectRole role;
    private final int width;
    private final int[] referenceOffsets;
    private final boolean hasChangingMembers;

    private final boolean plainValue;
    private final long shallowBytes;
    private final boolean hasFixedSize;
    private final @Nullable RecordedMember hashedKeys;

    private final MethodHandle wholeReader;
    private @Nullable BatchReader changingReader;
    private @Nullable MethodHandle writer;

    ObjectLayout(Class<?> type, LayoutParts parts, ObjectRole role) {
        this.type = type;
        this.role = role;
        contents = parts.contents();
        gaps = parts.gaps();
        int offset = 0;
        for (MemberHandles member : parts.members()) {
            if (member.isFinal() && member.type().isPrimitive()) {
                finalPrimitives.add(member);
            } else {
                members.add(new RecordedMember(member, offset));
                offset += Words.countFor(member.type());
            }
        }
        width = offset;
        referenceOffsets = members.stream()
                .filter(RecordedMember::isReference)
                .mapToInt(RecordedMember::offset)
                .toArray();
        hasChangingMembers = !changingMembers().isEmpty();
        wholeReader = CopyHandles.reader(members);
        shallowBytes = MemorySizes.ofInstance(type);
        hasFixedSize = width > 0 || !finalPrimitives.isEmpty();
        hashedKeys = members.stream()
                .filter(each -> each.field() != null && each.field().equals(role.hashedKeys()))
                .findFirst()
                .orElse(null);
        plainValue = isStateless()
                && gaps.isEmpty()
                && !role.isResource()
                && !Enum.class.isAssignableFrom(type)
                && (!finalPrimitives.isEmpty() || type == SavedState.class || JdkLayouts.isBox(type));
    }

    private List<RecordedMember> changingMembers() {
        return members.stream().filter(each -> !each.handles().isFinal()).toList();
    }

    public Class<?> type() {
        return type;
    }

    public ObjectRole role() {
        return role;
    }

    /** The members that have words, in the order of those. */
    public List<RecordedMember> members() {
        return members;
    }

    /** The members that need no words, because they can always be read from the object itself. */
    public List<MemberHandles> finalPrimitives() {
        return finalPrimitives;
    }

    /** The member that a word belongs to, counted from the object's first. */
    public RecordedMember memberAt(int word) {
        for (RecordedMember member : members) {
            if (member.covers(word)) {
                return member;
            }
        }
        throw new IndexOutOfBoundsException(word);
    }

    /** The member with the array of keys, if the class is an engine's hash table. */
    public @Nullable RecordedMember hashedKeys() {
        return hashedKeys;
    }

    public @Nullable Contents contents() {
        return contents;
    }

    /** Why some or all of an object's state cannot be recorded. */
    public List<String> gaps() {
        return gaps;
    }

    /** The number of words that the members take. */
    public int width() {
        return width;
    }

    /** Where the references are among those words. The caller must not change the array. */
    public int[] referenceOffsets() {
        return referenceOffsets;
    }

    public boolean hasChangingMembers() {
        return hasChangingMembers;
    }

    /** Whether there is nothing to record but which object it is. */
    public boolean isStateless() {
        return width == 0 && contents == null;
    }

    /**
     * Whether it is a small immutable value, such as a box or a record of numbers. Programs make these in great numbers,
     * and no harm comes of giving one of them two ids, so they are not looked up by identity.
     */
    public boolean isPlainValue() {
        return plainValue;
    }

    /** Whether it is one of the JDK's value types, which {@code equals} compares. */
    public boolean isJdkValue() {
        return role.isImmutable() && JdkTypes.owns(type);
    }

    /**
     * Brings the words of the non-final members of up to 32 objects up to date: of those whose ids are {@code firstId}
     * plus the number of a bit in the mask. That number is also the object's place among the words.
     */
    public void readChanging(int firstId, int mask, int[] words, ObjectIds ids) {
        if (changingReader == null) {
            changingReader = BatchReader.of(CopyHandles.checkingReader(changingMembers()));
        }
        for (int left = changingReader.read(firstId, mask, width, words, ids); left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            read(ids.objectOf(firstId + slot), words, slot * width, ids);
        }
    }

    /** Fills in the words of an object that has not been read before. */
    public void readAll(Object target, int[] words, int at, ObjectIds ids) {
        Arrays.fill(words, at, at + width, 0);
        read(target, words, at, ids);
    }

    private void read(@Nullable Object target, int[] words, int at, ObjectIds ids) {
        try {
            wholeReader.invokeExact(target, words, at, ids);
        } catch (Throwable e) {
            throw copyFailed(e);
        }
    }

    /** Sets an object's non-final members from words. */
    public void write(Object target, int[] words, int at, ObjectIds ids) {
        if (writer == null) {
            writer = CopyHandles.writer(changingMembers());
        }
        try {
            writer.invokeExact(target, words, at, ids);
        } catch (Throwable e) {
            throw copyFailed(e);
        }
    }

    /** Estimates the memory that an object takes, without the objects that it refers to. */
    public long bytesOf(Object target) {
        if (contents != null) {
            return shallowBytes + contents.bytesOf(target);
        }
        return hasFixedSize ? shallowBytes : shallowBytes + MemorySizes.behind(target);
    }

    static RuntimeException copyFailed(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }
}
