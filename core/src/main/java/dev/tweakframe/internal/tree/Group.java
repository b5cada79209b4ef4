package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.value.Control;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fixed list of fields. */
public class Group extends Branch {
    private final Supplier<List<Definition>> fields;
    private volatile @Nullable Rows rows;

    private record Rows(List<Node> all, Map<String, Node> byStep, List<Node> unnamed) {}

    /** The fields are asked for when they are first needed, so a closed row costs nothing. */
    protected Group(Node node, Supplier<List<Definition>> fields) {
        super(node);
        this.fields = fields;
    }

    /** The control of a field that has no value. */
    public static Control controlFor(Node node, Definition field) {
        return switch (field.kind()) {
            case TEXT -> Plain.TEXT;
            case BUTTON -> Plain.BUTTON;
            case CUSTOM -> Plain.CUSTOM;
            case GROUP -> new Group(node, () -> Line.join(field.children()));
            case TABS -> new Tabs(node, field.children());
            case LINE -> new Line(node, field.children());
            case VALUE -> throw new IllegalArgumentException("A value's type decides its control");
        };
    }

    public final List<Node> children() {
        return rows().all;
    }

    private Rows rows() {
        Rows made = rows;
        return made != null ? made : makeRows();
    }

    private synchronized Rows makeRows() {
        Rows made = rows;
        if (made == null) {
            made = new Rows(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
            for (Definition field : fields.get()) {
                Node child = node.child(field, made.all.size());
                made.all.add(child);
                note(child);
                if (!field.step().isEmpty()) {
                    made.byStep.put(field.step(), child);
                } else if (!field.children().isEmpty()) {
                    made.unnamed.add(child);
                }
            }
            rows = made;
        }
        return made;
    }

    @Override
    public final int count() {
        return children().size();
    }

    @Override
    public final Node child(int index) {
        return children().get(index);
    }

    @Override
    public final Iterator<Node> scan() {
        return children().iterator();
    }

    @Override
    public final boolean holds(Node child) {
        return child.index < count() && child(child.index) == child;
    }

    /** Also looks inside lines, tabs and other rows that are not a step of a path. */
    @Override
    public @Nullable Node find(String step) {
        Node found = rows().byStep.get(step);
        for (int i = 0; found == null && i < rows().unnamed.size(); i++) {
            Branch inner = rows().unnamed.get(i).refresh().branch();
            found = inner == null ? null : inner.find(step);
        }
        return found;
    }
}
