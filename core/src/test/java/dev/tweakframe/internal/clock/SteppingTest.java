package dev.tweakframe.internal.clock;

import static dev.tweakframe.internal.clock.Rig.STEP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteppingTest {
    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final List<Double> steps = new ArrayList<>();

    @Test
    void carriesTheRestOfAFrameOver() {
        for (int frame = 0; frame < 144; frame++) {
            clock.advance(1.0 / 144, steps::add);
        }
        assertThat(steps).hasSize(60).containsOnly(STEP);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void oneStepPerFrameSeesEachClickOnceAtAnyFrameRate(int framesPerSecond) {
        int[] clicksSeen = {0};
        for (int frame = 0; frame < 90; frame++) {
            boolean justTouched = frame % 3 == 0;
            clock.advanceFrame(1.0 / framesPerSecond, seconds -> {
                steps.add(seconds);
                clicksSeen[0] += justTouched ? 1 : 0;
            });
        }

        assertThat(clicksSeen).containsExactly(30);
        assertThat(steps).hasSize(90).containsOnly(1.0 / framesPerSecond);
    }

    @Test
    void aFramesStepFollowsTheSpeedAndThePauseAndIsCutAfterAStall() {
        clock.speed(0.5);
        clock.advanceFrame(0.02, steps::add);
        clock.advanceFrame(9, steps::add);
        clock.pause();
        clock.advanceFrame(0.03, steps::add);
        clock.step(1);
        clock.advanceFrame(0.04, steps::add);
        clock.advanceFrame(0.05, steps::add);

        assertThat(steps).containsExactly(0.01, 0.125, 0.02);
    }

    @Test
    void anExceptionCanPauseWithTheFailedStepKeptAhead() {
        int[] state = {0};
        clock.record(state);
        clock.pauseOnException(true);
        rig.run(10, () -> Objects.checkIndex(++state[0], 4));

        assertThat(clock.isPaused()).isTrue();
        assertThat(state).containsExactly(3);
        assertThat(rig.faults).singleElement().asString().startsWith("Step 4: IndexOutOfBoundsException");
        clock.seek(4);
        assertThat(state).containsExactly(4);
    }

    @Property(seed = "1", tries = 200)
    void simulatedTimeTrailsScaledTimeByLessThanAStep(
            @ForAll List<@IntRange(max = 250) Integer> frames,
            @ForAll @DoubleRange(min = 0.01, max = 10) double speed) {
        SimulationClock fresh = new Rig().clock;
        fresh.speed(speed);
        frames.forEach(millis -> fresh.advance(millis / 1000.0, seconds -> {}));
        double scaled = frames.stream().mapToInt(Integer::intValue).sum() / 1000.0 * speed;
        assertThat(scaled - fresh.timeline().seconds()).isBetween(-1e-6, STEP);
    }

    @Test
    void catchesUpByAQuarterOfASecondAfterAStallAndForgetsTheRest() {
        clock.advance(Double.POSITIVE_INFINITY, steps::add);
        clock.advance(0, steps::add);
        assertThat(steps).hasSize(15);
    }

    @Test
    void runsStepsThatAreLongerThanTheCatchUp() {
        clock.stepLength(2);
        clock.advance(2, steps::add);
        assertThat(steps).containsExactly(2.0);
    }

    @Test
    void timeThatPassesWhilePausedOrHeldIsNotMadeUpFor() {
        clock.pause();
        clock.advance(0.2, steps::add);
        clock.resume();
        rig.held = true;
        clock.advance(0.2, steps::add);
        rig.held = false;
        clock.advance(STEP, steps::add);
        assertThat(steps).hasSize(1);
    }

    @Test
    void manySingleStepsAreSpreadOverFrames() {
        clock.step(40);
        clock.advance(0, steps::add);
        assertThat(steps).hasSize(15);
        for (int frame = 0; frame < 10; frame++) {
            clock.advance(STEP, steps::add);
        }
        assertThat(steps).hasSize(40);
        assertThat(clock.isPaused()).isTrue();
    }

    @Test
    void aStepCanPauseTheClockInTheMiddleOfCatchingUp() {
        clock.advance(0.2, seconds -> {
            steps.add(seconds);
            clock.pause();
        });
        assertThat(steps).hasSize(1);
    }

    @Test
    void aHostWithItsOwnTimingAsksAndReports() {
        clock.step(1);
        assertThat(clock.shouldStep()).isTrue();
        assertThat(clock.shouldStep()).as("asking uses up no step").isTrue();
        clock.reportStep(0.03);
        assertThat(clock.shouldStep()).isFalse();
        assertThat(clock.timeline().seconds()).isCloseTo(0.03, within(1e-12));
    }

    @Test
    void anExceptionFromAStepIsTheHostsOwnAndLeavesTheClockUsable() {
        int[] state = {0};
        clock.record(state);
        rig.run(1, () -> state[0]++);
        assertThatIllegalStateException()
                .isThrownBy(() -> clock.advance(STEP, seconds -> {
                    state[0] = 99;
                    throw new IllegalStateException();
                }));
        clock.rewind(1);
        assertThat(state).containsExactly(0);
    }

    @Test
    void badElapsedTimeIsReportedAndRunsNothing() {
        clock.advance(Double.NaN, steps::add);
        clock.advance(-1, steps::add);
        clock.advance(STEP, steps::add);
        assertThat(steps).hasSize(1);
        assertThat(rig.faults).hasSize(2).allMatch(fault -> fault.contains("must be 0 or more"));
    }

    @Test
    void badSettingsNameTheirRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> clock.speed(11)).withMessageContaining("0.01 to 10");
        assertThatIllegalArgumentException().isThrownBy(() -> clock.speed(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> clock.stepLength(0));
        assertThatIllegalArgumentException().isThrownBy(() -> clock.rewind(-1)).withMessageContaining("-1");
    }

    @Test
    void aSimulationThatOutlivesTheOverlayRunsOn() {
        clock.speed(0.1);
        clock.pause();
        rig.held = true;
        clock.close();
        clock.advance(STEP, steps::add);
        assertThat(steps).hasSize(1);
    }
}
