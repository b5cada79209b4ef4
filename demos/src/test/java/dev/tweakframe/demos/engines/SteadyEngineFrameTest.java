package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.demos.SteadyFrameTest;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Jvm;
import org.junit.jupiter.api.Test;

/** A steady frame allocates nothing with an engine's lists, summaries, a sorted table, curves and tweaks in force. */
class SteadyEngineFrameTest {
    static final class Enemy {
        int life = 1000;
        float speed;
        final Vector2 position = new Vector2();
    }

    static final class Level {
        float gravity = 1;
        final Array<Enemy> enemies = Array.with(new Enemy(), new Enemy());
        final FloatArray gears = FloatArray.with(1, 2);
        Curve jump = Curve.of(0, 0, 0.5f, 1, 1, 0);
        Gradient fade = Gradient.parse("0 1 1 0 1; 1 1 0 0 0");

        void step() {
            enemies.get(1).life++;
            enemies.get(1).speed += jump.at(0.3f) + fade.green(0.3f);
            gears.items[0] += 0.1f;
        }
    }

    static final class Game {
        Level level = new Level();
    }

    @Test
    void allocatesNothing() {
        assertThat(new Jvm()
                        .option("-Xint")
                        .run(SteadyEngineFrameTest.class)
                        .lines()
                        .filter(line -> !line.startsWith("WARNING: ")))
                .containsExactly("open 0, closed 0, exit 0");
    }

    public static void main(String[] arguments) {
        for (boolean open : new boolean[] {true, false}) {
            try (Driver user = new Driver()) {
                Game game = new Game();
                user.overlay().inspect("Game", game);
                user.click("level")
                        .type("gravity", "2")
                        .click("enemies")
                        .click("[0]")
                        .type("speed", "3")
                        .click("gears");
                if (open) {
                    user.context("enemies", "Show as table")
                            .in("Game › level.enemies (table)")
                            .click("life")
                            .clickScene();
                } else {
                    user.closeWindow("Game");
                }
                System.out.print((open ? "open " : "closed ")
                        + SteadyFrameTest.allocated(user.eachFrame(game.level::step)) + ", ");
            }
        }
    }
}
