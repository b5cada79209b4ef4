package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.ImGuiStackGuard;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.text.Texts;
import imgui.ImGui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a program's tool, so that neither an exception nor an ImGui call without its {@code end} harms the frame. After
 * a fault the window shows the error, and the tool is not called again.
 */
public final class ToolGuard implements Tool {
    private static final float LARGEST_SIZE = 10_000;

    private final Ui ui;
    private final Tool tool;
    private final String title;
    private final int id = Ui.newId();
    private final Runnable drawTool = this::drawTool;
    private @Nullable String failure;
    private float x;
    private float y;
    private float width;
    private float height;

    public ToolGuard(Ui ui, Tool tool) {
        this.ui = ui;
        this.tool = tool;
        title = tool.title();
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Command> commands() {
        return tool.commands();
    }

    @Override
    public float preferredWidth() {
        try {
            return failure == null ? usableSize(tool.preferredWidth()) : Tool.super.preferredWidth();
        } catch (Throwable fault) {
            fail(fault);
            return preferredWidth();
        }
    }

    @Override
    public float preferredRows() {
        try {
            return failure == null ? usableSize(tool.preferredRows()) : Tool.super.preferredRows();
        } catch (Throwable fault) {
            fail(fault);
            return preferredRows();
        }
    }

    private static float usableSize(float size) {
        return size >= 1 ? Math.min(size, LARGEST_SIZE) : 1;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (failure != null) {
            ImGui.setCursorScreenPos(x, y);
            ui.text.paragraph(failure, width, Theme.ERROR);
            return;
        }
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        try {
            ImGuiStackGuard.run(id, x, y, true, drawTool);
        } catch (Throwable fault) {
            fail(fault);
        }
    }

    private void drawTool() {
        tool.draw(x, y, width, height);
    }

    private void fail(Throwable fault) {
        failure = Failures.describe(fault);
        ui.workspace().faults().report("The tool " + Texts.quote(title), fault);
    }
}
