package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.testing.Driven;
import javax.sound.sampled.Clip;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** The walk-through in the manual's page on the scene. */
class JumpTest extends Driven {
    @Test
    void aJumpThatFallsShortIsRewoundPreviewedAndMended() {
        JumpDemo demo = new JumpDemo(overlay);
        Clock clock = overlay.clock();
        overlay.scene().camera(demo.camera.view(), demo.camera.projection(1.6f));
        user.eachFrame(() -> demo.update(1 / 60.0)).frames(200);
        assertThat(demo.course.runner.position.y).as("on the floor").isLessThan(1);

        clock.rewind(140);
        Vector3f beforeTakeOff = new Vector3f(demo.course.runner.position);
        user.press("Ctrl+Shift+E").type("Jump speed", "11.5").menu("Tools", "Scene");
        user.untilShown("Change a value");
        assertThat(demo.course.runner.position).isEqualTo(beforeTakeOff);
        assertThat(user.texts("scene"))
                .filteredOn(text -> text.matches("sees the runner|blocked"))
                .hasSize(2);

        clock.resume();
        user.frames(140);
        assertThat(demo.course.runner.position.y).as("on the ledge").isGreaterThan(3);
    }

    /** Only compiled, for the manual. */
    static void land(Clock clock, Clip landingSound) {
        if (!clock.isPreview()) {
            landingSound.start();
        }
    }
}
