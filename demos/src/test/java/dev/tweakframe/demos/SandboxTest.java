package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import java.nio.file.Path;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.dyn4j.geometry.Vector2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sandbox's dialogs on dyn4j's own objects. */
class SandboxTest extends Driven {
    private SandboxDemo demo;

    @BeforeEach
    void start() {
        demo = new SandboxDemo(overlay);
    }

    @Test
    void bodiesAreSpawnedAndMaterialsFeltAtOnce() {
        user.click("Clear")
                .type("Count", "3")
                .choose("Shape", "BALL")
                .in("Spawn")
                .click("Spawn")
                .in(null)
                .type("Bounce", "0.9");
        assertThat(demo.sandbox.world.getBodies())
                .filteredOn(body -> !body.getMass().isInfinite())
                .hasSize(3)
                .allMatch(body -> body.getFixture(0).getRestitution() == 0.9);
    }

    @Test
    void aFieldDeepInTheWorldIsFoundTunedAndSaved(@TempDir Path folder) {
        user.press("Ctrl+P")
                .write("baumg")
                .untilShown("settings.baumgarte")
                .press("Enter")
                .frames(5)
                .type("baumgarte", "0.25")
                .type("Gravity", 1, "-1");
        overlay.presets().save(folder.resolve("tuned.json"));
        user.press("Ctrl+Z").press("Ctrl+Z");
        assertThat(demo.sandbox.world.getSettings().getBaumgarte()).isEqualTo(0.2);
        overlay.presets().load(folder.resolve("tuned.json"));
        assertThat(List.of(demo.sandbox.world.getSettings().getBaumgarte(), demo.sandbox.world.getGravity().y))
                .containsExactly(0.25, -1.0);
    }

    @Test
    void lookingDoesNotChangeTheSimulation() {
        Sandbox unwatched = new Sandbox();
        user.eachFrame(() -> {
            demo.sandbox.step(1 / 60.0);
            unwatched.step(1 / 60.0);
        });
        user.click("collisionData")
                .scroll("World", 5)
                .press("Ctrl+P")
                .write("velocity")
                .frames(20);
        assertThat(positions(demo.sandbox)).isEqualTo(positions(unwatched));
    }

    private static List<Vector2> positions(Sandbox sandbox) {
        return sandbox.world.getBodies().stream().map(Body::getWorldCenter).toList();
    }
}
