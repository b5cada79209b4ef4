package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Says where an object is, by the way along which a search has reached it. */
public final class ObjectPaths {
    private static final int MOST_SEGMENTS = 12;

    private final ObjectTable table;
    private final Roots roots;
    private final Reachability reachable;

    public ObjectPaths(ChangeTracker tracker, Reachability reachable) {
        this.reachable = reachable;
        table = tracker.table;
        roots = tracker.roots;
    }

    /** The last field on the way to an object; null for a root and for what is in a root that is a container. */
    public @Nullable Field nearestField(int position) {
        for (int at = position; reachable.parentOf(at) != Reachability.NONE; at = reachable.parentOf(at)) {
            RecordedMember member = memberLeadingTo(at);
            if (member != null && member.field() != null) {
                return member.field();
            }
        }
        return null;
    }

    /** The name of the nearest field, such as {@code World.boids}, or else of the root. */
    public String place(int position) {
        Field field = nearestField(position);
        return field != null ? MemberLookup.label(field) : roots.label(rootOf(position));
    }

    /** The whole way, such as {@code enemies.items[3].position}. It is empty for the first root. */
    public String path(int position) {
        Deque<String> segments = new ArrayDeque<>();
        int at = position;
        for (; reachable.parentOf(at) != Reachability.NONE; at = reachable.parentOf(at)) {
            if (segments.size() == MOST_SEGMENTS) {
                return ".." + String.join("", segments);
            }
            RecordedMember member = memberLeadingTo(at);
            segments.push(member != null ? "." + member.name() : elementLeadingTo(at));
        }
        int root = rootOf(at);
        return join(root == 0 ? "" : roots.label(root), String.join("", segments));
    }

    /** Adds segments that start with a dot or a bracket to a path. */
    public static String join(String path, String segments) {
        return path.isEmpty() && segments.startsWith(".") ? segments.substring(1) : path + segments;
    }

    /** The segment for one of the references in an object's contents, counted from 0. */
    public String elementSegment(int id, int reference) {
        if (!(table.layoutOf(id).contents() instanceof ContainerContents map && map.referencesPerElement() == 2)) {
            return "[" + reference + "]";
        }
        int[] words = table.contentsOf(id);
        Object key = reference < words[0] ? table.objectOrNull(words[1 + (reference & ~1)]) : null;
        if (reference % 2 == 1 && (key instanceof String || key instanceof Enum || key instanceof Number)) {
            return "[" + ValueTexts.of(key) + "]";
        }
        return (reference % 2 == 0 ? ".keys[" : ".values[") + reference / 2 + "]";
    }

    private int rootOf(int position) {
        int at = position;
        while (reachable.parentOf(at) != Reachability.NONE) {
            at = reachable.parentOf(at);
        }
        return roots.indexOf(table.object(reachable.idAt(at)));
    }

    private @Nullable RecordedMember memberLeadingTo(int position) {
        int parent = reachable.idAt(reachable.parentOf(position));
        for (RecordedMember member : table.layoutOf(parent).members()) {
            if (member.isReference() && table.bitsOf(parent, member) == reachable.idAt(position)) {
                return member;
            }
        }
        return null;
    }

    private String elementLeadingTo(int position) {
        int parent = reachable.idAt(reachable.parentOf(position));
        int[] words = table.contentsOf(parent);
        int word = 1;
        while (words[word] != reachable.idAt(position)) {
            word++;
        }
        return elementSegment(parent, word - 1);
    }
}
