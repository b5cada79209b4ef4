package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.NumberFields;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ObjectBranch;
import dev.tweakframe.internal.inspect.ViewSlot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.FlagsControl;
import dev.tweakframe.internal.value.ValueControl;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table: the values of its first element, or those of its entities' components. */
final class Columns {
    static final Columns NONE = new Columns(Stream.empty(), null);

    /** The columns come from the first so many elements: some may be null, and entities differ in their components. */
    static final int SAMPLE_SIZE = 256;

    private final List<Column> all;
    private final List<String> headings;

    /** Gives the map of an entity's components. Null if the elements are not entities. */
    private final @Nullable UnaryOperator<Object> entityView;

    private Columns(Stream<Column> columns, @Nullable UnaryOperator<Object> entityView) {
        all = columns.limit(Table.MAX_COLUMNS).toList();
        headings = all.stream().map(Column::heading).toList();
        this.entityView = entityView;
    }

    static Columns of(TableElements elements) {
        RowNode first = firstThatIsNotNull(elements);
        if (first == null || first.refresh().failure() != null) {
            return NONE;
        } else if (first.control() instanceof ObjectBranch object) {
            return new Columns(valuesOf(object), null);
        }
        return first.control() instanceof ElementsBranch entity
                        && entity.isEntity()
                        && entity.elementsSlot() instanceof ViewSlot view
                ? new Columns(valuesOfComponents(elements), view.viewer())
                : NONE;
    }

    private static @Nullable RowNode firstThatIsNotNull(TableElements elements) {
        for (int i = 0; i < Math.min(elements.size(), SAMPLE_SIZE); i++) {
            if (elements.get(i) != null) {
                return elements.newRow(i);
            }
        }
        return null;
    }

    /** The components that the most entities have come first. */
    private static Stream<Column> valuesOfComponents(TableElements entities) {
        Map<String, RowNode> examples = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < Math.min(entities.size(), SAMPLE_SIZE); i++) {
            RowNode entity = entities.newRow(i);
            if (entity != null
                    && entity.refresh().failure() == null
                    && entity.control() instanceof ElementsBranch components) {
                components.scan().forEachRemaining(component -> {
                    examples.putIfAbsent(component.label(), component);
                    counts.merge(component.label(), 1, Integer::sum);
                });
            }
        }
        return examples.values().stream()
                .sorted(Comparator.comparing(component -> -counts.getOrDefault(component.label(), 0)))
                .flatMap(component -> component.refresh().control() instanceof ObjectBranch object
                        ? valuesOf(object).map(column -> column.inComponent(component.label()))
                        : Stream.empty());
    }

    private static Stream<Column> valuesOf(Group group) {
        return group.children().stream().map(RowNode::refresh).flatMap(row -> {
            Field member = row.declared().attributes().get(Attribute.MEMBER);
            if (!row.hasSegment() && row.control() instanceof Group inner) {
                return valuesOf(inner);
            } else if (member == null) {
                return Stream.empty();
            } else if (row.control() instanceof ObjectBranch vector && NumberFields.isVector(vector.held())) {
                return valuesOf(vector).map(column -> column.inside(row, member));
            }
            return fitsInACell(row) ? Stream.of(Column.of(row, member)) : Stream.empty();
        });
    }

    private static boolean fitsInACell(RowNode row) {
        return row.control() instanceof ValueControl control
                && !control.isSecret()
                && !(control instanceof FlagsControl)
                && row.customControl() == null;
    }

    List<Column> all() {
        return all;
    }

    List<String> headings() {
        return headings;
    }

    /** An element's components by their names; none if it is no entity. */
    Map<?, ?> componentsOf(@Nullable Object element) {
        try {
            return entityView == null || element == null ? Map.of() : (Map<?, ?>) entityView.apply(element);
        } catch (ClassCastException noEntity) {
            return Map.of();
        }
    }

    /** Reads the members of a column, or members that go on from them. */
    MemberPath pathTo(Column column, List<Field> members) {
        String component = column.component();
        return new MemberPath(
                element -> component == null ? element : componentsOf(element).get(component), members);
    }
}
