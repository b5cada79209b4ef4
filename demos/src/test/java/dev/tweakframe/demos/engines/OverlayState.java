package dev.tweakframe.demos.engines;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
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
