package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.value.Control;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One row of an open dialog. It is made when it first comes into view, and reads nothing until it is refreshed. */
public final class Node {
    private static final AtomicInteger IDS = new AtomicInteger();

    private final int id = IDS.incrementAndGet();
    private final Tree tree;
    private final @Nullable Node parent;
    private final boolean root;

    private Definition declared;
    private Definition definition;
    private Control control = Control.Plain.UNKNOWN;
    private List<Tree.Premise> premises = List.of();
    private @Nullable BooleanSupplier enabledWhen;
    private @Nullable BooleanSupplier shownWhen;
    private boolean readOnly;
    private boolean enabled = true;
    private boolean open;
    private @Nullable String failure;
    private @Nullable String path;
    private int version;

    // The layout's notes.
    int index;
    int lines = 1;
    int span = 1;
    int refreshedIn;

    /** Whatever the view wants to keep with this row. */
    public @Nullable Object viewState;

    private Node(Tree tree, @Nullable Node parent, boolean root, Definition declared, int index) {
        this.tree = tree;
        this.parent = parent;
        this.root = root;
        this.index = index;
        this.declared = declared;
        definition = declared;
        shownWhen = declared.options().get(Option.SHOWN);
        open = root
                || declared.kind() == Definition.Kind.TABS
                || (declared.kind() == Definition.Kind.GROUP && !declared.has(Option.COLLAPSED));
    }

    /** The top of a dialog. That of a sub-dialog carries on the path of the row it was opened from. */
    public static Node root(Tree tree, @Nullable Node origin, Definition definition) {
        return new Node(tree, origin, true, definition, 0);
    }

    public Node child(Definition definition, int index) {
        return new Node(tree, this, false, definition, index);
    }

    /** Another row for the same field. */
    public Node twin(Definition definition, int index) {
        return new Node(tree, parent, root, definition, index);
    }

    public int id() {
        return id;
    }

    public Tree tree() {
        return tree;
    }

    /** The row above in the path, which for the root of a sub-dialog is in another dialog. */
    public @Nullable Node parent() {
        return parent;
    }

    /** The row above in the same dialog. */
    public @Nullable Node enclosing() {
        return root ? null : parent;
    }

    public boolean isRoot() {
        return root;
    }

    /** How many lines the row took when it was last drawn. */
    public int lines() {
        return lines;
    }

    public int index() {
        return index;
    }

    /** The field as its spec or its class has it. */
    public Definition declared() {
        return declared;
    }

    /** The field with what its type's editor has added. */
    public Definition definition() {
        return definition;
    }

    public String label() {
        return declared.label();
    }

    public Control control() {
        return control;
    }

    public @Nullable Branch branch() {
        return control instanceof Branch branch ? branch : null;
    }

    /** Why the row could not be read, if so. */
    public @Nullable String failure() {
        return failure;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public boolean isOpen() {
        return open;
    }

    public void setOpen(boolean open) {
        this.open = open;
        Branch holder = root || parent == null ? null : parent.branch();
        if (holder != null && holder.holds(this)) {
            holder.note(this);
        }
    }

    public String path() {
        if (path == null) {
            Deque<String> steps = new ArrayDeque<>();
            for (Node each = this; each != null; each = each.parent) {
                steps.push(each.declared.step());
            }
            StringBuilder joined = new StringBuilder();
            steps.forEach(step -> Steps.append(joined, step));
            path = joined.toString();
        }
        return path;
    }

    /** Whether the row's condition, and its tab, let it be seen. */
    public boolean isShown() {
        if (parent != null && parent.control instanceof Tabs tabs && !root && !tabs.shows(this)) {
            return false;
        }
        return isOffered();
    }

    /** Whether the row's own condition lets it be seen. One that throws does, so that the error is seen. */
    public boolean isOffered() {
        try {
            return shownWhen == null || shownWhen.getAsBoolean();
        } catch (Throwable fault) {
            return true;
        }
    }

    boolean isIrregular() {
        return open
                || lines != 1
                || shownWhen != null
                || control instanceof Line
                || declared.kind() == Definition.Kind.LINE;
    }

    /** Reads the row's value. It never throws: what goes wrong becomes the row's {@link #failure}. */
    public Node refresh() {
        try {
            if (control == Control.Plain.UNKNOWN || !premisesHold()) {
                resolve();
            }
            if (shownWhen != null) {
                boolean unused = shownWhen.getAsBoolean();
            }
            enabled = (root || parent == null || parent.enabled) && (enabledWhen == null || enabledWhen.getAsBoolean());
            control.sample();
            failure = null;
        } catch (Throwable fault) {
            control.forget();
            if (failure == null) {
                tree.failed(this, fault);
            }
            failure = Failures.describe(fault);
        }
        return this;
    }

    /** Refreshes the rows that lead to this one, and then this one. */
    public Node refreshFromRoot() {
        if (parent != null && !root) {
            parent.refreshFromRoot();
        }
        return refresh();
    }

    /** A number that changes when this row, or one above it, has become something else. */
    public int lineage() {
        return version + (parent == null || root ? 0 : parent.lineage());
    }

    /** Tells those who keep rows from below this one that they should look them up again. */
    public void outdateChildren() {
        version++;
    }

    /** Binds the row to another place. */
    public void redeclare(Definition definition) {
        declared = definition;
        control.forget();
        control = Control.Plain.UNKNOWN;
    }

    private boolean premisesHold() {
        for (int i = 0; i < premises.size(); i++) {
            if (!premises.get(i).holds()) {
                return false;
            }
        }
        return true;
    }

    private void resolve() {
        redeclare(declared);
        version++;
        readOnly = declared.has(Option.READ_ONLY) || (parent != null && parent.readOnly);
        Tree.Resolution resolution = declared.kind() == Definition.Kind.VALUE
                ? tree.resolve(this)
                : new Tree.Resolution(declared, Group.controlFor(this, declared), List.of());
        definition = resolution.definition();
        premises = resolution.premises();
        control = resolution.control();
        readOnly |= definition.has(Option.READ_ONLY);
        enabledWhen = definition.options().get(Option.ENABLED);
    }
}
