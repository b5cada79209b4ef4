package dev.tweakframe.internal.rewind.layout;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.explicitCastArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;

/**
 * Joins the members of a class into one method handle for each direction. The JIT compiler flattens such a handle
 * into the loads and stores that one would write by hand, where a loop over the members would make a call for each.
 * Both kinds of handle take {@code (Object target, int[] words, int at, ObjectIds ids)}.
 */
final class CopyHandles {
    private static final MethodType COPY =
            methodType(void.class, Object.class, int[].class, int.class, ObjectIds.class);
    private static final int TARGET = 0;
    private static final int WORDS = 1;
    private static final int AT = 2;
    private static final int IDS = 3;

    private static final MethodHandle SUM = find(Integer.class, "sum", int.class, int.class, int.class);

    private CopyHandles() {}

    /** A handle that copies the members from the object into the words. */
    static MethodHandle reader(List<RecordedMember> members) {
        return sequence(
                members.stream().map(each -> readerOf(each, "putReference")).toList());
    }

    /** Like {@link #reader}, but it only {@linkplain Words#checkReference checks} the references. */
    static MethodHandle checkingReader(List<RecordedMember> members) {
        return sequence(
                members.stream().map(each -> readerOf(each, "checkReference")).toList());
    }

    /** A handle that copies the members from the words into the object. */
    static MethodHandle writer(List<RecordedMember> members) {
        return sequence(members.stream().map(CopyHandles::writerOf).toList());
    }

    private static MethodHandle readerOf(RecordedMember member, String forReference) {
        MethodHandle getter = member.handles().getter();
        if (member.isReference()) {
            MethodHandle put =
                    find(Words.class, forReference, void.class, int[].class, int.class, Object.class, ObjectIds.class);
            return permuteArguments(filterArguments(put, 1, offsetOf(member), getter), COPY, WORDS, AT, TARGET, IDS);
        }
        Class<?> stored = storedType(member.type());
        MethodHandle put = find(Words.class, "put" + nameOf(stored), void.class, int[].class, int.class, stored);
        MethodHandle widened = getter.asType(methodType(stored, Object.class));
        return permuteArguments(filterArguments(put, 1, offsetOf(member), widened), COPY, WORDS, AT, TARGET);
    }

    private static MethodHandle writerOf(RecordedMember member) {
        MethodHandle setter = Objects.requireNonNull(member.handles().setter());
        if (member.isReference()) {
            MethodHandle get = find(Words.class, "getReference", Object.class, int[].class, int.class, ObjectIds.class);
            return collectArguments(setter, 1, filterArguments(get, 1, offsetOf(member)));
        }
        Class<?> stored = storedType(member.type());
        MethodHandle get = find(Words.class, "get" + nameOf(stored), stored, int[].class, int.class);
        MethodHandle narrowed = explicitCastArguments(get, get.type().changeReturnType(member.type()));
        MethodHandle write = collectArguments(setter, 1, filterArguments(narrowed, 1, offsetOf(member)));
        return permuteArguments(write, COPY, TARGET, WORDS, AT);
    }

    private static Class<?> storedType(Class<?> primitive) {
        return primitive == byte.class || primitive == short.class || primitive == char.class ? int.class : primitive;
    }

    private static String nameOf(Class<?> primitive) {
        return Character.toUpperCase(primitive.getName().charAt(0))
                + primitive.getName().substring(1);
    }

    private static MethodHandle offsetOf(RecordedMember member) {
        return insertArguments(SUM, 1, member.offset());
    }

    /** A balanced tree, since a chain as long as a large class would pass the compiler's depth for inlining. */
    private static MethodHandle sequence(List<MethodHandle> copies) {
        if (copies.size() < 2) {
            return copies.isEmpty() ? MethodHandles.empty(COPY) : copies.get(0);
        }
        int half = copies.size() / 2;
        return MethodHandles.foldArguments(
                sequence(copies.subList(half, copies.size())), sequence(copies.subList(0, half)));
    }

    private static MethodHandle find(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findStatic(owner, name, methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
