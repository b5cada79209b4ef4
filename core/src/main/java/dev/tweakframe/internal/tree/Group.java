package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.value.Control;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fixed list of fields. */
public class Group extends Branch {
    private final Supplier<List<FieldDefinition>> fields;
    private volatile @Nullable Rows rows;

    private record Rows(List<RowNode> all, Map<String, RowNode> bySegment, List<RowNode> unnamed) {}

    /** The fields are asked for when they are first needed, so a closed row costs nothing. */
    protected Group(RowNode node, Supplier<List<FieldDefinition>> fields) {
        super(node);
        this.fields = fields;
    }

    /** The control of a field that has no value. */
    public static Control controlFor(RowNode node, FieldDefinition field) {
        return switch (field.kind()) {
            case TEXT -> Plain.TEXT;
            case BUTTON -> Plain.BUTTON;
            case CUSTOM ->
                new RawImGui(Objects.requireNonNull(field.attributes().get(Attribute.DRAW)));
            case GROUP -> new Group(node, () -> SameLineGroup.join(field.children()));
            case TABS -> new Tabs(node, field.children());
            case LINE -> new SameLineGroup(node, field.children());
            case VALUE -> throw new IllegalArgumentException("A value's type decides its control");
        };
    }

    public final List<RowNode> children() {
        return rows().all;
    }

    List<RowNode> childrenIfMade() {
        Rows made = rows;
        return made == null ? List.of() : made.all;
    }

    private Rows rows() {
        Rows made = rows;
        return made != null ? made : makeRows();
    }

    private synchronized Rows makeRows() {
        Rows made = rows;
        if (made == null) {
            made = new Rows(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
            for (FieldDefinition field : fields.get()) {
                RowNode child = node.child(field, made.all.size());
                made.all.add(child);
                node.restoreOpenState(child);
                note(child);
                if (!field.segment().isEmpty()) {
                    made.bySegment.put(field.segment(), child);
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
    public final RowNode child(int index) {
        return children().get(index);
    }

    @Override
    public final Iterator<RowNode> scan() {
        return children().iterator();
    }

    @Override
    public final boolean holds(RowNode child) {
        return child.index < count() && child(child.index) == child;
    }

    /** Also looks inside lines, tabs and other rows that are not a segment of a path. */
    @Override
    public @Nullable RowNode find(String segment) {
        RowNode found = rows().bySegment.get(segment);
        for (int i = 0; found == null && i < rows().unnamed.size(); i++) {
            Branch inner = rows().unnamed.get(i).refresh().branch();
            found = inner == null ? null : inner.find(segment);
        }
        return found;
    }
}
