package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.dialog.EditOutcome.Refused;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.EditorRegistry;
import dev.tweakframe.internal.inspect.IteratedBranch;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ChoiceControl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dialogs that are open, by key, and the way into the write path. Opening and closing are safe from any thread. */
public final class Dialogs {
    /** Hears, on the frame's thread, of what happens to dialogs. Undo, presets and menu ticks attach here. */
    public interface Listener {
        default void opened(DialogModel dialog) {}

        default void committed(EditCause cause, EditOutcome outcome) {}

        /** The dialog is closed for good: let go of all its rows. */
        default void released(DialogModel topDialog) {}
    }

    private final FrameThreadQueue frameThread;
    private final Faults faults;
    private final Consumer<String> notices;
    private final EditorRegistry editors = new EditorRegistry();
    private final List<Listener> listeners = new ArrayList<>();

    /** The dialogs that the program opened and that are not released, open or not. */
    private final Map<String, DialogModel> byKey = new ConcurrentHashMap<>();

    private final List<DialogModel> open = new ArrayList<>();
    private volatile List<DialogModel> snapshot = List.of();
    private final List<Predicate<DialogModel>> keepers = new ArrayList<>();

    private int subDialogs;

    /** The commits that an executor still holds, and what waits for them. */
    private int underWay;

    private final Queue<Runnable> waiting = new ArrayDeque<>();

    public Dialogs(FrameThreadQueue frameThread, Faults faults, Consumer<String> notices) {
        this.frameThread = frameThread;
        this.faults = faults;
        this.notices = notices;
    }

    public EditorRegistry editors() {
        return editors;
    }

    public Faults faults() {
        return faults;
    }

    /** Tells the user something in passing. */
    public void notice(String message) {
        notices.accept(message);
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Keeps a closed dialog's rows, and with them its undo steps, for as long as a condition holds. */
    public void keepWhile(Predicate<DialogModel> condition) {
        keepers.add(condition);
    }

    void afterFrame(Runnable work) {
        frameThread.execute(work);
    }

    void onFrameThread(Runnable work) {
        frameThread.soon(work);
    }

    /** The open dialogs, oldest first. It is the same list until one is opened or closed. */
    public List<DialogModel> all() {
        return snapshot;
    }

    public @Nullable DialogModel find(String key) {
        DialogModel dialog = byKey.get(key);
        return dialog != null && dialog.isOpen() ? dialog : null;
    }

    /** The dialog with a key, if it is open, or has been and is still kept. */
    public @Nullable DialogModel findUsed(String key) {
        DialogModel dialog = byKey.get(key);
        return dialog != null && dialog.hasBeenOpen() ? dialog : null;
    }

    /** Opens a dialog, or raises the one that is open under the key. */
    public DialogModel open(String key, DialogDefinition definition) {
        DialogModel dialog = prepare(Objects.requireNonNull(key, "key"), definition);
        if (show(dialog)) {
            onFrameThread(() -> listeners.forEach(listener -> listener.opened(dialog)));
        }
        return dialog;
    }

    /** The dialog that {@link #open} would show, without showing it. */
    @SuppressWarnings("ReferenceEquality") // the same spec, not an equal one
    public synchronized DialogModel prepare(String key, DialogDefinition definition) {
        DialogModel known = byKey.get(key);
        if (known != null && (known.isOpen() || known.definition() == definition)) {
            return known;
        }
        DialogModel dialog = new DialogModel(this, key, definition, null);
        byKey.put(key, dialog);
        if (known != null) {
            frameThread.execute(() -> release(known));
        }
        return dialog;
    }

    /** Opens an auto dialog under its object's name, told apart by a number from others of that name. */
    public synchronized DialogModel inspect(DialogDefinition definition) {
        DialogModel known = raiseDialogOf(definition.root().slot().get());
        String key = definition.root().label();
        for (int number = 2; find(key) != null; number++) {
            key = definition.root().label() + " " + number;
        }
        return known != null ? known : open(key, definition);
    }

    /** Opens the object that a row shows in a sub-dialog, or raises the dialog that it has. */
    public void openSub(RowNode row) {
        if (row.refreshFromRoot().control() instanceof Container container && container.held() != null) {
            // A record is edited by replacing it, so its dialog stays with the place and not with the object.
            openSub(
                    row,
                    container.held() instanceof Record
                            ? container.source().pinHolder()
                            : ValueSlot.constant(container.held()));
        }
    }

    /** Opens an option of a selector. It has no place of its own, so its path goes through the list of options. */
    public void openOption(RowNode selector, Object option) {
        Slot options = selector.definition().attributes().get(Attribute.CHOICES);
        RowNode origin = selector;
        if (options instanceof MemberSlot companion
                && selector.parent() != null
                && selector.control() instanceof ChoiceControl choice
                && IndexedAccess.of(options.read()) != null) {
            String name = companion.field().getName();
            RowNode list = selector.parent()
                    .child(FieldDefinition.value(name, PathSyntax.name(name), options, Attributes.NONE), 0);
            origin = Objects.requireNonNullElse(
                    new PathResolver(list).find(PathSyntax.index(choice.indexOf(option))), selector);
        }
        openSub(origin, ValueSlot.constant(option));
    }

    private void openSub(RowNode origin, Slot slot) {
        if (raiseDialogOf(slot.get()) == null) {
            String name = ObjectNames.of(slot.get());
            FieldDefinition root = FieldDefinition.value(
                    name, "", slot, origin.declared().attributes().only(Attribute.OF_NUMBERS));

            show(new DialogModel(
                    this,
                    "sub-dialog " + ++subDialogs,
                    DialogModel.of(origin).definition().showing(root, name),
                    origin));
        }
    }

    private @Nullable DialogModel raiseDialogOf(Object object) {
        for (DialogModel dialog : all()) {
            if (dialog.definition().isAuto() && dialog.root().declared().slot().read() == object) {
                dialog.raise();
                return dialog;
            }
        }
        return null;
    }

    private synchronized boolean show(DialogModel dialog) {
        dialog.raise();
        if (dialog.isOpen()) {
            return false;
        }
        dialog.setOpen(true);
        open.add(dialog);
        snapshot = List.copyOf(open);
        return true;
    }

    /** A dialog and its open sub-dialogs, at any depth. */
    public List<DialogModel> withSubDialogs(DialogModel dialog) {
        // A sub-dialog is younger than its parent, so one pass finds them all.
        Set<DialogModel> found = new LinkedHashSet<>(List.of(dialog));
        all().stream().filter(each -> found.contains(each.parent())).forEachOrdered(found::add);
        return List.copyOf(found);
    }

    synchronized void close(DialogModel dialog) {
        List<DialogModel> closing = withSubDialogs(dialog);
        closing.forEach(each -> each.setOpen(false));
        open.removeIf(each -> !each.isOpen());
        snapshot = List.copyOf(open);
        frameThread.execute(() -> {
            closing.forEach(each -> each.pendingEdits().revert());
            releaseUnwanted();
        });
    }

    /** Releases the dialogs that are closed and that nothing keeps. */
    public synchronized void releaseUnwanted() {
        for (DialogModel dialog : List.copyOf(byKey.values())) {
            if (!dialog.isOpen() && keepers.stream().noneMatch(keeper -> keeper.test(dialog))) {
                byKey.remove(dialog.key());
                release(dialog);
            }
        }
    }

    private void release(DialogModel dialog) {
        dialog.release();
        listeners.forEach(listener -> listener.released(dialog));
    }

    /** Runs something once every edit so far is through, which with an executor may be some frames later. */
    public void whenSettled(Runnable work) {
        waiting.add(work);
        settle();
    }

    public boolean isSettled() {
        return underWay == 0;
    }

    private void settle() {
        while (isSettled() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** Commits edits that the user did not make in their rows, and says in passing what could not be done. */
    public void replay(List<Edit> edits, EditCause cause, String verb) {
        commit(edits, cause, outcome -> {
            outcome.refused().forEach(refused -> notice("Cannot " + verb + " " + refused.describe()));
            outcome.applied()
                    .forEach(applied -> applied.edit()
                            .dialog()
                            .pendingEdits()
                            .drop(applied.edit().row()));
            if (outcome.applied().size() + outcome.refused().size() < edits.size()) {
                notice("Cannot " + verb + ": the dialog's apply handler did not allow it");
            }
        });
    }

    /** Commits edits of any dialogs, each dialog's as one task, and tells the outcome once all are done. */
    public void commit(List<Edit> edits, EditCause cause, Consumer<EditOutcome> done) {
        Map<DialogModel, List<Edit>> byDialog = edits.stream()
                .collect(Collectors.groupingBy(
                        edit -> edit.dialog().topDialog(), LinkedHashMap::new, Collectors.toList()));
        List<EditOutcome> outcomes = new ArrayList<>();
        byDialog.values()
                .forEach(own -> commit(own.get(0).dialog(), own, cause, outcome -> {
                    outcomes.add(outcome);
                    if (outcomes.size() == byDialog.size()) {
                        done.accept(EditOutcome.of(outcomes));
                    }
                }));
        if (edits.isEmpty()) {
            done.accept(EditOutcome.of(outcomes));
        }
    }

    void commit(DialogModel dialog, List<Edit> edits, EditCause cause, Consumer<EditOutcome> done) {
        underWay++;
        boolean taken = dialog.execute(() -> {
            EditOutcome outcome = new EditTransaction(dialog, faults, cause.kind()).run(edits);
            onFrameThread(() -> finish(dialog, cause, outcome, done));
        });
        if (!taken) {
            underWay--;
            done.accept(new EditOutcome(
                    List.of(),
                    edits.stream()
                            .map(edit -> new Refused(edit, "its executor did not take it"))
                            .toList()));
        }
    }

    private void finish(DialogModel dialog, EditCause cause, EditOutcome outcome, Consumer<EditOutcome> done) {
        underWay--;
        for (EditOutcome.Applied applied : outcome.applied()) {
            for (RowNode row = applied.edit().row(); row != null; row = row.enclosing()) {
                if (row.control() instanceof IteratedBranch walked) {
                    walked.invalidate();
                }
            }
        }
        listeners.forEach(listener -> faults.guard("Tweakframe", () -> listener.committed(cause, outcome)));
        if (!dialog.topDialog().isAlive()) {
            // It was released while its executor held the edits.
            release(dialog.topDialog());
        }
        done.accept(outcome);
        settle();
    }
}
