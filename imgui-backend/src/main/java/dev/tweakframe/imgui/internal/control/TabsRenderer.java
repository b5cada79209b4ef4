package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.tree.Tabs;

/** A row of tabs. */
enum TabsRenderer implements ControlRenderer<Tabs> {
    INSTANCE;

    @Override
    public boolean isLabelled(RowContext row) {
        return false;
    }

    @Override
    public void draw(RowContext row, Tabs tabs) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        float squeeze = Math.min(1, row.width / minWidth(row, tabs));
        ui.painter.rule(row.x, row.y + height, row.width);
        float x = row.x;
        for (int i = 0; i < tabs.count(); i++) {
            if (tabs.child(i).passesCondition()) {
                float width = Math.round(ui.painter.buttonWidth(tabs.child(i).label()) * squeeze);
                drawTab(row, tabs, i, x, width);
                x += width;
            }
        }
    }

    @Override
    public float minWidth(RowContext row, Tabs tabs) {
        float wanted = 0;
        for (int i = 0; i < tabs.count(); i++) {
            wanted += tabs.child(i).passesCondition()
                    ? row.ui.painter.buttonWidth(tabs.child(i).label())
                    : 0;
        }
        return wanted;
    }

    private static void drawTab(RowContext row, Tabs tabs, int index, float x, float width) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        Painter.MouseState mouse = ui.painter.mouseArea(row.id(index), x, row.y, width, height);
        boolean selected = index == tabs.selected();
        ui.text.centered(
                tabs.child(index).label(), x, row.y, width, selected || mouse.isHot() ? Theme.TEXT : Theme.DIM);
        if (selected) {
            ui.painter.fill(x, row.y + height - 1, width, ui.theme.px(2), Theme.ACCENT);
        }
        if (mouse == Painter.MouseState.CLICK) {
            ui.later(() -> tabs.select(index));
        }
    }
}
