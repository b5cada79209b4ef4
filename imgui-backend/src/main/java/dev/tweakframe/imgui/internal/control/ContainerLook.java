package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Entry;
import dev.tweakframe.imgui.internal.kit.Icon;
import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.binding.Names;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.inspect.Reshapes;
import dev.tweakframe.internal.inspect.Sightings;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import dev.tweakframe.internal.value.Control;

/** The row of an object or a collection: what it is, and buttons to open it in a window, add to it and jump in it. */
enum ContainerLook implements Look<Control> {
    INSTANCE;

    static final String OPEN_HINT = "Open in a window";

    /** Deeper than this, an object opens in a window of its own, where the indent starts again. */
    private static final int DEEPEST_IN_PLACE = 32;

    private static final int FEWEST_TO_JUMP_IN = 30;
    private static final int TOGGLE = 0;
    private static final int OPEN = 1;
    private static final int ADD = 2;
    private static final int JUMP = 3;
    private static final int FOLLOW = 4;

    @Override
    public boolean isLabelled(Row row) {
        return !row.node.isRoot();
    }

    @Override
    public void draw(Row row, Control control) {
        Ui ui = row.ui;
        Node node = row.node;
        float size = ui.theme.frame();
        float right = row.x + row.width;
        if (!node.isRoot()) {
            right -= size;
            if (ui.pen.iconButton(row.id(OPEN), Icon.OPEN, right, row.y, false, OPEN_HINT)) {
                openInWindow(ui, node);
            }
        }
        if (control instanceof ElementsBranch elements) {
            right = drawButtons(row, elements, right);
        }
        if (ui.entry.isOn(row.id(ADD)) || ui.entry.isOn(row.id(JUMP))) {
            ui.entry.draw(row.x, row.y, right - row.x, size);
        } else if (row.pending != null && row.pending.value() instanceof Reshape reshape) {
            ui.text.fitted(reshape.describe(), row.x, row.y, right - row.x, Theme.ACCENT);
        } else {
            right = drawSummary(row, (Container) control, right);
        }
        if (!node.isRoot()
                && ui.pen.touch(row.id(TOGGLE), row.left, row.y, (ui.entry.isOn() ? row.x : right) - row.left, size)
                        == Pen.Touch.CLICK) {
            if (Paths.depth(node) >= DEEPEST_IN_PLACE) {
                openInWindow(ui, node);
            } else {
                GroupLook.toggle(ui, node);
            }
        }
    }

    static void openInWindow(Ui ui, Node node) {
        ui.later(() -> ui.workspace().dialogs().openSub(node));
    }

    private static float drawButtons(Row row, ElementsBranch elements, float from) {
        Ui ui = row.ui;
        Node node = row.node;
        float right = from;
        if (node.isOpen() && Reshapes.canResize(node)) {
            right -= ui.theme.frame();
            if (ui.pen.iconButton(row.id(ADD), Icon.PLUS, right, row.y, false, "Add an element")) {
                add(row, node);
            }
        }
        if (node.isOpen() && elements.count() >= FEWEST_TO_JUMP_IN) {
            right -= ui.theme.frame();
            if (ui.pen.iconButton(row.id(JUMP), Icon.HASH, right, row.y, false, "Jump to an index")) {
                jump(row, node);
            }
        }
        return right;
    }

    private static void add(Row row, Node node) {
        if (Reshapes.addsByName(node)) {
            row.type(ADD, "", Entry.Style.PLAIN, typed -> Reshapes.add(node, typed));
        } else {
            row.gestures.propose(node, () -> Reshapes.add(node, ""));
        }
    }

    private static void jump(Row row, Node node) {
        RowsView view = row.view;
        row.ui.entry.begin(row.id(JUMP), "", Entry.Style.PLAIN, (typed, exit) -> {
            if (typed != null) {
                view.jump(node, typed);
            }
        });
    }

    /** Returns where the part of the row that folds it ends. */
    private static float drawSummary(Row row, Container container, float right) {
        Ui ui = row.ui;
        Object held = container.held();
        Sightings sightings = row.dialog().sightings();
        if (row.state.seen != held) {
            sightings.forget(row.state.seen);
            row.state.seen = held;
        }
        Node earlier = sightings.earlier(row.node);
        if (earlier != null) {
            return drawLink(row, earlier, right);
        }
        float x = row.x;
        if (container instanceof ElementsBranch elements) {
            ui.digits.setLength(0);
            ui.digits.append(elements.count());
            x += ui.text.digits(ui.digits, x, row.y, Theme.LABEL) + ui.theme.px(6);
            ui.text.fitted(elements.typeName(), x, row.y, right - x, Theme.DIM);
        } else {
            ui.text.fitted(Names.of(held), x, row.y, right - x, Theme.DIM);
        }
        return right;
    }

    private static float drawLink(Row row, Node earlier, float right) {
        Ui ui = row.ui;
        String mark = Paths.isAbove(earlier, row.node) ? "cycle to" : "same as";
        float x = row.x + ui.text.fitted(mark, row.x, row.y, right - row.x, Theme.DIM) + ui.theme.gap();
        Pen.Touch touch = ui.pen.touch(row.id(FOLLOW), x, row.y, right - x, ui.theme.frame());
        ui.text.fitted(
                earlier.isRoot() ? DialogModel.of(earlier).title() : earlier.path(),
                x,
                row.y,
                right - x,
                touch.isHot() ? Theme.TEXT : Theme.ACCENT);
        if (touch == Pen.Touch.CLICK) {
            ui.later(() -> DialogModel.of(earlier).reveal(earlier));
        }
        return x;
    }
}
