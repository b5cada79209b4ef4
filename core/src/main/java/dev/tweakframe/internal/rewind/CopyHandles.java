package dev.tweakframe.internal.rewind;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodHandles.permuteArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Joins the members of a class into one method handle for each direction. The JIT compiler flattens such a handle
 * into the loads and stores that one would write by hand, where a loop over the members would make a call for each.
 */
final class CopyHandles {
    private static final MethodType SAVE =
            methodType(void.class, Object.class, byte[].class, int.class, SnapshotWriter.class);
    private static final MethodType RESTORE = SAVE.changeParameterType(3, SnapshotReader.class);
    private static final int TARGET = 0;
    private static final int BITS = 1;
    private static final int AT = 2;
    private static final int REFERENCES = 3;

    private static final MethodHandle SUM;
    private static final MethodHandle PUT_REFERENCE;
    private static final MethodHandle NEXT_REFERENCE;

    static {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        try {
            SUM = lookup.findStatic(Integer.class, "sum", methodType(int.class, int.class, int.class));
            PUT_REFERENCE = lookup.findVirtual(SnapshotWriter.class, "reference", methodType(void.class, Object.class));
            NEXT_REFERENCE = lookup.findVirtual(SnapshotReader.class, "reference", methodType(Object.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private CopyHandles() {}

    /** {@code (Object target, byte[] bits, int at, Tape tape) void} */
    static MethodHandle saver(List<MemberHandles> members) {
        List<MethodHandle> steps = new ArrayList<>();
        int offset = 0;
        for (MemberHandles member : members) {
            if (member.type().isPrimitive()) {
                MethodHandle write =
                        filterArguments(PrimitivePacking.writer(member.type()), 1, plus(offset), member.getter());
                steps.add(permuteArguments(write, SAVE, BITS, AT, TARGET));
                offset += PrimitivePacking.sizeOf(member.type());
            } else {
                MethodHandle put = filterArguments(PUT_REFERENCE, 1, member.getter());
                steps.add(permuteArguments(put, SAVE, REFERENCES, TARGET));
            }
        }
        return sequence(steps, SAVE);
    }

    /** {@code (Object target, byte[] bits, int at, Playback playback) void} */
    static MethodHandle restorer(List<MemberHandles> members) {
        List<MethodHandle> steps = new ArrayList<>();
        int offset = 0;
        for (MemberHandles member : members) {
            MethodHandle setter = Objects.requireNonNull(member.setter());
            if (member.type().isPrimitive()) {
                MethodHandle read = filterArguments(PrimitivePacking.reader(member.type()), 1, plus(offset));
                steps.add(permuteArguments(collectArguments(setter, 1, read), RESTORE, TARGET, BITS, AT));
                offset += PrimitivePacking.sizeOf(member.type());
            } else {
                steps.add(permuteArguments(filterArguments(setter, 1, NEXT_REFERENCE), RESTORE, TARGET, REFERENCES));
            }
        }
        return sequence(steps, RESTORE);
    }

    private static MethodHandle plus(int offset) {
        return insertArguments(SUM, 1, offset);
    }

    /** A balanced tree, since a chain as long as a large class would pass the compiler's depth for inlining. */
    private static MethodHandle sequence(List<MethodHandle> steps, MethodType type) {
        if (steps.size() < 2) {
            return steps.isEmpty() ? MethodHandles.empty(type) : steps.get(0);
        }
        int half = steps.size() / 2;
        return MethodHandles.foldArguments(
                sequence(steps.subList(half, steps.size()), type), sequence(steps.subList(0, half), type));
    }
}
