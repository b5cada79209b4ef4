package dev.tweakframe.spec;

import dev.tweakframe.Apply;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.handle.Handle;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.spec.FieldDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * What a dialog shows and how it applies edits. It is immutable, and can be opened any number of times.
 *
 * <pre>{@code
 * Spec player = Spec.of(
 *         field("Speed", hero, "speed").range(0, 20),
 *         button("Respawn", hero::respawn));
 * overlay.open("Player", player);
 * overlay.open("World", Spec.inspect(world).staged());
 * }</pre>
 */
@SuppressWarnings("exports") // the superclass has no members for the program
public final class Spec extends Handle<DialogDefinition> {
    private Spec(DialogDefinition definition) {
        super(definition);
    }

    /**
     * {@return a dialog of the given fields, in order, bound or not}
     *
     * @throws IllegalArgumentException if the list is malformed; the message names the field and the cause
     */
    public static Spec of(Field<?>... fields) {
        return of(Arrays.asList(fields));
    }

    /** {@return a dialog of the fields in a list} */
    public static Spec of(List<? extends Field<?>> fields) {
        return new Spec(DialogDefinition.of(
                FieldDefinition.of(FieldDefinition.Kind.GROUP, "", "", Fields.definitions(fields))));
    }

    /** {@return an auto dialog on any object, array, collection or map; for a {@link Class}, on its static members} */
    public static Spec inspect(Object target) {
        Objects.requireNonNull(target, "Cannot inspect null");
        return new Spec(DialogDefinition.of(
                FieldDefinition.value(ObjectNames.of(target), "", ValueSlot.constant(target), Attributes.NONE)));
    }

    /** {@return this dialog with a title other than its key} */
    public Spec title(String title) {
        return new Spec(Handles.open(this).showing(Handles.open(this).root(), title));
    }

    /** {@return this dialog with edits that wait for Apply or Enter} Otherwise each is applied as it is made. */
    public Spec staged() {
        return new Spec(Handles.open(this).stagedWith(Handles.open(this).handler()));
    }

    /**
     * {@return this dialog with edits that are written straight into the fields of inspected objects} Otherwise an edit calls
     * the member's setter where there is one, and tells the engine.
     */
    public Spec withoutSetters() {
        return new Spec(Handles.open(this).withoutSetters());
    }

    /** {@return this dialog, staged, with a handler that runs once for each Apply, after the fields' callbacks} It also runs
     * for an undo, a reset and a loaded preset. */
    public Spec applyHandler(Consumer<Apply> handler) {
        return new Spec(Handles.open(this).stagedWith(Objects.requireNonNull(handler)));
    }

    /**
     * {@return this dialog with its writes, callbacks and buttons run on an executor} All edits of one Apply are one
     * task, so a simulation that drains its queue between two steps sees them land together.
     */
    public Spec executor(Executor executor) {
        return new Spec(Handles.open(this).runningOn(Objects.requireNonNull(executor)));
    }
}
