package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.internal.tree.RowNode;
import java.util.List;

/** Several parts that act as one. In the Tools menu, no separator stands between them. */
public record OverlayParts(List<OverlayPart> parts) implements OverlayPart {
    public static OverlayParts of(OverlayPart... parts) {
        return new OverlayParts(List.of(parts));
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
        for (int i = 0; i < parts.size(); i++) {
            taken += parts.get(i).decorate(row, right - taken, y, available - taken);
        }
        return taken;
    }
}
