package dev.tweakframe.internal.rewind.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a class, or one level of its ancestry, adds to a layout.
 *
 * @param gaps why some of its state cannot be recorded
 */
record LayoutParts(List<MemberHandles> members, @Nullable Contents contents, List<String> gaps) {
    /** For objects that cannot change or are left out. */
    static final LayoutParts NONE = new LayoutParts(List.of(), null, List.of());

    static LayoutParts of(MemberHandles... members) {
        return new LayoutParts(List.of(members), null, List.of());
    }

    static LayoutParts of(Contents contents) {
        return new LayoutParts(List.of(), contents, List.of());
    }

    static LayoutParts gap(String reason) {
        return new LayoutParts(List.of(), null, List.of(reason));
    }

    /** These parts, and those that the class inherits. */
    LayoutParts plus(LayoutParts inherited) {
        return new LayoutParts(
                Stream.concat(members.stream(), inherited.members.stream()).toList(),
                inherited.contents,
                Stream.concat(gaps.stream(), inherited.gaps.stream()).toList());
    }
}
