package dev.tweakframe.demos;

/** A program with an overlay. Its constructor sets up the dialogs, and the launcher runs the loop. */
public interface Demo {
    /** Moves the program on by the time since the last frame. */
    default void update(double seconds) {}

    /** Draws the scene, under the overlay. */
    default void draw(TriangleRenderer renderer) {}
}
