package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.ImGuiStackGuard;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.value.Control;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;

/** A row that the program draws with raw ImGui. It is as high as what was drawn in the last frame. */
enum RawImGuiRenderer implements ControlRenderer<Control> {
    INSTANCE;

    @Override
    public boolean isLabelled(RowContext row) {
        return !row.node.label().isEmpty();
    }

    @Override
    public int lines(RowContext row, Control control) {
        return ParagraphRenderer.linesFor(row.ui, row.state.measuredHeight);
    }

    @Override
    public void draw(RowContext row, Control control) {
        Ui ui = row.ui;
        // It is not tried again once it has thrown, since it would show half drawn.
        if (!row.state.shown.isEmpty()) {
            ui.text.fitted(row.state.shown, row.x, row.y, row.width, Theme.ERROR);
            return;
        }
        Runnable draw = ((Control.RawImGui) control).draw();
        if (row.editable) {
            ui.rawNavigation.area(
                    row.id(0), row.x, row.y, row.width, lines(row, control) * ui.theme.line() - ui.theme.gap());
        }
        // So that each line of widgets takes one of the dialog's lines.
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, ui.theme.padding(), ui.theme.gap());
        try {
            row.state.measuredHeight = ImGuiStackGuard.run(row.node.id(), row.x, row.y, row.editable, draw);
        } catch (Throwable fault) {
            row.state.shown = Failures.describe(fault);
            ui.workspace()
                    .faults()
                    .report("A custom row of " + Texts.quote(row.dialog().title()), fault);
        }
        ImGui.popStyleVar();
    }
}
