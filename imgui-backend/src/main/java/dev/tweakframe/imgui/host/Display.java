package dev.tweakframe.imgui.host;

import java.nio.file.Path;

/**
 * Whether the overlay shows, how large, and in which scripts. Safe from any thread; a change shows in the next frame.
 *
 * <pre>{@code
 * overlay.display().visible(false).toggleKey(GLFW_KEY_F1).freesCursor(true).scale(1.25);
 * }</pre>
 */
public interface Display {
    /** Whether the overlay is shown, as it is at first. */
    boolean isVisible();

    /** Shows or hides the overlay. Hidden, it draws nothing and uses no input but its toggle key. */
    Display visible(boolean visible);

    /** Sets the GLFW key that shows and hides the overlay. At first there is none: {@code GLFW_KEY_UNKNOWN}. */
    Display toggleKey(int key);

    /**
     * Sets whether showing the overlay frees a disabled or hidden cursor, and hiding it restores the cursor's mode. In
     * between, a program in mouse-look is not told that the pointer moves, so its camera stands still.
     */
    Display freesCursor(boolean frees);

    /** The user's scale, 1 at first. */
    double scale();

    /** Sets the user's scale, from 0.5 to 4, which multiplies the monitor's content scale. */
    Display scale(double scale);

    /**
     * Adds a TrueType or OpenType font for the characters that the fonts before it lack, such as Chinese or Japanese.
     *
     * @throws java.io.UncheckedIOException if the file cannot be read
     * @throws IllegalArgumentException if it is not a font
     */
    Display addFont(Path file);
}
