package dev.tweakframe.internal.rewind;

import java.lang.invoke.MethodHandle;
import java.util.List;

/** Copies an object member by member. */
final class MembersCodec implements Codec {
    private final List<Member> references;
    private final MethodHandle saver;
    private final MethodHandle restorer;
    private final boolean mutable;
    private final int size;

    MembersCodec(List<Member> members) {
        List<Member> writable =
                members.stream().filter(member -> member.setter() != null).toList();
        references =
                members.stream().filter(member -> !member.type().isPrimitive()).toList();
        saver = Copiers.saver(writable);
        restorer = Copiers.restorer(writable);
        mutable = !writable.isEmpty();
        size = writable.stream()
                .map(Member::type)
                .filter(Class::isPrimitive)
                .mapToInt(Bits::sizeOf)
                .sum();
    }

    @Override
    public void survey(Object target, Walk walk) {
        if (mutable) {
            walk.keep(this, target, size);
        }
        for (int i = 0; i < references.size(); i++) {
            Member member = references.get(i);
            Object value;
            try {
                value = (Object) member.getter().invokeExact(target);
            } catch (Throwable e) {
                throw unexpected(e);
            }
            if (member.setter() == null) {
                walk.follow(value, member.label());
            } else {
                walk.reference(value, member.label());
            }
        }
    }

    @Override
    public void save(Object target, Tape tape) {
        try {
            saver.invokeExact(target, tape.bits(), tape.claim(size), tape);
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public void saveAll(Object[] targets, Tape tape) {
        byte[] bits = tape.bits();
        int at = tape.claim(size * targets.length);
        try {
            for (Object target : targets) {
                saver.invokeExact(target, bits, at, tape);
                at += size;
            }
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public void restore(Object target, Playback playback) {
        try {
            restorer.invokeExact(target, playback.bits(), playback.claim(size), playback);
        } catch (Throwable e) {
            throw unexpected(e);
        }
    }

    @Override
    public long weight(Object target) {
        return Sizes.HEADER + size + Sizes.references(references.size());
    }

    private static IllegalStateException unexpected(Throwable cause) {
        return new IllegalStateException("A field could not be copied: " + cause, cause);
    }
}
