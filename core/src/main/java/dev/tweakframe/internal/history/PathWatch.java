package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.ChildSlot;
import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.RecordComponentSlot;
import dev.tweakframe.internal.binding.SampledSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.inspect.CollectionElement;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ViewSlot;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a path has come to lead to other objects. It compares each reference on the way with what it was, which
 * costs a few reads a frame and keeps none of the objects alive.
 */
public final class PathWatch {
    /** Members that point at one of several objects for a while. A tweak never moves from one of those to the next. */
    private static final Pattern SELECTION_NAME = Pattern.compile(
            "(?i).*(target|selected|selection|focus|focused|hovered|picked|nearest|closest|attacker|victim).*|owner|parent");

    /** Members that hold the one current object of their kind, even if a list holds it too. */
    private static final Pattern SUCCESSOR_NAME =
            Pattern.compile("(?i).*(player|hero|camera|cam|world|level|screen|scene|stage|state|map|game)");

    private final String dialogKey;

    /** From the top of the path down. */
    private final List<PathLink> links = new ArrayList<>();

    private final WeakReference<@Nullable Object> inspected;
    private final boolean inAutoDialog;
    private boolean lasting;
    private boolean invalid;

    private PathWatch(RowNode row) {
        DialogModel top = DialogModel.of(row).topDialog();
        dialogKey = top.key();
        inAutoDialog = top.definition().isAuto();
        inspected =
                new WeakReference<>(inAutoDialog ? top.root().declared().slot().read() : null);
        lasting = PathSyntax.isLasting(row.path());
    }

    /** Watches the way to the object that holds a row's value. */
    public static PathWatch toValue(RowNode row) {
        PathWatch watch = new PathWatch(row);
        Slot slot = unwrapped(row.declared().slot());
        // A record is replaced by each change of a component, so it counts as the value.
        while (slot instanceof RecordComponentSlot component) {
            slot = unwrapped(component.parent());
        }
        watch.addLinks(row, slot instanceof ChildSlot child ? child.parent() : slot);
        return watch;
    }

    /** Watches a path that leads only as far as a row, for its next segment to appear. */
    public static PathWatch beyond(RowNode reached, String missingSegment) {
        PathWatch watch = new PathWatch(reached);
        if (reached.failure() == null && reached.control() instanceof ElementsBranch container) {
            watch.links.add(PathLink.awaiting(container, missingSegment));
        }
        RowNode row = reached;
        while (row.definition().kind() != FieldDefinition.Kind.VALUE && row.parent() != null) {
            row = row.parent();
        }
        watch.addLinks(row, row.definition().slot());
        return watch;
    }

    private void addLinks(RowNode row, Slot start) {
        RowNode origin = RowPaths.top(row).parent();
        try {
            Slot slot = unwrapped(start);
            while (slot instanceof ChildSlot || slot instanceof CollectionElement) {
                slot = unwrapped(addLinkTo(slot));
            }
            // The top of a sub-dialog. Its path goes on in the dialog that it was opened from.
            if (origin != null
                    && origin.refreshFromRoot().control() instanceof Container container
                    && container.held() == slot.read()) {
                addLinks(origin, container.source());
            } else if (origin != null) {
                lasting = false;
            }
        } catch (RuntimeException changedMeanwhile) {
            lasting = false;
        }
    }

    /** Returns the slot of the object or the collection that holds the value. */
    private Slot addLinkTo(Slot slot) {
        if (slot instanceof CollectionElement element) {
            links.add(0, PathLink.toElement(element.collection(), slot.read()));
            return element.collection();
        }
        ChildSlot child = (ChildSlot) slot;
        if (!child.type().isPrimitive()) {
            links.add(0, PathLink.of(child));
        }
        return child.parent();
    }

    private static Slot unwrapped(Slot slot) {
        if (slot instanceof SampledSlot sampled) {
            return unwrapped(sampled.source());
        } else if (slot instanceof ViewSlot view) {
            return unwrapped(view.source());
        }
        return slot instanceof ConvertedSlot converted ? unwrapped(converted.source()) : slot;
    }

    /** Whether a new object at the end of this path is likely to be the successor of the old one, and not just another. */
    boolean leadsToSuccessors() {
        return lasting && links.stream().noneMatch(link -> link.isElement() || isNamedAsSelection(link.member()));
    }

    private static boolean isNamedAsSelection(@Nullable Field member) {
        return member != null
                && !Modifier.isFinal(member.getModifiers())
                && SELECTION_NAME.matcher(member.getName()).matches();
    }

    List<PathLink> links() {
        return links;
    }

    /** Makes {@link #hasChanged} true. */
    void invalidate() {
        invalid = true;
    }

    public boolean hasChanged(Dialogs dialogs) {
        if (invalid || (inAutoDialog && !inspected.refersTo(dialogs.inspectedObject(dialogKey)))) {
            return true;
        }
        try {
            for (int i = 0; i < links.size(); i++) {
                PathLink link = links.get(i);
                // An entity's path does not have its index, so it may move.
                // If it may have come from a pool, look again.
                if (!link.holds() && !(link.isEntity() && link.followElement(true))) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException inTheMiddleOfAChange) {
            return false;
        }
    }

    /**
     * Whether this path, compared with what it was, has only been pointed at another of several existing objects, as
     * {@code player.target} is. That is so if an object that is new on the way has others of its class beside it in a
     * collection, or if both it and the one that it replaces are also reached in some other way.
     */
    public boolean isSelectionSince(PathWatch earlier, DialogModel dialog, ReferenceCounts referenceCounts) {
        Object root = inspected.get();
        if (!inAutoDialog
                && !earlier.links.isEmpty()
                && !links.isEmpty()
                && earlier.links.get(0).holder() != links.get(0).holder()) {
            return true;
        }
        if (root != null
                && !earlier.inspected.refersTo(root)
                && (!dialog.continuesEarlierObject()
                        || referenceCounts.isSelection(root, 0, earlier.inspected.get()))) {
            return true;
        }
        for (int i = 0; i < links.size(); i++) {
            Field member = links.get(i).member();
            Object now = links.get(i).referent();
            Object before = i < earlier.links.size() ? earlier.links.get(i).referent() : null;
            boolean undecided = member != null
                    && !Modifier.isFinal(member.getModifiers())
                    && !SUCCESSOR_NAME.matcher(member.getName()).matches();
            if (now != null
                    && now != before
                    && (isNamedAsSelection(member) || (undecided && referenceCounts.isSelection(now, 1, before)))) {
                return true;
            }
        }
        return false;
    }
}
