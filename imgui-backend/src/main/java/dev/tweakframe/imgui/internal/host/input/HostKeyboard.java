package dev.tweakframe.imgui.internal.host.input;

/**
 * The program's own handling of the keyboard. It is given the events that the overlay kept while it was not yet known
 * whose they were, and that turned out to be the program's. The arguments are those of GLFW's callbacks.
 */
public interface HostKeyboard {
    /** For a program that cannot be given events late. */
    HostKeyboard NONE = new HostKeyboard() {};

    default void key(int key, int scancode, int action, int mods) {}

    default void character(int codePoint) {}
}
