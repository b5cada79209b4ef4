package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.ValueControl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Finds a dialog's fields for {@code Dialog.get}, {@code set} and {@code rebind}: by label, by path or by binding. */
final class FieldAccess {
    private static final int MAX_SUGGESTED = 1000;

    private final DialogModel dialog;
    private final Map<String, List<RowNode>> byLabel = new HashMap<>();
    private final List<RowNode> fields = new ArrayList<>();

    FieldAccess(DialogModel dialog) {
        this.dialog = dialog;
        if (!dialog.definition().isAuto() && !dialog.definition().root().has(Attribute.LAZY)) {
            RowPaths.forEachField(dialog.root(), fields::add);
        }
        for (RowNode field : fields) {
            if (field.declared().kind() == FieldDefinition.Kind.VALUE) {
                byLabel.computeIfAbsent(field.label(), label -> new ArrayList<>())
                        .add(field);
            }
        }
    }

    RowNode find(String label) {
        List<RowNode> labelled = byLabel.getOrDefault(label, List.of());
        for (int i = 0; i < labelled.size(); i++) {
            if (labelled.size() == 1 || labelled.get(i).path().equals(PathSyntax.name(label))) {
                return labelled.get(i);
            }
        }
        if (!labelled.isEmpty()) {
            throw new IllegalArgumentException("Several fields are labelled " + Texts.quote(label) + ". Use one of "
                    + labelled.stream().map(RowNode::path).toList());
        }
        RowNode from = dialog.definition().isAuto() ? dialog.root() : fieldOnTheWayTo(label);
        String rest =
                from.isRoot() ? label : label.substring(from.path().length()).replaceFirst("^\\.", "");
        if (!from.isRoot() && rest.isEmpty()) {
            return from;
        }
        // The rows are copied, because this may not be the frame's thread.
        PathResolver resolver = new PathResolver(from.detachedCopy(from.declared(), 0));
        RowNode found = resolver.find(rest);
        found = found != null || !dialog.definition().isAuto()
                ? found
                : shownUnder(RowPaths.top(resolver.reached()), label);
        if (found == null || found.declared().kind() != FieldDefinition.Kind.VALUE) {
            boolean listed = from.isRoot() && !dialog.definition().isAuto();
            Collection<String> near = listed
                    ? new TreeSet<>(byLabel.keySet())
                    : rowsOf(resolver.reached()).map(RowNode::label).toList();
            throw new IllegalArgumentException("The dialog " + Texts.quote(dialog.title()) + " has no field "
                    + Texts.quote(label) + ". " + Texts.suggest(listed ? label : resolver.missing(), near));
        }
        return found;
    }

    /** The listed field that a path leads to or through; else the dialog's root. */
    private RowNode fieldOnTheWayTo(String path) {
        return fields.stream()
                .filter(field ->
                        field.declared().kind() == FieldDefinition.Kind.VALUE && PathSyntax.leadsTo(field.path(), path))
                .findFirst()
                .orElse(dialog.root());
    }

    /** In an auto dialog a label may differ from its segment: a map's key, an annotated member, an index without brackets. */
    private static @Nullable RowNode shownUnder(RowNode top, String label) {
        RowNode element = label.matches("\\d+") ? new PathResolver(top).find("[" + label + "]") : null;
        element = element != null ? element : new PathResolver(top).find(PathSyntax.key(label));
        return element != null
                ? element
                : rowsOf(top)
                        .filter(row -> row.label().equals(label))
                        .findFirst()
                        .orElse(null);
    }

    private static Stream<RowNode> rowsOf(RowNode node) {
        Branch branch = node.refresh().branch();
        if (branch == null || node.failure() != null) {
            return Stream.empty();
        }
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(branch.scan(), 0), false)
                .limit(MAX_SUGGESTED)
                .flatMap(row -> row.declared().segment().isEmpty() ? rowsOf(row) : Stream.of(row));
    }

    RowNode find(Slot place) {
        Stream<RowNode> candidates = dialog.definition().isAuto()
                ? rowsOf(dialog.root().detachedCopy(dialog.root().declared(), 0))
                : fields.stream();
        return candidates
                .filter(field -> field.declared().slot().isSamePlace(place))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No field of " + Texts.quote(dialog.title()) + " is bound to that place"));
    }

    static void set(RowNode field, @Nullable Object value) {
        RowNode own = field.detachedCopy(field.declared(), 0).refresh();
        Slot slot = own.declared().slot();
        try {
            boolean ownType = value != null && Types.boxed(slot.type()).isInstance(value) && slot.isWritable();
            // A Path, say, is edited as text, and the program hands over the Path.
            if (own.control() instanceof ValueControl control
                    && !(ownType && own.definition().slot() instanceof ConvertedSlot)) {
                if (!control.isWritable() && !slot.isWritable()) {
                    throw new Refusal("it is read-only");
                }
                control.write(control.accept(value));
            } else if (ownType
                    || (value == null && slot.isWritable() && !slot.type().isPrimitive())) {
                slot.write(value);
            } else {
                throw new Refusal(
                        slot.isWritable()
                                ? "it takes " + Texts.withArticle(slot.type().getSimpleName())
                                : "it is read-only");
            }
        } catch (Refusal refusal) {
            throw field.declared().malformed(refusal.reason());
        }
    }

    /** The new definition of each field that is bound to an object. Nothing is changed, so a failure harms nothing. */
    Map<RowNode, FieldDefinition> rebound(Object from, Object to) {
        Map<RowNode, FieldDefinition> moved = new LinkedHashMap<>();
        for (RowNode field : dialog.definition().isAuto() ? List.of(dialog.root()) : fields) {
            FieldDefinition old = field.declared();
            Slot slot = old.slot().rebound(from, to);
            if (slot != old.slot()) {
                FieldDefinition definition = old.with(slot);
                moved.put(
                        field,
                        old.kind() == FieldDefinition.Kind.BUTTON
                                ? definition.labelled(ObjectNames.of(to))
                                : definition);
            }
        }
        if (moved.isEmpty()) {
            throw new IllegalArgumentException(
                    "No field of " + Texts.quote(dialog.title()) + " is bound to " + ObjectNames.of(from));
        }
        return moved;
    }
}
