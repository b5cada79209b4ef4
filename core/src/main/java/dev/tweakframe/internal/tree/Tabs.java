package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.FieldDefinition;
import java.util.List;

/** Groups of which one is shown at a time. */
public final class Tabs extends Group {
    private int selected;

    Tabs(RowNode node, List<FieldDefinition> groups) {
        super(node, () -> groups);
        children().forEach(tab -> {
            tab.setOpen(true);
            note(tab);
        });
    }

    public int selected() {
        return selected;
    }

    public void select(int index) {
        selected = index;
    }

    boolean shows(RowNode tab) {
        return !holds(tab) || tab.index == selected;
    }

    @Override
    public void sample() {
        for (int i = 0; i < count() && !child(selected).passesCondition(); i++) {
            selected = (selected + 1) % count();
        }
    }
}
