package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.LayoutRegistry;
import dev.tweakframe.internal.rewind.layout.LiveReader;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says why a state does not fit the budget: how large it is, which members make it so, and how to leave those out. */
final class SizeReport {
    /** Counting stops here, so that a huge graph is refused in a moment. */
    private static final int MOST_OBJECTS = 1 << 20;

    private static final int MEMBERS_NAMED = 3;

    /** One of the program's fields, with all that is first reached through it in any object that has it. */
    private static final class Member {
        final @Nullable Member parent;
        final @Nullable Field field;
        final Map<Field, Member> children = new LinkedHashMap<>();
        long bytes;

        Member(@Nullable Member parent, @Nullable Field field) {
            this.parent = parent;
            this.field = field;
        }

        /** The member that a field of an object in this one counts for. A linked list counts for its first link. */
        Member through(@Nullable Field next) {
            if (next == null || (parent != null && TypeRegistry.isEngineClass(next.getDeclaringClass()))) {
                return this;
            }
            for (Member above = this; above != null; above = above.parent) {
                if (next.equals(above.field)) {
                    return above;
                }
            }
            return children.computeIfAbsent(next, each -> new Member(this, each));
        }

        void add(long more) {
            for (Member above = this; above != null; above = above.parent) {
                above.bytes += more;
            }
        }
    }

    private record Found(Object object, Member member) {}

    private final LayoutRegistry layouts;
    private final Member all = new Member(null, null);
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Found> unvisited = new ArrayDeque<>();
    private final LiveReader reader = new LiveReader();

    private SizeReport(List<Object> roots, LayoutRegistry layouts) {
        this.layouts = layouts;
        roots.forEach(root -> reach(root, all));
        while (!unvisited.isEmpty()) {
            visit(unvisited.remove());
        }
    }

    static String of(List<Object> roots, LayoutRegistry layouts, long budget) {
        return new SizeReport(roots, layouts).describe(budget);
    }

    private void reach(@Nullable Object object, Member member) {
        if (object != null && seen.size() < MOST_OBJECTS && seen.add(object)) {
            unvisited.add(new Found(object, member));
        }
    }

    private void visit(Found found) {
        ObjectLayout layout = layouts.of(found.object());
        found.member().add(layout.bytesOf(found.object()));
        reader.forget();
        int[] words = reader.membersOf(found.object(), layout);
        for (RecordedMember member : layout.members()) {
            if (member.isReference()) {
                reach(reader.objectOf(words[member.offset()]), found.member().through(member.field()));
            }
        }
        Contents contents = layout.contents();
        if (contents != null && contents.holdsReferences()) {
            try {
                Arrays.stream(reader.contentsOf(found.object(), contents))
                        .skip(1)
                        .forEach(id -> reach(reader.objectOf(id), found.member()));
            } catch (RuntimeException unreadable) {
                // The report is an estimate, and the recording lists such an object by itself.
            }
        }
    }

    private String describe(long budget) {
        StringBuilder text = new StringBuilder("One state takes ")
                .append(seen.size() < MOST_OBJECTS ? "" : "over ")
                .append(ByteCounts.text(all.bytes))
                .append(", and going back takes several times that, but the budget is ")
                .append(ByteCounts.text(budget))
                .append(". Raise it with keep.budget(bytes)");
        List<Member> largest = largestMembers();
        text.append(largest.isEmpty() ? "." : ", or leave out what is largest:");
        for (Member member : largest) {
            Field field = Objects.requireNonNull(member.field);
            text.append("\n" + MemberLookup.label(field) + ", " + ByteCounts.text(member.bytes) + ": keep.without("
                    + field.getDeclaringClass().getSimpleName() + ".class, \"" + field.getName() + "\")");
        }
        return text.toString();
    }

    /** A member that holds most of the state is replaced by its own members, since nobody wants to leave out the world. */
    private List<Member> largestMembers() {
        Comparator<Member> largestFirst = Comparator.comparingLong(member -> -member.bytes);
        List<Member> members = new ArrayList<>(all.children.values());
        members.sort(largestFirst);
        while (!members.isEmpty() && members.get(0).bytes > all.bytes / 2 && isMostlyItsChildren(members.get(0))) {
            members.addAll(members.remove(0).children.values());
            members.sort(largestFirst);
        }
        return members.stream()
                .filter(member -> member.bytes > all.bytes / 100)
                .limit(MEMBERS_NAMED)
                .toList();
    }

    private static boolean isMostlyItsChildren(Member member) {
        return member.children.values().stream().mapToLong(child -> child.bytes).sum() > member.bytes * 0.9;
    }
}
