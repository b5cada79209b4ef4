package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import dev.tweakframe.demos.hosts.Hosted;
import dev.tweakframe.imgui.testing.Picture;
import org.junit.jupiter.api.Test;

class JmeExampleTest extends Hosted {
    private final JmeRun engine = new JmeRun();
    private final JmeExample game = new JmeExample() {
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
    };

    @Override
    protected void run() {
        engine.toEnd(game, JmeExample.settings());
    }

    @Override
    protected void stop() {
        game.stop();
    }

    @Test
    void itsVectorsAndColoursAreControlsThatChangeTheScene() {
        assertThat(loop.picture(800, 480).at(400, 240) >> 16).isEqualTo(0xFF);

        user.type("Position", 0, "4")
                .type("Rotation", 2, "30")
                .type("Colour", 1, "0")
                .type("Colour", 2, "1");

        Picture picture = loop.picture(800, 480).save("jmonkeyengine");
        assertThat(game.cube.getWorldRotation().toAngles(null)[2]).isCloseTo(FastMath.PI / 6, within(1e-4f));
        assertThat(picture.at(400, 240)).isZero();
        assertThat(picture.at(630, 240)).isEqualTo(0x00FF00);
    }

    @Test
    void theCameraLooksAroundOnlyWhileTheOverlayIsHidden() {
        Quaternion atFirst = game.getCamera().getRotation().clone();
        user.click("Position").perform(mouse -> mouse.moveBy(40, 0)).key("Escape");
        assertThat(game.getCamera().getRotation()).isEqualTo(atFirst);
        assertThat(loop.hasEnded())
                .as("Escape, which also ends a SimpleApplication")
                .isFalse();

        user.key("F1").perform(mouse -> mouse.moveBy(40, 0)).perform(mouse -> mouse.moveBy(40, 0));
        assertThat(game.getCamera().getRotation()).isNotEqualTo(atFirst);

        user.key("Escape");
        assertThat(loop.hasEnded()).isTrue();
    }

    @Test
    void theOverlayMovesToTheNewWindowOfARestart() {
        loop.frame(game::restart);

        user.settle().type("Position", 1, "2");

        assertThat(game.cube.getWorldTranslation().y).isEqualTo(2);
    }
}
