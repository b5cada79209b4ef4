package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.CustomControl;
import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.ImGuiStackGuard;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.CustomValue;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.ValueControl;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws a row with its {@link CustomControl}, and turns what that asks for into edits. A button beside it opens an entry
 * for the value as text, so that every such control can be used exactly, and from the keyboard.
 */
enum CustomControlRenderer implements ControlRenderer<Control> {
    INSTANCE;

    private static final int MAX_ROWS = 40;
    private static final int TYPE = 0;

    @Override
    public int lines(RowContext row, Control control) {
        return areaOf(row).rows();
    }

    @Override
    public float minWidth(RowContext row, Control control) {
        return row.ui.theme.px(200);
    }

    @Override
    public void draw(RowContext row, Control control) {
        areaOf(row).draw();
    }

    private static RowArea areaOf(RowContext row) {
        if (!(row.state.extra instanceof RowArea area) || area.row != row) {
            row.state.extra = new RowArea(row);
            return areaOf(row);
        }
        return area;
    }

    /** The area of one row, with the drag that is under way in it. */
    private static final class RowArea implements CustomControl.Area<Object>, Runnable {
        private final RowContext row;
        private final CustomControl<Object> control;
        private final CustomValue customValue;
        private @Nullable Object value;
        private @Nullable String failure;
        private @Nullable EditTarget drag;
        private boolean cancelled;
        private float width;
        private float height;

        RowArea(RowContext row) {
            this.row = row;
            control = Objects.requireNonNull(row.node.customControl());
            customValue = new CustomValue(row.node);
        }

        int rows() {
            try {
                return failure != null ? 1 : Math.max(1, Math.min(control.rows(), MAX_ROWS));
            } catch (Throwable fault) {
                fail(fault);
                return 1;
            }
        }

        void draw() {
            Ui ui = row.ui;
            value = customValue.read();
            if (failure != null || value == null) {
                ui.text.fitted(
                        failure != null ? failure : "null",
                        row.x,
                        row.y,
                        row.width,
                        failure != null ? Theme.ERROR : Theme.DIM);
                return;
            }
            height = rows() * ui.theme.line() - ui.theme.gap();
            width = Math.max(1, row.width - ui.theme.frame() - ui.theme.px(2));
            if (ui.entry.isOn(row.id(TYPE))) {
                ui.entry.draw(row.x, row.y, row.width, ui.theme.frame());
                return;
            }
            try {
                ImGuiStackGuard.run(row.node.id(), row.x, row.y, row.editable, this);
            } catch (Throwable fault) {
                fail(fault);
            }
            if (row.invalid || row.pending) {
                ui.painter.outline(row.x, row.y, width, height, row.invalid ? Theme.ERROR : Theme.ACCENT);
            }
            followDrag(ui);
            drawTypeButton(ui);
        }

        private void drawTypeButton(Ui ui) {
            ValueControl typed = (ValueControl) row.node.control();
            if (row.editable
                    && !typed.isSecret()
                    && ui.painter.iconButton(
                            row.id(TYPE),
                            Icon.HASH,
                            row.x + row.width - ui.theme.frame(),
                            row.y,
                            false,
                            "Type the value")) {
                row.type(TYPE, typed.format(typed.read()), TextEntry.Style.PLAIN, typed::parse);
            }
        }

        private void followDrag(Ui ui) {
            EditTarget target = drag;
            if (!ImGui.isMouseDown(ImGuiMouseButton.Left)) {
                drag = null;
                cancelled = false;
            } else if (target != null && !cancelled && ui.keys.pressed(Shortcuts.ESCAPE)) {
                cancelled = true;
                ui.later(() -> ui.workspace().cancelEdit(target));
            }
        }

        private void fail(Throwable fault) {
            failure = Failures.describe(fault);
            row.ui.workspace().faults().report("The control of " + Texts.quote(row.node.label()), fault);
        }

        @Override
        public void run() {
            control.draw(this);
        }

        @Override
        public float x() {
            return row.x;
        }

        @Override
        public float y() {
            return row.y;
        }

        @Override
        public float width() {
            return width;
        }

        @Override
        public float height() {
            return height;
        }

        @Override
        public Object value() {
            return Objects.requireNonNull(value);
        }

        @Override
        public boolean isEditable() {
            return row.editable;
        }

        @Override
        public void edit(Object newValue) {
            Objects.requireNonNull(newValue, "value");
            if (row.editable && !cancelled) {
                drag = drag != null ? drag : row.gestures.targetOf(row.node);
                row.gestures.propose(drag, "", () -> customValue.editFor(newValue));
            }
        }
    }
}
