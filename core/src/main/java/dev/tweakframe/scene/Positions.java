package dev.tweakframe.scene;

/**
 * Objects whose position the {@link Scene} knows, so that the user can pick them.
 *
 * <pre>{@code
 * scene.positions(hero, "position").showTrails();
 * }</pre>
 */
public interface Positions extends AutoCloseable {
    /**
     * Shows the trail of the object, or of each element that the collection has now. There are at most 64 trails.
     *
     * @return this
     */
    Positions showTrails();

    /** Makes the scene forget these objects, and removes the trails that {@link #showTrails} added. */
    @Override
    void close();
}
