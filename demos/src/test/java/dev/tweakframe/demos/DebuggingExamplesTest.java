package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.imgui.testing.Driven;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(ints = {24, 60, 144})
    void aStepForEachFrameSeesEachClickOnceAtAnyFrameRate(int framesPerSecond) {
        Clock clock = overlay.clock();
        int[] clicksSeen = {0};
        for (int frame = 0; frame < 90; frame++) {
            boolean justTouched = frame % 3 == 0;
            clock.advanceFrame(1.0 / framesPerSecond, seconds -> clicksSeen[0] += justTouched ? 1 : 0);
        }
        assertThat(clicksSeen).containsExactly(30);
    }

    static final class Score {
        static int points;
    }

    @Test
    void aReplayIsTheSameOnceTheStaticsAreRecordedToo() {
        Clock clock = overlay.clock();
        DoubleConsumer step = seconds -> world.height = Score.points++;
        List<ReplayCheck> checks = new ArrayList<>();
        user.eachFrame(() -> clock.advanceFrame(0.01, step));

        clock.record(world);
        user.frames(5);
        checks.add(clock.checkReplay(120).join());
        clock.record(world, keep -> keep.also(Score.class));
        user.frames(5);
        checks.add(clock.checkReplay(120).join());

        assertThat(checks)
                .extracting(check -> check.difference().map(ReplayCheck.Difference::path))
                .containsExactly(Optional.of("height"), Optional.empty());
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
