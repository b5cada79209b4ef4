package dev.tweakframe.demos.scene.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import java.lang.reflect.Proxy;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3x2f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A label stands where the engine's own projection puts its point. */
class EngineCameraTest extends Driven {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;

    /** How far to the right of its point a label's text starts. */
    private static final int LABEL_OFFSET = 9;

    @BeforeAll
    static void loadLibGdx() {
        GdxNativesLoader.load();
    }

    /** Screen coordinates are counted from the bottom left, as the engines do. */
    private void assertShownAt(float x, float y, float z, float screenX, float screenY) {
        overlay.scene().label(x, y, z, "here");
        Area label = user.frame().sight().word("scene", "here").area();
        assertThat(label.x() - LABEL_OFFSET).isCloseTo(screenX, within(1f));
        assertThat(HEIGHT - label.y() - label.height() / 2).isCloseTo(screenY, within(1f));
    }

    private void assertProjectsLike(com.badlogic.gdx.graphics.Camera camera, float z) {
        Vector3 expected = camera.project(new Vector3(2, 1, z), 0, 0, WIDTH, HEIGHT);
        assertShownAt(2, 1, z, expected.x, expected.y);
    }

    private void assertProjectsLike(Camera camera) {
        Vector3f expected = camera.getScreenCoordinates(new Vector3f(2, 1, -1));
        assertShownAt(2, 1, -1, expected.x, expected.y);
    }

    private static Camera jmeCamera() {
        Camera camera = new Camera(WIDTH, HEIGHT);
        camera.setFrustumPerspective(45, 1.6f, 1, 100);
        camera.setLocation(new Vector3f(5, 4, 9));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        return camera;
    }

    @Test
    void libGdxCamerasAndMatrices() {
        PerspectiveCamera spatial = new PerspectiveCamera(60, WIDTH, HEIGHT);
        spatial.position.set(5, 4, 9);
        spatial.lookAt(0, 0, 0);
        spatial.update();
        overlay.scene().camera(spatial);
        assertProjectsLike(spatial, -1);

        OrthographicCamera flat = new OrthographicCamera(16, 10);
        flat.translate(1, 2);
        flat.rotate(20);
        flat.update();
        overlay.scene().camera(flat.view, flat.projection);
        assertProjectsLike(flat, 0);
    }

    @Test
    void aLibGdxViewportBringsItsLetterbox() {
        FitViewport viewport = new FitViewport(10, 10);
        viewport.setScreenBounds(120, 0, 400, 400);
        viewport.getCamera().viewportWidth = 10;
        viewport.getCamera().viewportHeight = 10;
        viewport.getCamera().update();
        // As on a Retina display, libGDX counts half as many units as there are pixels.
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) -> (method.getName().equals("getWidth") ? WIDTH : HEIGHT) / 2);
        try {
            overlay.scene().camera(viewport);
        } finally {
            Gdx.graphics = null;
        }
        assertShownAt(-4, 1, 0, 320, 480);
    }

    @Test
    void aJmeCameraBringsItsViewport() {
        Camera camera = jmeCamera();
        overlay.scene().camera(camera.getViewMatrix(), camera.getProjectionMatrix());
        assertProjectsLike(camera);

        camera.setViewPort(0.5f, 1, 0.1f, 0.6f);
        overlay.scene().camera(camera);
        assertProjectsLike(camera);
    }

    @Test
    void theUserChoosesACameraFromItsRowAndTheSceneFollowsIt() {
        OrthographicCamera flat = new OrthographicCamera(16, 10);
        Camera jme = jmeCamera();
        overlay.inspect("Game", Map.of("gdx", flat, "jme", jme));

        user.context("gdx", "Use as the scene's camera");
        flat.zoom = 2;
        flat.update();
        assertProjectsLike(flat, 0);

        user.context("jme", "Use as the scene's camera");
        jme.setLocation(new Vector3f(4, 4, 12));
        assertProjectsLike(jme);
    }

    static final class Level {
        final OrthographicCamera camera = new OrthographicCamera(16, 10);
        final Hero hero = new Hero();
    }

    static final class Hero {
        final Vector3f position = new Vector3f(2, -1, 0);
    }

    static final class Game {
        Object screen = new Level();
    }

    @Test
    void theCameraTheHandleAndPickingOutlastAVisitToAnotherKindOfScreen() {
        Game game = new Game();
        overlay.inspect("Game", game);
        user.click("screen")
                .context("camera", "Use as the scene's camera")
                .context("hero", "Move handle")
                .context("hero", "Pick hero by position");

        game.screen = new Hero();
        user.frames(3);
        Level next = new Level();
        game.screen = next;
        Area heroOnScreen = new Area(800, 480, 0, 0);
        user.frames(3).drag(heroOnScreen, 80, 0).click(heroOnScreen);

        assertThat(next.hero.position.x).isCloseTo(3, within(0.02f));
        assertThat(user.windows()).contains("Hero");
    }

    @Test
    void everyKindOfJomlMatrixAndPlainNumbers() {
        Matrix4f view = new Matrix4f().translation(1, -2, 0).rotateZ((float) Math.PI / 2);
        Matrix4f projection = new Matrix4f().ortho2D(-8, 8, -5, 5);
        for (Object sameView : List.of(
                view,
                new Matrix4d(view),
                view.get4x3(new Matrix4x3f()),
                new Matrix3x2f().translation(1, -2).rotate((float) Math.PI / 2),
                new Matrix4d(view).get(new double[16]),
                FloatBuffer.wrap(view.get(new float[20], 4), 4, 16))) {
            overlay.scene().camera(sameView, projection);
            assertShownAt(3, -1, 0, 800, 480);
        }
    }
}
