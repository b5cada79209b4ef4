package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.inspect.RowResolver;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dialogs that are open or can be opened again, by key. Opening and closing are safe from any thread. */
public final class Dialogs {
    private static final int MAX_CLOSED = 64;

    /**
     * Is told what happens to dialogs, on the frame's thread. The undo history, the tweaks and the presets are
     * listeners.
     */
    public interface Listener {
        default void opened(DialogModel dialog) {}

        default void committed(EditCause cause, EditOutcome outcome) {}

        /** The dialog is closed, and no menu item or favourite needs it. Drop every reference to its rows. */
        default void released(DialogModel topDialog) {}
    }

    private final FrameThreadQueue frameThread;
    private final Faults faults;
    private final Consumer<String> notices;
    private final RowResolver rowResolver;
    private final EditDispatcher edits;
    private final SubDialogs subDialogs = new SubDialogs(this);
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final List<Predicate<DialogModel>> keepConditions = new ArrayList<>();

    /** The dialogs that the program opened and that are not released, open or not. */
    private final Map<String, DialogModel> byKey = new ConcurrentHashMap<>();

    /** The released ones, the oldest first. */
    private final Map<String, ClosedDialog> closed = new LinkedHashMap<>();

    private volatile List<DialogModel> open = List.of();
    private volatile List<ClosedDialog> closedByUser = List.of();

    public Dialogs(FrameThreadQueue frameThread, Faults faults, Consumer<String> notices, TypeRegistry types) {
        this.frameThread = frameThread;
        this.faults = faults;
        this.notices = notices;
        rowResolver = new RowResolver(types);
        edits = new EditDispatcher(this, types);
    }

    RowResolver rowResolver() {
        return rowResolver;
    }

    public EditDispatcher edits() {
        return edits;
    }

    public Faults faults() {
        return faults;
    }

    /** Shows the user a message that needs no answer. */
    public void notice(String message) {
        notices.accept(message);
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    void tellListeners(Consumer<Listener> event) {
        listeners.forEach(listener -> faults.guard("Tweakframe", () -> event.accept(listener)));
    }

    /** Keeps a closed dialog's rows for as long as a condition holds. */
    public void keepWhile(Predicate<DialogModel> condition) {
        keepConditions.add(condition);
    }

    void afterFrame(Runnable work) {
        frameThread.execute(work);
    }

    void onFrameThread(Runnable work) {
        frameThread.soon(work);
    }

    /** The open dialogs, oldest first. It is the same list until one is opened or closed. */
    public List<DialogModel> all() {
        return open;
    }

    public @Nullable DialogModel find(String key) {
        DialogModel dialog = byKey.get(key);
        return dialog != null && dialog.isOpen() ? dialog : null;
    }

    /**
     * The dialog with a key, to edit its fields, if it is open or has been. One that was released is made again, unseen,
     * until the frame ends.
     */
    public synchronized @Nullable DialogModel reach(String key) {
        DialogModel dialog = byKey.get(key);
        if (dialog != null && dialog.hasBeenOpen()) {
            return dialog;
        }
        ClosedDialog last = closed.get(key);
        DialogDefinition definition = last == null ? null : last.definition();
        if (last == null || definition == null || (!definition.isAuto() && !last.wasClosedByUser())) {
            return null;
        }
        dialog = prepare(key, definition);
        dialog.resume(last);
        afterFrame(this::releaseUnwanted);
        return dialog;
    }

    /** The object of the auto dialog with a key, open or closed, if it still lives. It allocates nothing. */
    public synchronized @Nullable Object inspectedObject(String key) {
        DialogModel dialog = byKey.get(key);
        if (dialog != null && dialog.hasBeenOpen()) {
            return dialog.definition().isAuto()
                    ? dialog.root().declared().slot().read()
                    : null;
        }
        ClosedDialog last = closed.get(key);
        DialogDefinition definition = last == null ? null : last.definition();
        return definition != null && definition.isAuto()
                ? definition.root().slot().read()
                : null;
    }

    /** The objects of all auto dialogs, open or closed. */
    public synchronized List<Object> inspectedObjects() {
        return Stream.concat(byKey.keySet().stream(), closed.keySet().stream())
                .flatMap(key -> Stream.ofNullable(inspectedObject(key)))
                .toList();
    }

    /** Opens a dialog, or raises the one that is open under the key. If both are auto dialogs, it shows the new object. */
    public DialogModel open(String key, DialogDefinition definition) {
        DialogModel dialog = prepare(Objects.requireNonNull(key, "key"), definition);
        if (definition.isAuto() && dialog.definition().isAuto()) {
            dialog.inspectInstead(definition);
        }
        return showAndTell(dialog);
    }

    private DialogModel showAndTell(DialogModel dialog) {
        if (show(dialog)) {
            onFrameThread(() -> tellListeners(listener -> listener.opened(dialog)));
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
            afterFrame(() -> release(known));
        }
        return dialog;
    }

    /** Opens an auto dialog under its object's name, with a number added if another dialog has that name. */
    public synchronized DialogModel inspect(DialogDefinition definition) {
        DialogModel known = raiseDialogOf(definition.root().slot().get());
        if (known != null) {
            return known;
        }
        String key = definition.root().label();
        for (int number = 2; find(key) != null; number++) {
            key = definition.root().label() + " " + number;
        }
        DialogModel dialog = prepare(key, definition);
        dialog.markUnrelatedToEarlierObject();
        return showAndTell(dialog);
    }

    /** Opens the object that a row shows in a sub-dialog, or raises the dialog that it has. */
    public void openSub(RowNode row) {
        subDialogs.open(row);
    }

    void openOption(RowNode dropDown, Object option) {
        subDialogs.openOption(dropDown, option);
    }

    @Nullable
    DialogModel raiseDialogOf(Object object) {
        for (DialogModel dialog : all()) {
            if (dialog.definition().isAuto() && dialog.inspects(object)) {
                dialog.raise();
                return dialog;
            }
        }
        return null;
    }

    /** Returns whether the dialog was not open before. */
    synchronized boolean show(DialogModel dialog) {
        dialog.raise();
        if (dialog.isOpen()) {
            return false;
        }
        dialog.setOpen(true);
        open = Stream.concat(open.stream(), Stream.of(dialog)).toList();
        closed.remove(dialog.key());
        listClosed();
        return true;
    }

    /** A dialog and its open sub-dialogs, at any depth. */
    List<DialogModel> withSubDialogs(DialogModel dialog) {
        // A sub-dialog is younger than its parent, so one pass finds them all.
        Set<DialogModel> found = new LinkedHashSet<>(List.of(dialog));
        all().stream().filter(each -> found.contains(each.parent())).forEachOrdered(found::add);
        return List.copyOf(found);
    }

    synchronized void close(DialogModel dialog) {
        List<DialogModel> closing = withSubDialogs(dialog);
        if (dialog.isOpen() && dialog.parent() == null) {
            closed.put(dialog.key(), new ClosedDialog(dialog));
            listClosed();
        }
        closing.forEach(each -> each.setOpen(false));
        open = open.stream().filter(DialogModel::isOpen).toList();
        afterFrame(() -> {
            closing.forEach(each -> each.pendingEdits().revert());
            releaseUnwanted();
        });
    }

    private synchronized void listClosed() {
        closed.values().removeIf(each -> each.definition() == null);
        if (closed.size() > MAX_CLOSED) {
            closed.remove(closed.keySet().iterator().next());
        }
        closedByUser =
                closed.values().stream().filter(ClosedDialog::wasClosedByUser).toList();
    }

    /** The dialogs that the user has closed and whose objects still live. It is the same list until that changes. */
    public List<ClosedDialog> closedByUser() {
        List<ClosedDialog> known = closedByUser;
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).definition() == null) {
                listClosed();
            }
        }
        return closedByUser;
    }

    public void reopen(String key) {
        DialogModel dialog = reach(key);
        if (dialog != null) {
            showAndTell(dialog);
        }
    }

    /** Releases the dialogs that are closed and that nothing keeps. */
    public synchronized void releaseUnwanted() {
        for (DialogModel dialog : List.copyOf(byKey.values())) {
            if (!dialog.isOpen() && keepConditions.stream().noneMatch(condition -> condition.test(dialog))) {
                byKey.remove(dialog.key());
                release(dialog);
            }
        }
    }

    private void release(DialogModel dialog) {
        dialog.release();
        tellListeners(listener -> listener.released(dialog));
    }

    /** Closes every dialog for good. */
    public synchronized void closeAll() {
        all().forEach(DialogModel::close);
        closed.clear();
        listClosed();
    }
}
