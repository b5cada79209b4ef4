package dev.tweakframe.internal.spec;

import dev.tweakframe.Apply;
import dev.tweakframe.internal.binding.Slot;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a dialog shows, and how it applies edits.
 *
 * @param root a group of the fields, or for an auto dialog the one value that is the object
 */
public record DialogDefinition(
        FieldDefinition root,
        @Nullable String title,
        boolean staged,
        @Nullable Consumer<Apply> handler,
        @Nullable Executor executor,
        boolean callsSetters) {
    public static DialogDefinition of(FieldDefinition root) {
        return new DialogDefinition(root, null, false, null, null, true);
    }

    public boolean isAuto() {
        return root.kind() == FieldDefinition.Kind.VALUE;
    }

    public DialogDefinition showing(FieldDefinition root, @Nullable String title) {
        return new DialogDefinition(root, title, staged, handler, executor, callsSetters);
    }

    public DialogDefinition stagedWith(@Nullable Consumer<Apply> handler) {
        return new DialogDefinition(root, title, true, handler, executor, callsSetters);
    }

    public DialogDefinition runningOn(Executor executor) {
        return new DialogDefinition(root, title, staged, handler, executor, callsSetters);
    }

    public DialogDefinition withoutSetters() {
        return new DialogDefinition(root, title, staged, handler, executor, false);
    }

    /** This auto dialog on another object. */
    public DialogDefinition inspecting(Slot object) {
        return showing(root.with(object), title);
    }
}
