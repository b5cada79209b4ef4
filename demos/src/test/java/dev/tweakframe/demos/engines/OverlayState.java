package dev.tweakframe.demos.engines;

import static dev.tweakframe.spec.Fields.field;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.system.lwjgl.LwjglWindow;
import dev.tweakframe.imgui.Overlay;
import java.util.function.Consumer;

/** An overlay as a jMonkeyEngine app state. It exists while the state is enabled. */
final class OverlayState extends BaseAppState {
    private final Consumer<Overlay> setUp;
    private Overlay overlay;

    OverlayState(Consumer<Overlay> setUp) {
        this.setUp = setUp;
    }

    @Override
    protected void onEnable() {
        overlay = Overlay.attach(((LwjglWindow) getApplication().getContext()).getWindowHandle());
        overlay.onQuit(getApplication()::stop);
        overlay.editors()
                .vector(Vector2f.class, "x", "y")
                .vector(Vector3f.class, "x", "y", "z")
                .vector(Vector4f.class, "x", "y", "z", "w")
                .color(ColorRGBA.class, "r", "g", "b", "a")
                .register(
                        Quaternion.class,
                        (label, value) -> field(label, value)
                                .components("x", "y", "z", "w")
                                .rotation());
        setUp.accept(overlay);
    }

    @Override
    public void postRender() {
        overlay.render();
    }

    @Override
    protected void onDisable() {
        overlay.close();
    }

    @Override
    protected void initialize(Application application) {}

    @Override
    protected void cleanup(Application application) {}
}
