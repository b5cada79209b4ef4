package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Names;
import dev.tweakframe.internal.binding.Sequence;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.Outcome.Refused;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.EditorRegistry;
import dev.tweakframe.internal.inspect.WalkedBranch;
import dev.tweakframe.internal.spec.Blueprint;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.tree.Finder;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.ChoiceValue;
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

        default void committed(Cause cause, Outcome outcome) {}

        /** The dialog is closed for good: let go of all its rows. */
        default void released(DialogModel family) {}
    }

    private final Inbox inbox;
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

    public Dialogs(Inbox inbox, Faults faults, Consumer<String> notices) {
        this.inbox = inbox;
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

    void onFrameThread(Runnable work) {
        inbox.soon(work);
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
    public DialogModel open(String key, Blueprint blueprint) {
        DialogModel dialog = prepare(Objects.requireNonNull(key, "key"), blueprint);
        if (show(dialog)) {
            onFrameThread(() -> listeners.forEach(listener -> listener.opened(dialog)));
        }
        return dialog;
    }

    /** The dialog that {@link #open} would show, without showing it. */
    @SuppressWarnings("ReferenceEquality") // the same spec, not an equal one
    public synchronized DialogModel prepare(String key, Blueprint blueprint) {
        DialogModel known = byKey.get(key);
        if (known != null && (known.isOpen() || known.blueprint() == blueprint)) {
            return known;
        }
        DialogModel dialog = new DialogModel(this, key, blueprint, null);
        byKey.put(key, dialog);
        if (known != null) {
            inbox.execute(() -> release(known));
        }
        return dialog;
    }

    /** Opens an auto dialog under its object's name, told apart by a number from others of that name. */
    public synchronized DialogModel inspect(Blueprint blueprint) {
        DialogModel known = raiseDialogOf(blueprint.root().slot().get());
        String key = blueprint.root().label();
        for (int number = 2; find(key) != null; number++) {
            key = blueprint.root().label() + " " + number;
        }
        return known != null ? known : open(key, blueprint);
    }

    /** Opens the object that a row shows in a sub-dialog, or raises the dialog that it has. */
    public void openSub(Node row) {
        if (row.refreshFromRoot().control() instanceof Container container && container.held() != null) {
            // A record is edited by replacing it, so its dialog stays with the place and not with the object.
            openSub(
                    row,
                    container.held() instanceof Record
                            ? container.source().pinHolder()
                            : Cell.constant(container.held()));
        }
    }

    /** Opens an option of a selector. It has no place of its own, so its path goes through the list of options. */
    public void openOption(Node selector, Object option) {
        Slot options = selector.definition().options().get(Option.CHOICES);
        Node origin = selector;
        if (options instanceof MemberSlot companion
                && selector.parent() != null
                && selector.control() instanceof ChoiceValue choice
                && Sequence.of(options.read()) != null) {
            String name = companion.field().getName();
            Node list = selector.parent().child(Definition.value(name, Steps.name(name), options, Options.NONE), 0);
            origin = Objects.requireNonNullElse(new Finder(list).find(Steps.index(choice.indexOf(option))), selector);
        }
        openSub(origin, Cell.constant(option));
    }

    private void openSub(Node origin, Slot slot) {
        if (raiseDialogOf(slot.get()) == null) {
            String name = Names.of(slot.get());
            Definition root =
                    Definition.value(name, "", slot, origin.declared().options().only(Option.OF_NUMBERS));

            show(new DialogModel(
                    this,
                    "sub-dialog " + ++subDialogs,
                    DialogModel.of(origin).blueprint().showing(root, name),
                    origin));
        }
    }

    private @Nullable DialogModel raiseDialogOf(Object object) {
        for (DialogModel dialog : all()) {
            if (dialog.blueprint().isAuto() && dialog.root().declared().slot().read() == object) {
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
        inbox.execute(() -> {
            closing.forEach(each -> each.drafts().revert());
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
    public void replay(List<Edit> edits, Cause cause, String verb) {
        commit(edits, cause, outcome -> {
            outcome.refused().forEach(refused -> notice("Cannot " + verb + " " + refused.describe()));
            outcome.applied()
                    .forEach(applied ->
                            applied.edit().dialog().drafts().drop(applied.edit().row()));
            if (outcome.applied().size() + outcome.refused().size() < edits.size()) {
                notice("Cannot " + verb + ": the dialog's apply handler did not allow it");
            }
        });
    }

    /** Commits edits of any dialogs, each dialog's as one task, and tells the outcome once all are done. */
    public void commit(List<Edit> edits, Cause cause, Consumer<Outcome> done) {
        Map<DialogModel, List<Edit>> byDialog = edits.stream()
                .collect(
                        Collectors.groupingBy(edit -> edit.dialog().family(), LinkedHashMap::new, Collectors.toList()));
        List<Outcome> outcomes = new ArrayList<>();
        byDialog.values()
                .forEach(own -> commit(own.get(0).dialog(), own, cause, outcome -> {
                    outcomes.add(outcome);
                    if (outcomes.size() == byDialog.size()) {
                        done.accept(Outcome.of(outcomes));
                    }
                }));
        if (edits.isEmpty()) {
            done.accept(Outcome.of(outcomes));
        }
    }

    void commit(DialogModel dialog, List<Edit> edits, Cause cause, Consumer<Outcome> done) {
        underWay++;
        boolean taken = dialog.execute(() -> {
            Outcome outcome = new Commit(dialog, faults, cause.kind()).run(edits);
            onFrameThread(() -> finish(dialog, cause, outcome, done));
        });
        if (!taken) {
            underWay--;
            done.accept(new Outcome(
                    List.of(),
                    edits.stream()
                            .map(edit -> new Refused(edit, "its executor did not take it"))
                            .toList()));
        }
    }

    private void finish(DialogModel dialog, Cause cause, Outcome outcome, Consumer<Outcome> done) {
        underWay--;
        for (Outcome.Applied applied : outcome.applied()) {
            for (Node row = applied.edit().row(); row != null; row = row.enclosing()) {
                if (row.control() instanceof WalkedBranch walked) {
                    walked.invalidate();
                }
            }
        }
        listeners.forEach(listener -> faults.guard("Tweakframe", () -> listener.committed(cause, outcome)));
        if (!dialog.family().isAlive()) {
            // It was released while its executor held the edits.
            release(dialog.family());
        }
        done.accept(outcome);
        settle();
    }
}
