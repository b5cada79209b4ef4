package dev.tweakframe.imgui.tool;

import java.util.List;

/**
 * A window with an item in the Tools menu, and the commands that go with it. The palette finds both, and the layout
 * file remembers the window. The overlay's own windows, such as History, are tools too.
 *
 * <pre>{@code
 * overlay.addTool(new SpawnTool(world));
 * }</pre>
 */
public interface Tool {
    /** {@return the title of the window, and the label of its menu item} It is asked for once. */
    String title();

    /**
     * Draws the window's content, in each frame in which the window is open. ImGui's cursor is at the top left of the
     * area, which is given in screen pixels. End whatever you begin. If this throws, the window shows the error.
     */
    void draw(float x, float y, float width, float height);

    /** {@return the width that the content would like when the window first opens, in pixels at scale 1} */
    default float preferredWidth() {
        return 320;
    }

    /** {@return how many rows high the content is} The window follows this until the user resizes it. */
    default float preferredRows() {
        return 8;
    }

    /** {@return the commands to list above the window's menu item} They are asked for once. */
    default List<Command> commands() {
        return List.of();
    }
}
