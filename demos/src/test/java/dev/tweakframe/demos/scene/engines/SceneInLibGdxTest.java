package dev.tweakframe.demos.scene.engines;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.tweakframe.demos.scene.hosts.SceneInHost;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;

/** A libGDX game whose viewport leaves a bar on each side. */
class SceneInLibGdxTest extends SceneInHost {
    private Viewport viewport;

    private final class Game extends ApplicationAdapter {
        private Overlay overlay;

        @Override
        public void create() {
            viewport = new FitViewport(8, 6);
            viewport.update(WIDTH, HEIGHT);
            overlay = Overlay.attach(((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle());
            setUp(overlay);
        }

        @Override
        public void render() {
            pressesInGame.addAndGet(Gdx.input.justTouched() ? 1 : 0);
            update();
            ScreenUtils.clear(0, 0, 0, 1);
            viewport.apply();
            overlay.scene().camera(viewport);
            overlay.render();
            loop.frameDrawn();
        }

        @Override
        public void dispose() {
            overlay.close();
        }
    }

    @Override
    protected void run() {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setOpenGLEmulation(GLEmulation.GL30, 3, 2);
        config.setWindowedMode(WIDTH, HEIGHT);
        config.setWindowPosition(0, 0);
        config.disableAudio(true);
        new Lwjgl3Application(new Game(), config);
    }

    @Override
    protected void stop() {
        Gdx.app.exit();
    }

    @Override
    protected Area onScreen(float x, float y, float z) {
        Vector3 at = viewport.project(new Vector3(x, y, z));
        return new Area(at.x, HEIGHT - at.y, 0, 0);
    }
}
