package dev.tweakframe.demos.scene.engines;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.math.Vector3f;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglWindow;
import dev.tweakframe.demos.engines.JmeRun;
import dev.tweakframe.demos.scene.hosts.SceneInHost;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;

/** A jMonkeyEngine game, with the engine's perspective camera and its sRGB framebuffer. */
class SceneInJmeTest extends SceneInHost {
    private final JmeRun engine = new JmeRun();

    private final SimpleApplication game = new SimpleApplication(new AppState[0]) {
        private Overlay overlay;

        @Override
        public void simpleInitApp() {
            ActionListener counter = (name, pressed, seconds) -> pressesInGame.addAndGet(pressed ? 1 : 0);
            inputManager.addMapping("Fire", new MouseButtonTrigger(MouseInput.BUTTON_LEFT));
            inputManager.addListener(counter, "Fire");
            overlay = Overlay.attach(((LwjglWindow) context).getWindowHandle());
            setUp(overlay);
        }

        @Override
        public void update() {
            SceneInJmeTest.this.update();
            super.update();
            overlay.scene().camera(cam);
            overlay.render();
            loop.frameDrawn();
        }

        @Override
        public void destroy() {
            overlay.close();
            super.destroy();
            engine.destroyed();
        }

        @Override
        public void handleError(String message, Throwable cause) {
            engine.failed(message, cause);
        }
    };

    @Override
    protected void run() {
        AppSettings settings = new AppSettings(true);
        settings.setRenderer(AppSettings.LWJGL_OPENGL32);
        settings.setResolution(WIDTH, HEIGHT);
        settings.setAudioRenderer(null);
        engine.toEnd(game, settings);
    }

    @Override
    protected void stop() {
        game.stop();
    }

    @Override
    protected Area onScreen(float x, float y, float z) {
        Vector3f at = game.getCamera().getScreenCoordinates(new Vector3f(x, y, z));
        return new Area(at.x, HEIGHT - at.y, 0, 0);
    }
}
