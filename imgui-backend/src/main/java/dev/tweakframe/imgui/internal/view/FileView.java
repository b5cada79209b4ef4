package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.box.FileChooser;
import dev.tweakframe.internal.text.Texts;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** An open or save dialog. */
final class FileView {
    private static final int LINES = 14;

    private final Ui ui;
    private final FileChooser chooser;
    private final String title;
    private final Window window;
    private final TextBox name;
    private final ListBox list;
    private final int id = Ui.newId();
    private final Runnable content = this::content;

    private FileChooser.State state;
    private String folder = "";
    private String question = "";
    private int selected = -1;

    FileView(Ui ui, FileChooser chooser) {
        this.ui = ui;
        this.chooser = chooser;
        title = chooser.title();
        window = new Window(ui, Window.Kind.BOX, null);
        name = new TextBox(ui, "File name");
        name.set(chooser.defaultName());
        name.focus();
        list = new ListBox(ui, this::drawItem);
        state = chooser.state();
        folder = state.folder().toString();
    }

    FileChooser chooser() {
        return chooser;
    }

    void draw() {
        follow(chooser.state());
        window.draw(title, ui.theme.px(460), LINES * ui.theme.line(), content);
        if (window.wasClosed()) {
            ui.later(
                    state.toReplace() == null || window.wasCloseClicked()
                            ? chooser::cancel
                            : () -> chooser.replace(false));
        }
    }

    @SuppressWarnings("ReferenceEquality") // the state is replaced when it changes
    private void follow(FileChooser.State now) {
        if (now == state) {
            return;
        }
        if (!now.folder().equals(state.folder())) {
            selected = -1;
            list.scroller().show(0, 1);
            // The name that was typed was this folder's, so the box goes back to the default file name.
            if (state.folder().resolve(safe(name.text())).normalize().equals(now.folder())) {
                name.set(chooser.defaultName());
            }
        }
        state = now;
        folder = now.folder().toString();
        question = now.toReplace() == null
                ? ""
                : Texts.quote(String.valueOf(now.toReplace().getFileName())) + " exists. Replace it?";
    }

    private static Path safe(String typed) {
        try {
            return Path.of(typed.strip());
        } catch (InvalidPathException e) {
            return Path.of("");
        }
    }

    private void content() {
        float x = window.left();
        float y = window.top();
        float width = window.innerWidth();
        float line = ui.theme.line();
        float bottom = y + window.innerHeight() - ui.theme.frame();
        float up = ui.painter.buttonWidth("Up");
        Path parent = state.folder().getParent();
        if (ui.painter.button(Ui.partOf(id, 0), "Up", x, y, up, Theme.BUTTON, parent != null) && parent != null) {
            ui.later(() -> chooser.goTo(parent));
        }
        ui.text.fitted(folder, x + up + ui.theme.padding(), y, width - up - ui.theme.padding(), Theme.LABEL);
        drawList(x, y + line + ui.theme.px(2), width, bottom - y - 2 * line - ui.theme.px(10));
        name.draw(x, bottom - line - ui.theme.px(2), width);
        if (name.wasEscaped()) {
            ui.later(chooser::cancel);
        }
        drawButtons(x, bottom, width);
    }

    private void drawList(float x, float y, float width, float height) {
        ui.painter.fill(x, y, width, height, Theme.BAR);
        float inset = ui.theme.gap();
        if (state.items().isEmpty()) {
            ui.text.line(state.busy() ? "Reading..." : "No files", x + 2 * inset, y + inset, width, Theme.DIM);
        }
        int clicked =
                list.draw(state.items().size(), selected, x + inset, y + inset, width - 2 * inset, height - 2 * inset);
        if (clicked < 0) {
            return;
        }
        FileChooser.Item item = state.items().get(clicked);
        if (item.isFolder() || clicked == selected) {
            ui.later(() -> chooser.choose(item.name()));
        } else {
            selected = clicked;
            name.set(item.name());
        }
    }

    private void drawItem(int index, float x, float y, float width) {
        FileChooser.Item item = state.items().get(index);
        if (item.isFolder()) {
            ui.painter.icon(Icon.FOLDER, x - ui.theme.gap(), y, Theme.ACCENT);
        }
        ui.text.fitted(item.name(), x + ui.theme.frame(), y, width - ui.theme.frame(), Theme.TEXT);
    }

    private void drawButtons(float x, float y, float width) {
        float button = ui.theme.px(72);
        float first = x + width - 2 * button - ui.theme.gap();
        boolean asking = !question.isEmpty();
        ui.text.fitted(
                asking ? question : state.problem(),
                x,
                y,
                first - x - ui.theme.gap(),
                asking ? Theme.TEXT : Theme.ERROR);
        String verb = asking ? "Replace" : chooser.isSaving() ? "Save" : "Open";
        boolean accepted =
                ui.painter.button(Ui.partOf(id, asking ? 1 : 2), verb, first, y, button, Theme.ACCENT_DEEP, true);
        if (accepted && asking) {
            ui.later(() -> chooser.replace(true));
        } else if (accepted
                || name.wasEntered()
                || (!asking && window.isFocused() && ui.keys.pressed(Shortcuts.ENTER))) {
            String typed = name.text();
            ui.later(() -> chooser.choose(typed));
        }
        if (ui.painter.button(
                Ui.partOf(id, 3), asking ? "Keep" : "Cancel", x + width - button, y, button, Theme.BUTTON, true)) {
            ui.later(asking ? () -> chooser.replace(false) : chooser::cancel);
        }
    }
}
