package dev.tweakframe.internal.tree;

import dev.tweakframe.CustomControl;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One row of an open dialog. It is made when it first comes into view, and reads nothing until it is refreshed. */
public final class RowNode {
    private static final String HANDLE_IS_LOCKED =
            "This seems to be a native handle, and changing one can crash the program.\nTo edit it anyway, right-click it and choose Unlock.";

    private static final AtomicInteger IDS = new AtomicInteger();

    private final int id = IDS.incrementAndGet();
    private final RowOwner owner;
    private final @Nullable RowNode parent;
    private final boolean root;

    private FieldDefinition declared;
    private FieldDefinition definition;
    private Control control = Control.Plain.UNKNOWN;
    private List<RowOwner.TypeAssumption> assumptions = List.of();
    private @Nullable BooleanSupplier enabledWhen;
    private @Nullable BooleanSupplier shownWhen;
    private boolean readOnly;
    private final boolean nativeHandle;
    private boolean enabled = true;
    private boolean open;
    private @Nullable String failure;
    private @Nullable String path;
    private @Nullable String labelOverride;
    private int version;
    private OpenRows openEarlier = OpenRows.NONE;

    // Kept up to date by RowLayout.
    int index;
    int lines = 1;
    int span = 1;
    int refreshedIn;

    /** Whatever the view wants to keep with this row. */
    public @Nullable Object viewState;

    private RowNode(RowOwner owner, @Nullable RowNode parent, boolean root, FieldDefinition declared, int index) {
        this.owner = owner;
        this.parent = parent;
        this.root = root;
        this.index = index;
        this.declared = declared;
        definition = declared;
        shownWhen = declared.attributes().get(Attribute.SHOWN);
        nativeHandle = declared.has(Attribute.NATIVE_HANDLE);
        open = root
                || declared.kind() == FieldDefinition.Kind.TABS
                || (declared.kind() == FieldDefinition.Kind.GROUP && !declared.has(Attribute.COLLAPSED));
    }

    /** The top of a dialog. That of a sub-dialog carries on the path of the row it was opened from. */
    public static RowNode root(RowOwner owner, @Nullable RowNode origin, FieldDefinition definition) {
        return new RowNode(owner, origin, true, definition, 0);
    }

    public RowNode child(FieldDefinition definition, int index) {
        return new RowNode(owner, this, false, definition, index);
    }

    /** Another row for the same field. */
    public RowNode detachedCopy(FieldDefinition definition, int index) {
        return new RowNode(owner, parent, root, definition, index);
    }

    /** Another row for the same field, to be shown away from its place, where its own label would not say enough. */
    RowNode labelledCopy(String label, int index) {
        RowNode copy = detachedCopy(declared, index);
        copy.labelOverride = label;
        return copy;
    }

    public int id() {
        return id;
    }

    public RowOwner owner() {
        return owner;
    }

    /** The row above in the path, which for the root of a sub-dialog is in another dialog. */
    public @Nullable RowNode parent() {
        return parent;
    }

    /** The row above in the same dialog. */
    public @Nullable RowNode enclosing() {
        return root ? null : parent;
    }

    public boolean isRoot() {
        return root;
    }

    /** How many rows lead to this one in its dialog. */
    public int depth() {
        return root || parent == null ? 0 : 1 + parent.depth();
    }

    /** Whether another row of the same dialog leads to this one. */
    public boolean isBelow(RowNode ancestor) {
        return !root && parent != null && (parent == ancestor || parent.isBelow(ancestor));
    }

    /** How many lines the row took when it was last drawn. */
    public int lines() {
        return lines;
    }

    public int index() {
        return index;
    }

    /** The field as its spec or its class has it. */
    public FieldDefinition declared() {
        return declared;
    }

    /** The field with what its type's editor has added. */
    public FieldDefinition definition() {
        return definition;
    }

    /** The text that the row shows. That is the field's label, except in a {@link #labelledCopy}. */
    public String label() {
        return labelOverride == null ? declared.label() : labelOverride;
    }

    /** Whether the row adds to the path of the row above. Plain text, buttons and rows of tabs do not. */
    public boolean hasSegment() {
        return !declared.segment().isEmpty();
    }

    public @Nullable String tooltip() {
        return definition.attributes().get(Attribute.TOOLTIP);
    }

    /** The colour that the program gave the row, as {@code 0xRRGGBB}. */
    public @Nullable Integer tint() {
        return definition.attributes().get(Attribute.TINT);
    }

    /** What draws the row's value in place of the usual control, if anything. */
    public @Nullable CustomControl<Object> customControl() {
        return control instanceof ValueControl ? definition.attributes().get(Attribute.CONTROL) : null;
    }

    /** For the root of a dialog: the least width that its window opens with, in pixels at scale 1. */
    public int leastWindowWidth() {
        return declared.attributes().get(Attribute.WIDTH, 0);
    }

    /** Whether this is the root of rows that are shown away from their places, with their paths as labels. */
    public boolean holdsCollectedRows() {
        return control instanceof CollectedRows;
    }

    public boolean isRadioGroup() {
        return definition.has(Attribute.RADIO);
    }

    public boolean isMultiline() {
        return definition.has(Attribute.MULTILINE);
    }

    /** Whether the program listed the row's options itself, as opposed to a member that holds them. */
    public boolean hasListedOptions() {
        return definition.has(Attribute.LISTED);
    }

    /** Why the row has a lock mark and cannot be edited, and what to do about it; null if it has none. */
    public @Nullable String lockReason() {
        if (!(control instanceof ValueControl value)) {
            return null;
        } else if (!value.isWritable()) {
            return declared.slot().lockReason();
        }
        return isLockedHandle() ? HANDLE_IS_LOCKED : null;
    }

    /** Whether the row seems to hold a native handle, and the user has not unlocked it. */
    public boolean isLockedHandle() {
        return nativeHandle && !owner.isUnlocked(this);
    }

    /** See {@link Slot#note}. */
    public @Nullable String note() {
        return declared.slot().note();
    }

    /** See {@link Slot#noteDetail}. */
    public @Nullable String noteDetail() {
        return declared.slot().noteDetail();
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

    /** The rows below this one that are open, or were open when it last showed an object that had them. */
    OpenRows openRows() {
        return control instanceof Group group ? openEarlier.updatedFrom(group.childrenIfMade()) : openEarlier;
    }

    /** Opens a new child if the child with its segment was open earlier. */
    void restoreOpenState(RowNode child) {
        OpenRows below = openEarlier.below(child);
        if (below != null) {
            child.open = true;
            child.openEarlier = below;
        }
    }

    public String path() {
        if (path == null) {
            Deque<String> segments = new ArrayDeque<>();
            for (RowNode each = this; each != null; each = each.parent) {
                segments.push(each.declared.segment());
            }
            StringBuilder joined = new StringBuilder();
            segments.forEach(segment -> PathSyntax.append(joined, segment));
            path = joined.toString();
        }
        return path;
    }

    /** Whether the row's condition, and its tab, let it be seen. */
    public boolean isShown() {
        if (parent != null && parent.control instanceof Tabs tabs && !root && !tabs.shows(this)) {
            return false;
        }
        return passesCondition();
    }

    /** Whether the row's own condition lets it be seen. One that throws does, so that the error is seen. */
    public boolean passesCondition() {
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
                || control instanceof SameLineGroup
                || declared.kind() == FieldDefinition.Kind.LINE;
    }

    /** Reads the row's value. It never throws: what goes wrong becomes the row's {@link #failure}. */
    public RowNode refresh() {
        try {
            if (control == Control.Plain.UNKNOWN || !assumptionsHold()) {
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
                owner.failed(this, fault);
            }
            failure = Failures.describe(fault);
        }
        return this;
    }

    /** Refreshes the rows that lead to this one, and then this one. */
    public RowNode refreshFromRoot() {
        if (parent != null && !root) {
            parent.refreshFromRoot();
        }
        return refresh();
    }

    /** A number that changes when this row, or one above it, has got another control or other children. */
    public int generation() {
        return version + (parent == null || root ? 0 : parent.generation());
    }

    /** Tells those who keep rows from below this one that they should look them up again. */
    public void outdateChildren() {
        version++;
    }

    /** Binds the row to another place. */
    public void redeclare(FieldDefinition definition) {
        openEarlier = openRows();
        declared = definition;
        control.forget();
        control = Control.Plain.UNKNOWN;
    }

    private boolean assumptionsHold() {
        for (int i = 0; i < assumptions.size(); i++) {
            if (!assumptions.get(i).holds()) {
                return false;
            }
        }
        return true;
    }

    private void resolve() {
        redeclare(declared);
        version++;
        readOnly = declared.has(Attribute.READ_ONLY) || (parent != null && parent.readOnly);
        RowOwner.Resolution resolution = declared.kind() == FieldDefinition.Kind.VALUE
                ? owner.resolve(this)
                : new RowOwner.Resolution(declared, Group.controlFor(this, declared), List.of());
        definition = resolution.definition();
        assumptions = resolution.assumptions();
        control = resolution.control();
        readOnly |= definition.has(Attribute.READ_ONLY);
        enabledWhen = definition.attributes().get(Attribute.ENABLED);
    }
}
