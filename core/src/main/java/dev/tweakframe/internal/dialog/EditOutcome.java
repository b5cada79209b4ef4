package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.tree.RowPaths;
import java.util.List;

/**
 * What became of a set of edits. One that an apply handler forbade is in neither list.
 *
 * @param writer the thread that applied them
 */
public record EditOutcome(List<Applied> applied, List<Refused> refused, Thread writer) {

    /** An edit that has been carried out. If the field had the value already, its {@link ValueChange} is empty. */
    public record Applied(Edit edit, AppliedChange change) {
        public boolean changedSomething() {
            return !(change instanceof ValueChange value && value.isEmpty());
        }
    }

    public record Refused(Edit edit, String reason) {
        public String describe() {
            String caption = RowPaths.caption(edit.row());
            return (caption.isEmpty() ? edit.row().label() : caption) + ": " + reason;
        }
    }

    EditOutcome(List<Applied> applied, List<Refused> refused) {
        this(applied, refused, Thread.currentThread());
    }

    static EditOutcome of(List<EditOutcome> parts) {
        return new EditOutcome(
                parts.stream().flatMap(part -> part.applied.stream()).toList(),
                parts.stream().flatMap(part -> part.refused.stream()).toList());
    }
}
