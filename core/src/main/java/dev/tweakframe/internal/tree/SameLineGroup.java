package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import java.util.ArrayList;
import java.util.List;

/** Fields that share a line. The layout sees one row, and the view places its cells. */
public final class SameLineGroup extends Group {
    SameLineGroup(RowNode node, List<FieldDefinition> cells) {
        super(node, () -> cells);
    }

    /** The fields, with each run of those that asked for the same line made into one. */
    static List<FieldDefinition> join(List<FieldDefinition> fields) {
        List<FieldDefinition> joined = new ArrayList<>();
        List<FieldDefinition> run = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            FieldDefinition field = fields.get(i);
            run.add(field);
            boolean goesOn = field.has(Attribute.SAME_LINE)
                    && i + 1 < fields.size()
                    && field.children().isEmpty()
                    && fields.get(i + 1).children().isEmpty();
            if (!goesOn) {
                joined.add(
                        run.size() == 1
                                ? field
                                : FieldDefinition.of(FieldDefinition.Kind.LINE, "", "", List.copyOf(run)));
                run.clear();
            }
        }
        return joined;
    }

    boolean hasShownCell() {
        for (int i = 0; i < count(); i++) {
            if (child(i).passesCondition()) {
                return true;
            }
        }
        return false;
    }
}
