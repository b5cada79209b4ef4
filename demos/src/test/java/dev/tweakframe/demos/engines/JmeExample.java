package dev.tweakframe.demos.engines;

import static dev.tweakframe.spec.Fields.field;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;

import com.jme3.app.SimpleApplication;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.system.AppSettings;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;

/** Tweakframe in a jMonkeyEngine game: a cube to tune, and F1 to switch between the dialog and the fly camera. */
public class JmeExample extends SimpleApplication {
    final Geometry cube = new Geometry("Cube", new Box(1, 1, 1));
    final ColorRGBA color = new ColorRGBA(1, 0.3f, 0, 1);
    private final OverlayState state = new OverlayState(this::setUp);

    public static void main(String[] args) {
        JmeExample game = new JmeExample();
        game.setSettings(settings());
        game.start();
    }

    static AppSettings settings() {
        AppSettings settings = new AppSettings(true);
        settings.setRenderer(AppSettings.LWJGL_OPENGL32);
        settings.setResolution(800, 480);
        settings.setAudioRenderer(null);
        return settings;
    }

    @Override
    public void simpleInitApp() {
        Material material = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", color);
        cube.setMaterial(material);
        rootNode.attachChild(cube);
        stateManager.attach(state);
    }

    private void setUp(Overlay overlay) {
        overlay.display().toggleKey(GLFW_KEY_F1).freesCursor(true);
        overlay.open(
                "Cube",
                Spec.of(
                        field("Position", cube.getLocalTranslation()).onApply(change -> moved()),
                        field("Rotation", cube.getLocalRotation()).onApply(change -> moved()),
                        field("Colour", color)));
    }

    /** A spatial does not notice an edit in place. */
    private void moved() {
        cube.setLocalTransform(cube.getLocalTransform());
    }

    /** A restart makes a new window, and the overlay must go before the old one does. */
    @Override
    public void restart() {
        state.setEnabled(false);
        super.restart();
        enqueue(() -> state.setEnabled(true));
    }
}
