package dev.tweakframe.imgui.internal.host.display;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;

import dev.tweakframe.imgui.host.Display;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The display settings that the program has made. The event thread and the render thread each act on their part of it. */
public final class DisplaySettings implements Display {
    private static final double MIN_SCALE = 0.5;
    private static final double MAX_SCALE = 4;

    private volatile boolean visible = true;
    private volatile int toggleKey = GLFW_KEY_UNKNOWN;
    private volatile boolean freesCursor;
    private volatile double scale = 1;
    private volatile List<FontFile> fonts = List.of();

    @Override
    public boolean isVisible() {
        return visible;
    }

    @Override
    public Display visible(boolean visible) {
        this.visible = visible;
        return this;
    }

    public boolean togglesOn(int key) {
        return key != GLFW_KEY_UNKNOWN && key == toggleKey;
    }

    @Override
    public Display toggleKey(int key) {
        if (key != GLFW_KEY_UNKNOWN && (key < GLFW_KEY_SPACE || key > GLFW_KEY_LAST)) {
            throw new IllegalArgumentException(key + " is not a GLFW key. Pass a constant such as GLFW_KEY_F1.");
        }
        toggleKey = key;
        return this;
    }

    public boolean wantsFreeCursor() {
        return freesCursor && visible;
    }

    @Override
    public Display freesCursor(boolean frees) {
        freesCursor = frees;
        return this;
    }

    @Override
    public double scale() {
        return scale;
    }

    @Override
    public Display scale(double scale) {
        if (!(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
            throw new IllegalArgumentException(
                    "The scale must be from " + MIN_SCALE + " to " + MAX_SCALE + ", not " + scale + ".");
        }
        this.scale = scale;
        return this;
    }

    public List<FontFile> fonts() {
        return fonts;
    }

    @Override
    public synchronized Display addFont(Path file) {
        fonts = Stream.concat(fonts.stream(), Stream.of(FontFile.read(file))).toList();
        return this;
    }
}
