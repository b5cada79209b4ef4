package dev.tweakframe.internal.table;

import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ObjectBranch;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value of each element of a table.
 *
 * @param component in a table of entities, the name of the component that has the value; else null
 * @param name the value's name without that of the component
 * @param segments the path to the value from the element or its component: a member, or a member of a vector that has no editor
 * @param members the members along that path
 * @param coordinates the names of the value's numbers, if it is a vector with an editor
 * @param width how many numbers a cell shows side by side
 */
record Column(
        @Nullable String component,
        String name,
        List<String> segments,
        List<Field> members,
        List<String> coordinates,
        int width) {

    static Column of(RowNode row, Field member) {
        List<String> segments = List.of(row.declared().segment());
        if (row.control() instanceof VectorControl vector) {
            int width = vector.shown().size() + (vector.isColor() ? 1 : 0);
            return new Column(null, row.label(), segments, List.of(member), vector.names(), width);
        }
        return new Column(null, row.label(), segments, List.of(member), List.of(), 1);
    }

    /** This column of a vector, as a column of the object that has the vector in a member. */
    Column inside(RowNode row, Field member) {
        return new Column(
                null,
                row.label() + "." + name,
                List.of(row.declared().segment(), segments.get(0)),
                List.of(member, members.get(0)),
                coordinates,
                width);
    }

    /** This column of a component, as a column of its entity. */
    Column inComponent(String componentName) {
        return new Column(componentName, name, segments, members, coordinates, width);
    }

    String heading() {
        return component == null ? name : component + "." + name;
    }

    /** The row of this value in an element's row, freshly read; null if the element lacks it. */
    @Nullable
    RowNode cellOf(RowNode element) {
        RowNode cell = component == null ? element : componentOf(element);
        for (int i = 0; cell != null && i < segments.size(); i++) {
            RowNode member = cell.failure() == null && cell.control() instanceof ObjectBranch object
                    ? object.findListed(segments.get(i))
                    : null;
            cell = member == null ? null : member.refresh();
        }
        return cell != null && cell.control() instanceof ValueControl ? cell : null;
    }

    private @Nullable RowNode componentOf(RowNode entity) {
        if (entity.failure() == null && entity.control() instanceof ElementsBranch components) {
            for (int i = 0; i < components.count(); i++) {
                RowNode row = components.child(i);
                if (row != null && row.label().equals(component)) {
                    return row.refresh();
                }
            }
        }
        return null;
    }
}
