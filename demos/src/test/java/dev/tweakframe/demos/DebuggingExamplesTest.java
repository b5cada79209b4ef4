package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.imgui.testing.Driven;
import org.junit.jupiter.api.Test;

/** The code in the docs on debugging that the flock demo does not have. */
class DebuggingExamplesTest extends Driven {
    static final class Sound {
        private double position;

        double position() {
            return position;
        }

        void seek(double seconds) {
            position = seconds;
        }
    }

    static final class World {
        final Sound music = new Sound();
        final Thread renderer = new Thread();
        double height = 10;

        void step(double seconds) {
            height -= 4 * seconds;
            music.seek(music.position() + seconds);
        }

        double energy() {
            return 9.81 * height;
        }
    }

    private final World world = new World();

    private void frame(Clock clock, double elapsed) {
        if (clock.shouldStep()) {
            double seconds = elapsed * clock.speed();
            world.step(seconds);
            clock.reportStep(seconds);
        }
    }

    @Test
    void aProgramWithItsOwnTimingIsSlowedAndStoppedByABreak() {
        Clock clock = overlay.clock();
        clock.watch("Energy", world::energy).breakAbove(1e6).breakOnNaN();
        clock.breakWhen("Fell through", () -> world.height < 0);
        clock.speed(0.5);

        user.eachFrame(() -> frame(clock, 0.5)).frames(20);

        assertThat(world.height).isEqualTo(-1);
        assertThat(user.texts("Break")).contains("Fell through = true (break when it is true)");
    }

    @Test
    void optionsLeaveAMemberOutAndSaveAType() {
        Clock clock = overlay.clock();
        Recording recording = clock.record(
                world,
                keep -> keep.maxSteps(1200)
                        .budget(256L << 20)
                        .without(World.class, "renderer")
                        .savedBy(Sound.class, Sound::position, Sound::seek));
        user.eachFrame(() -> frame(clock, 1)).frames(5);

        clock.rewind(3);

        assertThat(world.music.position()).isEqualTo(2);
        assertThat(recording.uncaptured()).isEmpty();
    }
}
