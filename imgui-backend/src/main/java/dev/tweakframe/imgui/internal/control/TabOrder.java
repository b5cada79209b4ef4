package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Scroller;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.tree.RowLayout;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.SameLineGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves the text entry from field to field, also to those that are out of view. */
final class TabOrder {
    /** How many lines away the next field is looked for. */
    private static final int REACH = 100;

    private record Stop(RowNode node, int part, long line) {}

    private final Ui ui;
    private final RowContext row;
    private final RowLayout layout;
    private final RowNode root;
    private final Scroller scroller;

    private @Nullable RowNode from;
    private int fromPart;
    private int direction;
    private @Nullable Stop next;

    TabOrder(Ui ui, RowContext row, RowLayout layout, RowNode root, Scroller scroller) {
        this.ui = ui;
        this.row = row;
        this.layout = layout;
        this.root = root;
        this.scroller = scroller;
    }

    void enter() {
        leave(null, 0, 1);
    }

    void leave(@Nullable RowNode node, int part, int direction) {
        from = node;
        fromPart = part;
        this.direction = direction;
        ui.keepKeyboard();
    }

    /** Finds the field that Tab asked for, if it did, and scrolls to it. Call it before the rows are drawn. */
    void move(long lines) {
        next = null;
        if (direction == 0) {
            return;
        }
        List<Stop> near = stops(from == null ? scroller.first() : scroller.first() - REACH, scroller.last() + REACH);
        int at = IntStream.range(0, near.size())
                        .filter(i -> near.get(i).node == from && near.get(i).part == fromPart)
                        .findFirst()
                        .orElse(-1)
                + direction;
        if (at < 0 || at >= near.size()) {
            near.clear();
            near.addAll(direction > 0 ? stops(0, REACH) : stops(lines - REACH, lines));
            at = direction > 0 ? 0 : near.size() - 1;
        }
        if (!near.isEmpty()) {
            next = near.get(at);
            scroller.show(next.line, 1);
        }
        from = null;
        direction = 0;
    }

    boolean take(RowNode node, int part) {
        return next != null && next.node == node && next.part == part;
    }

    private List<Stop> stops(long first, long end) {
        List<Stop> stops = new ArrayList<>();
        layout.visit(root, Math.max(0, first), end, (node, depth, line) -> {
            if (node == null) {
                return 1;
            }
            for (RowNode cell : node.control() instanceof SameLineGroup cells ? cells.children() : List.of(node)) {
                if (cell.passesCondition() && cell.refresh().failure() == null) {
                    row.load(cell);
                    int entries = row.editable ? row.state.renderer().entries(cell.control()) : 0;
                    IntStream.range(0, entries).forEach(part -> stops.add(new Stop(cell, part, line)));
                }
            }
            return node.lines();
        });
        return stops;
    }
}
