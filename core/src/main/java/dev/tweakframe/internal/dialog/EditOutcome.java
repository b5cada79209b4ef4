package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.tree.RowPaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of a set of edits. One that an apply handler forbade is in neither list. */
public record EditOutcome(List<Applied> applied, List<Refused> refused) {
    /**
     * An edit that the field now holds.
     *
     * @param undo the edit that takes it back; null if the field already had the value
     * @param writer the thread that applied it
     */
    public record Applied(
            Edit edit,
            @Nullable Edit undo,
            @Nullable Object before,
            @Nullable Object after,
            Thread writer) {
        Applied(Edit edit, @Nullable Edit undo, @Nullable Object before, @Nullable Object after) {
            this(edit, undo, before, after, Thread.currentThread());
        }
    }

    public record Refused(Edit edit, String reason) {
        public String describe() {
            String caption = RowPaths.caption(edit.row());
            return (caption.isEmpty() ? edit.row().label() : caption) + ": " + reason;
        }
    }

    public static EditOutcome of(List<EditOutcome> parts) {
        return new EditOutcome(
                parts.stream().flatMap(part -> part.applied.stream()).toList(),
                parts.stream().flatMap(part -> part.refused.stream()).toList());
    }
}
