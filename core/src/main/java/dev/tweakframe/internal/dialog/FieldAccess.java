package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.Names;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.Finder;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import dev.tweakframe.internal.value.Value;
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

/** The program's own way to a dialog's fields: by label, by path or by binding. */
final class FieldAccess {
    private static final int MOST_SUGGESTED = 1000;

    private final DialogModel dialog;
    private final Map<String, List<Node>> byLabel = new HashMap<>();
    private final List<Node> fields = new ArrayList<>();

    FieldAccess(DialogModel dialog) {
        this.dialog = dialog;
        if (!dialog.blueprint().isAuto()) {
            Paths.forEachField(dialog.root(), fields::add);
        }
        for (Node field : fields) {
            if (field.declared().kind() == Definition.Kind.VALUE) {
                byLabel.computeIfAbsent(field.label(), label -> new ArrayList<>())
                        .add(field);
            }
        }
    }

    Node find(String label) {
        List<Node> labelled = byLabel.getOrDefault(label, List.of());
        for (int i = 0; i < labelled.size(); i++) {
            if (labelled.size() == 1 || labelled.get(i).path().equals(Steps.name(label))) {
                return labelled.get(i);
            }
        }
        if (!labelled.isEmpty()) {
            throw new IllegalArgumentException("Several fields are labelled " + Texts.quote(label) + ". Use one of "
                    + labelled.stream().map(Node::path).toList());
        }
        Node from = dialog.blueprint().isAuto() ? dialog.root() : fieldOnTheWayTo(label);
        String rest =
                from.isRoot() ? label : label.substring(from.path().length()).replaceFirst("^\\.", "");
        if (!from.isRoot() && rest.isEmpty()) {
            return from;
        }
        // Rows of its own, because this may not be the frame's thread.
        Finder finder = new Finder(from.twin(from.declared(), 0));
        Node found = finder.find(rest);
        found = found != null || !dialog.blueprint().isAuto() ? found : shownUnder(Paths.top(finder.reached()), label);
        if (found == null || found.declared().kind() != Definition.Kind.VALUE) {
            boolean listed = from.isRoot() && !dialog.blueprint().isAuto();
            Collection<String> near = listed
                    ? new TreeSet<>(byLabel.keySet())
                    : rowsOf(finder.reached()).map(Node::label).toList();
            throw new IllegalArgumentException("The dialog " + Texts.quote(dialog.title()) + " has no field "
                    + Texts.quote(label) + ". " + Texts.suggest(listed ? label : finder.missing(), near));
        }
        return found;
    }

    /** The listed field that a path leads to or through; else the dialog's root. */
    private Node fieldOnTheWayTo(String path) {
        return fields.stream()
                .filter(field -> field.declared().kind() == Definition.Kind.VALUE && Steps.leadsTo(field.path(), path))
                .findFirst()
                .orElse(dialog.root());
    }

    /** In an auto dialog a label may differ from its step: a map's key, an annotated member, an index without brackets. */
    private static @Nullable Node shownUnder(Node top, String label) {
        Node element = label.matches("\\d+") ? new Finder(top).find("[" + label + "]") : null;
        element = element != null ? element : new Finder(top).find(Steps.key(label));
        return element != null
                ? element
                : rowsOf(top)
                        .filter(row -> row.label().equals(label))
                        .findFirst()
                        .orElse(null);
    }

    private static Stream<Node> rowsOf(Node node) {
        Branch branch = node.refresh().branch();
        if (branch == null || node.failure() != null) {
            return Stream.empty();
        }
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(branch.scan(), 0), false)
                .limit(MOST_SUGGESTED)
                .flatMap(row -> row.declared().step().isEmpty() ? rowsOf(row) : Stream.of(row));
    }

    Node find(Slot place) {
        Stream<Node> candidates = dialog.blueprint().isAuto()
                ? rowsOf(dialog.root().twin(dialog.root().declared(), 0))
                : fields.stream();
        return candidates
                .filter(field -> field.declared().slot().isSamePlace(place))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No field of " + Texts.quote(dialog.title()) + " is bound to that place"));
    }

    static void set(Node field, @Nullable Object value) {
        Node own = field.twin(field.declared(), 0).refresh();
        Slot slot = own.declared().slot();
        try {
            boolean ownType = value != null && Types.boxed(slot.type()).isInstance(value) && slot.isWritable();
            // A Path, say, is edited as text, and the program hands over the Path.
            if (own.control() instanceof Value control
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
    Map<Node, Definition> rebound(Object from, Object to) {
        Map<Node, Definition> moved = new LinkedHashMap<>();
        for (Node field : dialog.blueprint().isAuto() ? List.of(dialog.root()) : fields) {
            Definition old = field.declared();
            Slot slot = old.slot().rebound(from, to);
            if (slot != old.slot()) {
                Definition definition = old.with(slot);
                moved.put(field, old.kind() == Definition.Kind.BUTTON ? definition.labelled(Names.of(to)) : definition);
            }
        }
        if (moved.isEmpty()) {
            throw new IllegalArgumentException(
                    "No field of " + Texts.quote(dialog.title()) + " is bound to " + Names.of(from));
        }
        return moved;
    }
}
