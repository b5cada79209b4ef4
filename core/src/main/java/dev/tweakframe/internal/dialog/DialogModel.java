package dev.tweakframe.internal.dialog;

import dev.tweakframe.Binding;
import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.Sightings;
import dev.tweakframe.internal.spec.Blueprint;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import dev.tweakframe.internal.tree.Tree;
import dev.tweakframe.internal.value.ChoiceValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One dialog of any kind: its rows, its drafts, and what the program and the user have asked of it. */
public final class DialogModel implements Dialog, Tree {
    private final Dialogs dialogs;
    private final String key;
    private final Blueprint blueprint;
    private final @Nullable DialogModel parent;
    private final DialogModel family;
    private final Node root;
    private final Drafts drafts;
    private final FieldAccess access;
    private final Sightings sightings = new Sightings();

    private volatile boolean open;
    private volatile boolean beenOpen;
    private volatile boolean closeRequested;
    private volatile boolean raised;
    private volatile String status = "";
    private volatile boolean released;
    private @Nullable List<Node> wanted;

    /** {@code origin} is the row that a sub-dialog is opened from. */
    DialogModel(Dialogs dialogs, String key, Blueprint blueprint, @Nullable Node origin) {
        this.dialogs = dialogs;
        this.key = key;
        this.blueprint = blueprint;
        parent = origin == null ? null : of(origin);
        family = parent == null ? this : parent.family;
        root = Node.root(this, origin, blueprint.root());
        drafts = new Drafts(this, dialogs);
        access = new FieldAccess(this);
    }

    public static DialogModel of(Node row) {
        return (DialogModel) row.tree();
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public String title() {
        return blueprint.title() == null ? key : blueprint.title();
    }

    public @Nullable DialogModel parent() {
        return parent;
    }

    /** The dialog that the program opened: this one, or the one that this is a sub-dialog of. Paths start there. */
    public DialogModel family() {
        return family;
    }

    public Node root() {
        return root;
    }

    /** Whether this is a sub-dialog whose object is no longer where it was opened from. */
    public boolean isDetached() {
        Node origin = root.parent();
        return origin != null
                && root.declared().slot() instanceof Cell own
                && !(origin.refreshFromRoot().control() instanceof ChoiceValue)
                && !(origin.control() instanceof Container container && container.held() == own.read());
    }

    public Drafts drafts() {
        return drafts;
    }

    public Sightings sightings() {
        return sightings;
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
    public void reveal(Node row) {
        wanted = Paths.chain(row);
        raise();
    }

    /** The rows that lead to the one to reveal, if that was asked for since this was last called. */
    public @Nullable List<Node> takeWanted() {
        List<Node> was = wanted;
        wanted = null;
        return was;
    }

    /** Runs a button's action, on what its row shows now. */
    public void press(Node button) {
        BiConsumer<Object, Dialog> action =
                Objects.requireNonNull(button.definition().options().get(Option.ACTION));
        Object subject = button.definition().slot().get();
        execute(() -> dialogs.faults()
                .guard("The button " + Texts.quote(button.label()), () -> action.accept(subject, this)));
    }

    /** Runs work where the program's data may be touched. Tells whether the executor took it. */
    boolean execute(Runnable work) {
        Executor executor = blueprint.executor();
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

    /** Whether its rows may still be used: it is open, or kept for a menu item or a pinned row. */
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
    public Resolution resolve(Node node) {
        return dialogs.editors().resolve(node);
    }

    @Override
    public void failed(Node node, Throwable fault) {
        // An auto dialog calls no getters. What throws there is a collection in mid-change, and its row says so.
        if (!blueprint.isAuto()
                && !(fault instanceof Refusal)
                && Paths.chain(node).stream().noneMatch(row -> row.control() instanceof Container)) {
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

    private void set(Node field, @Nullable Object value) {
        FieldAccess.set(field, value);
        dialogs.onFrameThread(() -> drafts.drop(field));
    }

    @Override
    public void rebind(Object from, Object to) {
        Map<Node, Definition> moved = access.rebound(Objects.requireNonNull(from), Objects.requireNonNull(to));
        moved.forEach(Node::redeclare);
        dialogs.onFrameThread(() -> moved.keySet().forEach(drafts::drop));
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
