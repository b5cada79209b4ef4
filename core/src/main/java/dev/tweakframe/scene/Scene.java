package dev.tweakframe.scene;

/**
 * The program's own scene, for debugging in it. Give it the camera in each frame, and draw with it as with any
 * {@link Pen}. Every method may be called from any thread.
 *
 * <pre>{@code
 * Scene scene = overlay.scene();
 * scene.camera(view, projection);
 * scene.line(0, 0, 0, hero.x, hero.y, hero.z);
 * }</pre>
 */
public interface Scene extends Pen {
    /**
     * Sets the camera. The matrices are copied, and hold until the next call.
     *
     * @param view 16 numbers in column-major order, from world to eye coordinates
     * @param projection 16 numbers in column-major order, perspective or orthographic
     * @throws IllegalArgumentException if an array has another length
     */
    void camera(float[] view, float[] projection);

    /**
     * Sets the camera from two matrices of JOML, libGDX or jMonkeyEngine. A {@code float[]}, {@code double[]} or
     * {@code FloatBuffer} of 16 numbers in column-major order works too.
     *
     * @param view the matrix from world to eye coordinates
     * @param projection the projection matrix
     * @throws IllegalArgumentException if either is of another type
     */
    void camera(Object view, Object projection);

    /**
     * Sets the camera to the present state of an engine's camera.
     *
     * @param camera a libGDX {@code Camera} or {@code Viewport}, or a jMonkeyEngine {@code Camera}; the last two also
     *     give the viewport
     * @throws IllegalArgumentException if it is of another type
     */
    void camera(Object camera);

    /**
     * Says that the scene fills only a part of the window. The arguments are those of {@code glViewport}: framebuffer
     * pixels, counted from the bottom left. A width or height of 0 stands for the whole window, which is the default.
     */
    void viewport(int x, int y, int width, int height);

    /**
     * Says where an object has its position, or where each element of a collection has. The user can then pick them.
     *
     * @param objects one object, or an array, a collection or a map of objects; elements may come and go
     * @param path the members that lead to the position, such as {@code "position"} or {@code "body.transform"}. It is
     *     empty if the object is itself the position. A position has numeric members {@code x}, {@code y} and perhaps
     *     {@code z}, is an array of 2 or 3 floats or doubles, or is a 4x4 matrix.
     * @return what to close when the objects are no longer in the game; until then the scene holds on to them
     * @throws IllegalArgumentException if the object has no position there, or none of a collection's first elements has
     */
    Positions positions(Object objects, String path);
}
