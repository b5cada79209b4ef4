package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.system.AppSettings;
import dev.tweakframe.clock.Clock;
import dev.tweakframe.demos.hosts.Hosted;
import dev.tweakframe.headless.Headless;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scene that is really drawn refers to the renderer's record of what OpenGL holds, which must not be rewound. */
class JmeRewindTest extends Hosted {
    private static final int SIZE = 200;

    private final Clock clock = new Headless().clock();
    private final JmeRun engine = new JmeRun();
    private final Game game = new Game();

    private final class Game extends SimpleApplication {
        Geometry cube;

        Game() {
            super(new AppState[0]);
        }

        @Override
        public void simpleInitApp() {
            cube = new Geometry("cube", new Box(1, 1, 1));
            cube.setMaterial(new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md"));
            cube.getMaterial().setColor("Color", ColorRGBA.Red);
            rootNode.attachChild(cube);
        }

        @Override
        public void update() {
            super.update();
            loop.frameDrawn();
        }

        @Override
        public void destroy() {
            super.destroy();
            engine.destroyed();
        }

        @Override
        public void handleError(String message, Throwable cause) {
            engine.failed(message, cause);
        }
    }

    @Override
    protected void run() {
        AppSettings settings = JmeExample.settings();
        settings.setResolution(SIZE, SIZE);
        engine.toEnd(game, settings);
    }

    @Override
    protected void stop() {
        game.stop();
    }

    private void record(Object root) {
        loop.frame(() -> clock.record(root, keep -> keep.without(JmeRewindTest.class)));
    }

    private void step(Runnable change) {
        loop.frame(() -> clock.advanceFrame(1 / 60.0, seconds -> change.run()));
    }

    private void rewind(int steps) {
        loop.frame(() -> assertThat(clock.rewind(steps).shortfall()).isEmpty());
    }

    private int colourOfCube() {
        return loop.picture(SIZE, SIZE).at(SIZE / 2, SIZE / 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePictureIsThatOfThePast(boolean wholeApplication) {
        record(wholeApplication ? game : game.getRootNode());
        step(() -> game.cube.getMaterial().setColor("Color", ColorRGBA.Green));
        assertThat(colourOfCube()).isEqualTo(0x00FF00);

        rewind(1);

        assertThat(colourOfCube()).isEqualTo(0xFF0000);
    }

    @Test
    void aMeshKeepsTheBuffersThatOpenGlHasGivenItSince() {
        Box unused = new Box(2, 2, 2);
        VertexBuffer positions = unused.getBuffer(VertexBuffer.Type.Position);
        Geometry later = new Geometry("later", unused, game.cube.getMaterial());
        record(new Object[] {game, later});
        step(() -> game.getRootNode().attachChild(later));
        step(() -> {});
        int id = positions.getId();

        rewind(2);

        assertThat(later.getParent()).isNull();
        assertThat(positions.getId()).isEqualTo(id).isPositive();
    }
}
