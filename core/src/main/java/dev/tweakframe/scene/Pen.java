package dev.tweakframe.scene;

/**
 * Draws debug shapes at world coordinates, from any thread. In 2D, pass 0 for z.
 *
 * <pre>{@code
 * Pen rays = overlay.scene().layer("Rays").color(0xFFD24A);
 * rays.arrow(eye.x, eye.y, eye.z, hit.x, hit.y, hit.z);
 * rays.lifetime(2).label(hit.x, hit.y, hit.z, "hit");
 * }</pre>
 *
 * <p>What is drawn during a step of the {@link dev.tweakframe.clock.Clock} stays until the next step, and is recorded
 * with the step. What is drawn at any other time shows for one frame. A shape with a NaN or infinite coordinate is left
 * out.
 *
 * <p>A pen is immutable: {@link #color}, {@link #lifetime} and {@link #layer} each return another pen.
 */
public interface Pen {
    /**
     * {@return a pen like this one, in another colour}
     *
     * @param rgb the colour as {@code 0xRRGGBB}; the top byte is ignored
     */
    Pen color(int rgb);

    /**
     * {@return a pen like this one, whose shapes stay for some time}
     *
     * @param seconds simulated seconds for a shape that is drawn during a step, and real seconds for any other
     * @throws IllegalArgumentException if the time is negative or NaN
     */
    Pen lifetime(double seconds);

    /**
     * {@return a pen like this one, on another layer} The user can switch each layer off.
     *
     * @param name the layer's name, which the user sees; the first use creates the layer
     */
    Pen layer(String name);

    /** {@return whether this pen draws} It does not while its layer is off or the overlay is hidden. */
    boolean isEnabled();

    /** Switches this pen's layer on or off, as the user can. A layer is on at first. */
    void enableLayer(boolean on);

    /** Draws a line between two points. */
    void line(float x1, float y1, float z1, float x2, float y2, float z2);

    /** Draws an arrow from the first point to the second. */
    void arrow(float x1, float y1, float z1, float x2, float y2, float z2);

    /** Draws a dot, which has the same size on screen at any distance. */
    void point(float x, float y, float z);

    /** Draws a circle that is parallel to the xy plane. */
    void circle(float x, float y, float z, float radius);

    /** Draws a circle in the plane that has the given normal. */
    void circle(float x, float y, float z, float radius, float normalX, float normalY, float normalZ);

    /** Draws the axis-aligned box between two opposite corners. If both have the same z, it is a rectangle. */
    void box(float x1, float y1, float z1, float x2, float y2, float z2);

    /** Draws a sphere as three circles. */
    void sphere(float x, float y, float z, float radius);

    /** Draws the world's x, y and z axes from a point, in red, green and blue. */
    void axes(float x, float y, float z, float length);

    /**
     * Draws the x, y and z axes of a transform, in red, green and blue.
     *
     * @param transform a 4x4 matrix of any type that {@link Scene#camera(Object, Object)} takes
     * @param length the length of each axis before it is transformed
     * @throws IllegalArgumentException if the transform is not such a matrix
     */
    void axes(Object transform, float length);

    /**
     * Draws a square grid around a point, in the plane that has the given normal: (0, 0, 1) in 2D, and (0, 1, 0) for
     * the ground where y is up. It has {@code cells} cells along each side, which are {@code spacing} wide.
     */
    void grid(float x, float y, float z, float spacing, int cells, float normalX, float normalY, float normalZ);

    /** Draws the first line of a text beside a point, exactly as it is written. */
    void label(float x, float y, float z, String text);
}
