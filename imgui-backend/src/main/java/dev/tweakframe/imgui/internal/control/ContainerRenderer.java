package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ObjectSummary;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.Control;
import java.util.List;

/** The row of an object or a collection: what it is, and buttons to open it in a window, add to it and jump in it. */
enum ContainerRenderer implements ControlRenderer<Control> {
    INSTANCE;

    static final String OPEN_HINT = "Open in a window";

    /** Deeper than this, an object opens in a window of its own, where the indent starts again. */
    private static final int MAX_DEPTH_IN_PLACE = 32;

    private static final int MIN_TO_JUMP_IN = 30;
    private static final int TOGGLE = 0;
    private static final int OPEN = 1;
    private static final int ADD = 2;
    private static final int JUMP = 3;
    private static final int FOLLOW = 4;

    @Override
    public boolean isLabelled(RowContext row) {
        return !row.node.isRoot();
    }

    @Override
    public void draw(RowContext row, Control control) {
        Ui ui = row.ui;
        RowNode node = row.node;
        float size = ui.theme.frame();
        float right = row.x + row.width;
        if (!node.isRoot()) {
            right -= size;
            if (ui.painter.iconButton(row.id(OPEN), Icon.OPEN, right, row.y, false, OPEN_HINT)) {
                openInWindow(ui, node);
            }
        }
        if (control instanceof ElementsBranch elements) {
            right = drawButtons(row, elements, right);
        }
        String pendingChange = row.pending ? row.dialog().pendingEdits().describePending(node) : null;
        if (ui.entry.isOn(row.id(ADD)) || ui.entry.isOn(row.id(JUMP))) {
            ui.entry.draw(row.x, row.y, right - row.x, size);
        } else if (pendingChange != null) {
            ui.text.fitted(pendingChange, row.x, row.y, right - row.x, Theme.ACCENT);
        } else {
            right = drawSummary(row, (Container) control, right);
        }
        if (!node.isRoot()
                && ui.painter.mouseArea(
                                row.id(TOGGLE), row.left, row.y, (ui.entry.isOn() ? row.x : right) - row.left, size)
                        == Painter.MouseState.CLICK) {
            if (node.depth() >= MAX_DEPTH_IN_PLACE) {
                openInWindow(ui, node);
            } else {
                GroupRenderer.toggle(ui, node);
            }
        }
    }

    static void openInWindow(Ui ui, RowNode node) {
        ui.later(() -> DialogModel.of(node).openSubDialog(node));
    }

    private static float drawButtons(RowContext row, ElementsBranch elements, float from) {
        Ui ui = row.ui;
        RowNode node = row.node;
        float right = from;
        if (node.isOpen() && elements.canResize()) {
            right -= ui.theme.frame();
            if (ui.painter.iconButton(row.id(ADD), Icon.PLUS, right, row.y, false, "Add an element")) {
                add(row, elements);
            }
        }
        if (node.isOpen() && elements.count() >= MIN_TO_JUMP_IN) {
            right -= ui.theme.frame();
            if (ui.painter.iconButton(row.id(JUMP), Icon.HASH, right, row.y, false, "Jump to an index")) {
                jump(row, node);
            }
        }
        return right;
    }

    private static void add(RowContext row, ElementsBranch elements) {
        if (elements.addsByName()) {
            row.type(ADD, "", TextEntry.Style.PLAIN, elements::editThatAdds);
        } else {
            row.gestures.propose(row.node, () -> elements.editThatAdds(""));
        }
    }

    private static void jump(RowContext row, RowNode node) {
        RowsView view = row.view;
        row.ui.entry.begin(row.id(JUMP), "", TextEntry.Style.PLAIN, (typed, exit) -> {
            if (typed != null) {
                view.jump(node, typed);
            }
        });
    }

    /** Returns where the part of the row that folds it ends. */
    private static float drawSummary(RowContext row, Container container, float right) {
        Ui ui = row.ui;
        Object held = container.held();

        if (row.state.seen != held) {
            row.dialog().forgetShown(row.state.seen);
            row.state.seen = held;
        }
        RowNode earlier = row.dialog().earlierRowWithSameObject(row.node);
        if (earlier != null) {
            return drawLink(row, earlier, right);
        }
        float x = row.x;
        if (container instanceof ElementsBranch elements && !row.node.isOpen() && elements.isEntity()) {
            ui.text.fitted(componentNames(row, elements), x, row.y, right - x, Theme.DIM);
        } else if (container instanceof ElementsBranch elements) {
            ui.digits.setLength(0);
            ui.digits.append(elements.count());
            x += ui.text.digits(ui.digits, x, row.y, Theme.LABEL) + ui.theme.px(6);
            ui.text.fitted(elements.typeName(), x, row.y, right - x, Theme.DIM);
        } else if (held != null) {
            x += ui.text.fitted(container.name(), x, row.y, right - x, row.node.isOpen() ? Theme.DIM : Theme.LABEL);
            if (!row.node.isOpen()) {
                drawMembers(row, held, x, right);
            }
        }
        return right;
    }

    /** The names are joined again only when the row has another entity, or that has another number of components. */
    private static String componentNames(RowContext row, ElementsBranch entity) {
        if (row.state.extra != entity.held() || row.state.count != entity.count()) {
            row.state.extra = entity.held();
            row.state.count = entity.count();
            row.state.shown = entity.componentNames();
        }
        return row.state.shown;
    }

    /** Draws as many of an object's first members as fit whole. */
    private static void drawMembers(RowContext row, Object object, float from, float right) {
        Ui ui = row.ui;
        List<ObjectSummary.Part> parts = ObjectSummary.partsOf(object);
        float x = from;
        for (int i = 0; i < parts.size(); i++) {
            ObjectSummary.Part part = parts.get(i);
            String text = part.text(object);
            ui.digits.setLength(0);
            part.appendNumber(object, ui.digits);
            float valueWidth = text != null ? ui.text.width(text) : ui.text.width(ui.digits);
            float valueX = Math.round(x + ui.theme.px(10) + ui.text.width(part.label()));
            if (valueWidth > 0 && valueX + valueWidth <= right) {
                ui.text.line(part.label(), Math.round(x + ui.theme.px(10)), row.y, right - x, Theme.DIM);
                if (text != null) {
                    ui.text.line(text, valueX, row.y, right - valueX, Theme.LABEL);
                } else {
                    ui.text.digits(ui.digits, valueX, row.y, Theme.LABEL);
                }
                x = valueX + valueWidth;
            }
        }
    }

    private static float drawLink(RowContext row, RowNode earlier, float right) {
        Ui ui = row.ui;
        String mark = row.node.isBelow(earlier) ? "cycle to" : "same as";
        float x = row.x + ui.text.fitted(mark, row.x, row.y, right - row.x, Theme.DIM) + ui.theme.gap();
        Painter.MouseState mouse = ui.painter.mouseArea(row.id(FOLLOW), x, row.y, right - x, ui.theme.frame());
        ui.text.fitted(
                earlier.isRoot() ? DialogModel.of(earlier).title() : earlier.path(),
                x,
                row.y,
                right - x,
                mouse.isHot() ? Theme.TEXT : Theme.ACCENT);
        if (mouse == Painter.MouseState.CLICK) {
            ui.later(() -> DialogModel.of(earlier).reveal(earlier));
        }
        return x;
    }
}
