package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import java.nio.file.Path;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.dyn4j.geometry.Vector2;
import org.joml.Matrix4f;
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

    @Test
    void aBodyIsPickedDraggedAndRewound() {
        Body body = demo.sandbox.world.getBody(0);
        user.click("Clear").closeWindow("World");
        demo.sandbox.world.addBody(body);
        body.translateToOrigin();
        overlay.scene().camera(new Matrix4f(), new Matrix4f().ortho2D(-16, 16, -10, 10));
        Area center = new Area(640, 400, 0, 0);

        user.press("Ctrl+E").click(center).drag(center, 120, -80);
        assertThat(user.windows()).contains("Body");
        assertThat(body.getWorldCenter().distance(3, 2)).isLessThan(0.05);

        demo.update(1 / 60.0);
        Vector2 afterOneStep = body.getWorldCenter();
        demo.update(0.25);
        assertThat(body.getWorldCenter().y).isLessThan(afterOneStep.y - 0.2);
        overlay.clock().rewind(15);
        assertThat(body.getWorldCenter()).isEqualTo(afterOneStep);
    }

    private static List<Vector2> positions(Sandbox sandbox) {
        return sandbox.world.getBodies().stream().map(Body::getWorldCenter).toList();
    }
}
