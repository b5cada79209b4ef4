package dev.tweakframe.imgui.testing;

import java.util.stream.Stream;

/** Real mouse and key events on an {@link Xvfb}. Each call returns once the server has them. */
public final class Xdotool {
    public static final int LEFT = 1;
    public static final int RIGHT = 3;
    public static final int WHEEL_UP = 4;
    public static final int WHEEL_DOWN = 5;

    private final Xvfb server;

    Xdotool(Xvfb server) {
        this.server = server;
    }

    public Xdotool move(double x, double y) {
        return run("mousemove", Math.round(x), Math.round(y));
    }

    public Xdotool moveBy(int dx, int dy) {
        return run("mousemove_relative", "--", dx, dy);
    }

    public Xdotool click(int button) {
        return run("mousedown", button, "mouseup", button);
    }

    public Xdotool click(double x, double y) {
        return move(x, y).click(LEFT);
    }

    public Xdotool press() {
        return run("mousedown", LEFT);
    }

    public Xdotool release() {
        return run("mouseup", LEFT);
    }

    /** Presses and releases a key or a chord, such as {@code Return} or {@code ctrl+a}. */
    public Xdotool key(String keys) {
        return run("key", keys);
    }

    public Xdotool keyDown(String key) {
        return run("keydown", key);
    }

    public Xdotool keyUp(String key) {
        return run("keyup", key);
    }

    public Xdotool type(String text) {
        return run("type", "--", text);
    }

    /** Any other xdotool command. */
    public Xdotool run(Object... arguments) {
        server.run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new));
        return this;
    }
}
