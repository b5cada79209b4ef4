package dev.tweakframe.internal.dialog;

import dev.tweakframe.Binding;
import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.SeenObjects;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowOwner;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.ChoiceControl;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One dialog of any kind: its rows, its pending edits, and what the program and the user have asked of it. */
public final class DialogModel implements Dialog, RowOwner {
    private final Dialogs dialogs;
    private final String key;
    private volatile DialogDefinition definition;
    private final @Nullable DialogModel parent;
    private final DialogModel topDialog;
    private final RowNode root;
    private final PendingEdits pendingEdits;
    private final FieldAccess access;
    private final SeenObjects seenObjects = new SeenObjects();

    private final Set<String> unlockedPaths = new HashSet<>();

    private volatile boolean open;
    private volatile boolean beenOpen;
    private volatile boolean closeRequested;
    private volatile boolean raised;
    private volatile String status = "";
    private volatile boolean released;
    private volatile boolean continuesEarlierObject = true;
    private @Nullable List<RowNode> rowToReveal;

    /** {@code origin} is the row that a sub-dialog is opened from. */
    DialogModel(Dialogs dialogs, String key, DialogDefinition definition, @Nullable RowNode origin) {
        this.dialogs = dialogs;
        this.key = key;
        this.definition = definition;
        parent = origin == null ? null : of(origin);
        topDialog = parent == null ? this : parent.topDialog;
        // A slot of its own, since a spec may be shared and inspectInstead writes to it.
        FieldDefinition top = definition.root();
        root = RowNode.root(
                this,
                origin,
                origin == null && definition.isAuto()
                        ? top.with(ValueSlot.constant(top.slot().read()))
                        : top);
        pendingEdits = new PendingEdits(this, dialogs);
        access = new FieldAccess(this);
    }

    public static DialogModel of(RowNode row) {
        return (DialogModel) row.owner();
    }

    /** What to call a row where its dialog is named beside it: its labels, or in a sub-dialog its path. */
    public static String captionOf(RowNode row) {
        String caption = of(row).parent == null ? RowPaths.caption(row) : row.path();
        return caption.isEmpty() ? row.label() : caption;
    }

    /** Shows the object of another auto dialog. The rows stay open wherever the two objects have the same classes. */
    void inspectInstead(DialogDefinition other) {
        Object object = other.root().slot().read();
        if (object != null && object != root.declared().slot().read()) {
            definition = definition.inspecting(other.root().slot());
            continuesEarlierObject = true;
            root.declared().slot().write(object);
        }
    }

    /**
     * Whether the object is the successor of the last one under this key, as the next level is, so that tweaks move on to it.
     * It is not after a {@code rebind}, nor where the key is only the object's name.
     */
    public boolean continuesEarlierObject() {
        return continuesEarlierObject;
    }

    void markUnrelatedToEarlierObject() {
        continuesEarlierObject = false;
    }

    /** Makes this the model of a dialog that was open earlier. */
    void resume(ClosedDialog earlier) {
        beenOpen = true;
        closeRequested = earlier.wasClosedByUser();
        continuesEarlierObject = earlier.continuesEarlierObject();
    }

    public DialogDefinition definition() {
        return definition;
    }

    public boolean isStaged() {
        return definition.staged();
    }

    public String title() {
        return definition.title() == null ? key : definition.title();
    }

    public @Nullable DialogModel parent() {
        return parent;
    }

    /** The dialog that the program opened: this one, or the one that this is a sub-dialog of. Paths start there. */
    public DialogModel topDialog() {
        return topDialog;
    }

    public RowNode root() {
        return root;
    }

    /** The sub-dialog of a record reads the record's index in its list, and that index may no longer exist. */
    boolean inspects(Object object) {
        try {
            return root.declared().slot().read() == object;
        } catch (RuntimeException gone) {
            return false;
        }
    }

    /** Whether this is a sub-dialog whose object is no longer where it was opened from. */
    public boolean isDetached() {
        RowNode origin = root.parent();
        return origin != null
                && root.declared().slot() instanceof ValueSlot own
                && !(origin.refreshFromRoot().control() instanceof ChoiceControl)
                && !(origin.control() instanceof Container container && container.held() == own.read());
    }

    public PendingEdits pendingEdits() {
        return pendingEdits;
    }

    /** Another row of this dialog that shows the same object as a row, and did so first; null if there is none. */
    public @Nullable RowNode earlierRowWithSameObject(RowNode row) {
        return seenObjects.earlier(row);
    }

    /** Lets go of an object that a row no longer shows. */
    public void forgetShown(@Nullable Object object) {
        seenObjects.forget(object);
    }

    /** Opens the object that a row shows in a sub-dialog, or raises the dialog that it has. */
    public void openSubDialog(RowNode row) {
        dialogs.openSub(row);
    }

    /** Opens an object that is an option of a drop-down in a sub-dialog. */
    public void openOption(RowNode dropDown, Object option) {
        dialogs.openOption(dropDown, option);
    }

    /** This dialog and its open sub-dialogs, at any depth. */
    public List<DialogModel> withSubDialogs() {
        return dialogs.withSubDialogs(this);
    }

    /** Shows the user a message that needs no answer. */
    public void notice(String message) {
        dialogs.notice(message);
    }

    public String statusLine() {
        return status;
    }

    /** Whether the dialog was raised since this was last asked. */
    public boolean takeRaised() {
        boolean was = raised;
        if (was) {
            raised = false;
        }
        return was;
    }

    /** Asks the view to open the rows that lead to one, which may be from a scan, and to scroll to it. */
    public void reveal(RowNode row) {
        rowToReveal = RowPaths.chain(row);
        raise();
    }

    /** The rows that lead to the one to reveal, if that was asked for since this was last called. */
    public @Nullable List<RowNode> takeRowToReveal() {
        List<RowNode> was = rowToReveal;
        rowToReveal = null;
        return was;
    }

    /** Runs a button's action, on what its row shows now. */
    public void press(RowNode button) {
        BiConsumer<Object, Dialog> action =
                Objects.requireNonNull(button.definition().attributes().get(Attribute.ACTION));
        Object subject = button.definition().slot().get();
        execute(() -> dialogs.faults()
                .guard("The button " + Texts.quote(button.label()), () -> action.accept(subject, this)));
    }

    /** Runs work where the program's data may be touched. Tells whether the executor took it. */
    boolean execute(Runnable work) {
        Executor executor = definition.executor();
        if (executor == null) {
            work.run();
            return true;
        }
        try {
            executor.execute(work);
            return true;
        } catch (RuntimeException rejected) {
            dialogs.faults().report("The executor of " + Texts.quote(title()), rejected);
            return false;
        }
    }

    /** Closes the dialog because the user asked to. */
    public void closeByUser() {
        closeRequested = true;
        close();
    }

    /** Whether its rows may still be used: it is open, or kept for a menu item or a favourite row. */
    public boolean isAlive() {
        return !released;
    }

    void release() {
        released = true;
    }

    boolean hasBeenOpen() {
        return beenOpen;
    }

    void setOpen(boolean open) {
        beenOpen = true;
        this.open = open;
        closeRequested &= !open;
    }

    @Override
    public Resolution resolve(RowNode node) {
        return dialogs.rowResolver().resolve(node);
    }

    @Override
    public @Nullable RowNode asStored(RowNode row) {
        return dialogs.rowResolver().asStored(row);
    }

    @Override
    public boolean isUnlocked(RowNode row) {
        return unlockedPaths.contains(row.path());
    }

    public void unlock(RowNode row) {
        unlockedPaths.add(row.path());
    }

    @Override
    public void failed(RowNode node, Throwable fault) {
        // An auto dialog calls no getters. What throws there is a collection in mid-change, and its row says so.
        if (!definition.isAuto()
                && !(fault instanceof Refusal)
                && RowPaths.chain(node).stream().noneMatch(row -> row.control() instanceof Container)) {
            dialogs.faults().report("Reading " + Texts.quote(node.label()), fault);
        }
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public @Nullable Object get(String label) {
        return access.find(label).declared().slot().read();
    }

    @Override
    public <T> T get(String label, Class<T> type) {
        Object value = get(label);
        if (!Types.boxed(type).isInstance(value)) {
            String held = value == null
                    ? "null"
                    : Texts.withArticle(Members.of(value.getClass()).simpleName());
            throw new IllegalArgumentException("Field " + Texts.quote(label) + ": it holds " + held + ", not "
                    + Texts.withArticle(type.getSimpleName()));
        }
        return Types.cast(value);
    }

    @Override
    public <T> T get(Binding<T> binding) {
        return Types.cast(access.find(Slot.of(binding)).declared().slot().read());
    }

    @Override
    public void set(String label, @Nullable Object value) {
        set(access.find(label), value);
    }

    @Override
    public void set(Binding<?> binding, @Nullable Object value) {
        set(access.find(Slot.of(binding)), value);
    }

    private void set(RowNode field, @Nullable Object value) {
        FieldAccess.set(field, value);
        dialogs.onFrameThread(() -> pendingEdits.drop(field));
    }

    @Override
    public void rebind(Object from, Object to) {
        Map<RowNode, FieldDefinition> moved = access.rebound(Objects.requireNonNull(from), Objects.requireNonNull(to));
        markUnrelatedToEarlierObject();
        moved.forEach(RowNode::redeclare);
        dialogs.onFrameThread(() -> moved.keySet().forEach(pendingEdits::drop));
    }

    @Override
    public void status(String text) {
        status = Objects.requireNonNull(text);
    }

    @Override
    public void raise() {
        raised = true;
    }

    @Override
    public void close() {
        dialogs.close(this);
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public boolean isCloseRequested() {
        return closeRequested;
    }
}
