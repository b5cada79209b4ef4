package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import dev.tweakframe.demos.hosts.Hosted;
import dev.tweakframe.headless.Headless;
import dev.tweakframe.imgui.testing.Picture;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibGdxExampleTest extends Hosted {
    private final LibGdxExample game = new LibGdxExample() {
        @Override
        public void render() {
            super.render();
            loop.frameDrawn();
        }
    };

    @Override
    protected void run() {
        Lwjgl3ApplicationConfiguration config = LibGdxExample.configuration();
        config.setWindowPosition(0, 0);
        new Lwjgl3Application(game, config);
    }

    @Override
    protected void stop() {
        Gdx.app.exit();
    }

    @Test
    void itsVectorsAndColoursAreControlsThatChangeTheScene() {
        assertThat(loop.picture(800, 480).at(560, 280)).isEqualTo(0xFF9933);

        user.type("position", 0, "700").type("rotation", 2, "90").type("color", 1, "0");

        Picture picture = loop.picture(800, 480).save("libgdx");
        assertThat(game.box.rotation.getAngleAround(0, 0, 1)).isCloseTo(90, within(0.01f));
        assertThat(picture.at(560, 280)).isEqualTo(Picture.BACKGROUND);
        assertThat(picture.at(700, 330)).isEqualTo(0x009933);
    }

    @Test
    void aRecordingStopsAtWhatBelongsToOpenGl() {
        loop.frame(() -> {
            SpriteBatch batch = new SpriteBatch();
            try (Headless headless = new Headless()) {
                assertThat(headless.clock()
                                .record(List.of(batch, Gdx.app, Gdx.graphics, Gdx.gl))
                                .uncaptured())
                        .hasSize(2)
                        .allMatch(
                                line -> line.matches("SpriteBatch\\.(mesh|shader): .* has its data on the graphics.*"));
            }
            batch.dispose();
        });
    }

    @Test
    void theGamePollsOnlyTheKeysThatAreNotTyped() {
        user.click("name")
                .perform(keys -> keys.keyDown("w"))
                .perform(keys -> keys.keyUp("w"))
                .key("Return");
        assertThat(game.box.name).matches("w+");
        assertThat(game.box.position.y).isEqualTo(200);

        user.perform(keys -> keys.keyDown("w")).click("name").perform(keys -> keys.keyUp("w"));
        float stopped = game.box.position.y;
        user.settle();
        assertThat(game.box.position.y).isGreaterThan(200).isEqualTo(stopped);
    }
}
