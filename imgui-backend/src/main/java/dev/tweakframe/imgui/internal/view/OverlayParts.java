package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayList;
import java.util.List;

/** Several parts that act as one. In the Tools menu, no separator stands between them. */
public final class OverlayParts implements OverlayPart {
    private final List<OverlayPart> parts = new ArrayList<>();

    /** Kept apart, since asking every part about every row was a tenth of the cost of a frame. */
    private final List<OverlayPart> decorating = new ArrayList<>();

    public static OverlayParts of(OverlayPart... parts) {
        OverlayParts all = new OverlayParts();
        List.of(parts).forEach(all::add);
        return all;
    }

    void add(OverlayPart part) {
        parts.add(part);
        if (part.decoratesRows()) {
            decorating.add(part);
        }
    }

    List<OverlayPart> parts() {
        return parts;
    }

    @Override
    public boolean decoratesRows() {
        return !decorating.isEmpty();
    }

    @Override
    public void draw() {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).draw();
        }
    }

    @Override
    public void takeKeys() {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).takeKeys();
        }
    }

    @Override
    public void menu() {
        parts.forEach(OverlayPart::menu);
    }

    @Override
    public void bar() {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).bar();
        }
    }

    @Override
    public float leastBarWidth() {
        return leastBarWidth(parts);
    }

    static float leastBarWidth(List<OverlayPart> parts) {
        float width = 0;
        for (int i = 0; i < parts.size(); i++) {
            width += parts.get(i).leastBarWidth();
        }
        return width;
    }

    @Override
    public void rowMenu(RowNode row) {
        parts.forEach(part -> part.rowMenu(row));
    }

    @Override
    public void hovered(RowNode row) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).hovered(row);
        }
    }

    @Override
    public float decorate(RowNode row, float right, float y, float available) {
        float taken = 0;
        for (int i = 0; i < decorating.size(); i++) {
            taken += decorating.get(i).decorate(row, right - taken, y, available - taken);
        }
        return taken;
    }
}
