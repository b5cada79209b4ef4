package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.tree.Tabs;

/** A row of tabs. */
enum TabsLook implements Look<Tabs> {
    INSTANCE;

    @Override
    public boolean isLabelled(Row row) {
        return false;
    }

    @Override
    public void draw(Row row, Tabs tabs) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        float squeeze = Math.min(1, row.width / fewestWidth(row, tabs));
        ui.pen.rule(row.x, row.y + height, row.width);
        float x = row.x;
        for (int i = 0; i < tabs.count(); i++) {
            if (tabs.child(i).isOffered()) {
                float width = Math.round(ui.pen.buttonWidth(tabs.child(i).label()) * squeeze);
                drawTab(row, tabs, i, x, width);
                x += width;
            }
        }
    }

    @Override
    public float fewestWidth(Row row, Tabs tabs) {
        float wanted = 0;
        for (int i = 0; i < tabs.count(); i++) {
            wanted += tabs.child(i).isOffered()
                    ? row.ui.pen.buttonWidth(tabs.child(i).label())
                    : 0;
        }
        return wanted;
    }

    private static void drawTab(Row row, Tabs tabs, int index, float x, float width) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        Pen.Touch touch = ui.pen.touch(row.id(index), x, row.y, width, height);
        boolean selected = index == tabs.selected();
        ui.text.centered(
                tabs.child(index).label(), x, row.y, width, selected || touch.isHot() ? Theme.TEXT : Theme.DIM);
        if (selected) {
            ui.pen.fill(x, row.y + height - 1, width, ui.theme.px(2), Theme.ACCENT);
        }
        if (touch == Pen.Touch.CLICK) {
            ui.later(() -> tabs.select(index));
        }
    }
}
