package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import java.util.Objects;

/** Shows a {@link Tool}: its window, the menu item that opens and closes the window, and its commands. */
public final class ToolView implements OverlayPart, ToolWindow {
    private final Ui ui;
    private final Tool tool;
    private final String title;
    private final String imGuiLabel;
    private final String layoutKey;
    private final Window window;
    private final ToolCommands commands;
    private final Runnable content = this::drawContent;
    private volatile boolean open;
    private volatile boolean raiseRequested;
    private boolean inPalette;

    public ToolView(Ui ui, Tool tool) {
        this.ui = ui;
        this.tool = tool;
        title = Objects.requireNonNull(tool.title(), "A tool's title is null");
        imGuiLabel = TextPainter.label(title, "tweakframe tool " + Ui.newId());
        layoutKey = "tweakframe:" + title;
        window = new Window(ui, Window.Kind.DIALOG, layoutKey);
        commands = new ToolCommands(ui, tool.commands());
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void show() {
        raiseRequested = true;
        open = true;
    }

    @Override
    public void hide() {
        open = false;
    }

    @Override
    public void menu() {
        commands.menu();
        if (ui.menuItem(title, imGuiLabel, "", open, true)) {
            open = !open;
        }
    }

    @Override
    public void draw() {
        commands.draw();
        if (!inPalette) {
            inPalette = true;
            ui.commands.put(title, this::show);
        }
        if (ui.workspace().placements().wasOpen().getOrDefault(layoutKey, false)) {
            open = true;
        }
        if (!open) {
            return;
        }
        if (raiseRequested) {
            raiseRequested = false;
            window.raise();
        }
        window.draw(
                title, ui.theme.px(tool.preferredWidth()), Math.round(tool.preferredRows() * ui.theme.line()), content);
        if (window.wasClosed()) {
            open = false;
        }
    }

    private void drawContent() {
        tool.draw(window.left(), window.top(), window.innerWidth(), window.innerHeight());
    }
}
