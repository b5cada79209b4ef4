package dev.tweakframe.internal.rewind;

import java.lang.invoke.MethodHandle;
import java.util.List;

/** Copies an object member by member. */
final class MembersCodec implements Codec {
    private final List<MemberHandles> references;
    private final MethodHandle saver;
    private final MethodHandle restorer;
    private final boolean mutable;
    private final int size;

    MembersCodec(List<MemberHandles> members) {
        List<MemberHandles> writable =
                members.stream().filter(member -> member.setter() != null).toList();
        references =
                members.stream().filter(member -> !member.type().isPrimitive()).toList();
        saver = CopyHandles.saver(writable);
        restorer = CopyHandles.restorer(writable);
        mutable = !writable.isEmpty();
        size = writable.stream()
                .map(MemberHandles::type)
                .filter(Class::isPrimitive)
                .mapToInt(PrimitivePacking::sizeOf)
                .sum();
    }

    @Override
    public void survey(Object target, GraphTraversal traversal) {
        if (mutable) {
            traversal.keep(this, target, size);
        }
        for (int i = 0; i < references.size(); i++) {
            MemberHandles member = references.get(i);
            Object value;
            try {
                value = (Object) member.getter().invokeExact(target);
            } catch (Throwable e) {
                throw unexpected(e);
            }
            if (member.setter() == null) {
                traversal.follow(value, member.label());
            } else {
                traversal.reference(value, member.label());
            }
        }
    }

    @Override
    public void save(Object target, SnapshotWriter writer) {
        try {
            saver.invokeExact(target, writer.bits(), writer.claim(size), writer);
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public void saveAll(Object[] targets, SnapshotWriter writer) {
        byte[] bits = writer.bits();
        int at = writer.claim(size * targets.length);
        try {
            for (Object target : targets) {
                saver.invokeExact(target, bits, at, writer);
                at += size;
            }
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public void restore(Object target, SnapshotReader reader) {
        try {
            restorer.invokeExact(target, reader.bits(), reader.claim(size), reader);
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public long weight(Object target) {
        return MemorySizes.HEADER + size + MemorySizes.references(references.size());
    }

    private static IllegalStateException unexpected(Throwable cause) {
        return new IllegalStateException("A field could not be copied: " + cause, cause);
    }
}
