package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.spec.Option;
import java.util.ArrayList;
import java.util.List;

/** Fields that share a line. The layout sees one row, and the view places its cells. */
public final class Line extends Group {
    Line(Node node, List<Definition> cells) {
        super(node, () -> cells);
    }

    /** The fields, with each run of those that asked for the same line made into one. */
    static List<Definition> join(List<Definition> fields) {
        List<Definition> joined = new ArrayList<>();
        List<Definition> run = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Definition field = fields.get(i);
            run.add(field);
            boolean goesOn = field.has(Option.SAME_LINE)
                    && i + 1 < fields.size()
                    && field.children().isEmpty()
                    && fields.get(i + 1).children().isEmpty();
            if (!goesOn) {
                joined.add(run.size() == 1 ? field : Definition.of(Definition.Kind.LINE, "", "", List.copyOf(run)));
                run.clear();
            }
        }
        return joined;
    }

    boolean hasShownCell() {
        for (int i = 0; i < count(); i++) {
            if (child(i).isOffered()) {
                return true;
            }
        }
        return false;
    }
}
