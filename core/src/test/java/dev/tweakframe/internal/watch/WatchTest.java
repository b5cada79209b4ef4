package dev.tweakframe.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tweakframe.clock.Watch;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class WatchTest {
    static final class Ball {
        int bounces;
        float height;
        boolean asleep;
        Vector3f velocity = new Vector3f();
        String name = "ball";
    }

    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final Ball ball = new Ball();

    private double[] samples(int channel) {
        Series series = clock.watches().all().get(0).channels().get(channel).series();
        return LongStream.range(series.first(), series.end())
                .mapToDouble(series::at)
                .toArray();
    }

    private void catchUp(Runnable step) {
        clock.resume();
        clock.advance(0.25, seconds -> step.run());
    }

    @Test
    void samplesOncePerStepAndNotPerFrame() {
        clock.watch("Bounces", ball, "bounces");
        clock.frame();
        clock.advance(3 * Rig.STEP, seconds -> ball.bounces++);
        clock.frame();
        assertThat(samples(0)).containsExactly(1, 2, 3);
    }

    @Test
    void samplesEveryFrameIfTheProgramHasNoUseForTheClock() {
        clock.watch("Asleep", ball, "asleep");
        clock.frame();
        ball.asleep = true;
        clock.frame();
        assertThat(samples(0)).containsExactly(0, 1);
    }

    @Test
    void followsAVectorThatIsReplaced() {
        clock.watch("Velocity", ball, "velocity");
        rig.run(2, () -> ball.velocity = new Vector3f(0, 0, ball.velocity.z + 2));
        assertThat(samples(2)).containsExactly(2, 4);
    }

    @Test
    void refusesWhatCannotBePlotted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> clock.watch("Name", ball, "name"))
                .withMessageContaining("java.lang.String is not a number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> clock.watch("Height", ball, "hieght"))
                .withMessageContaining("\"height\"");
    }

    @Test
    void breaksAtTheVeryStepInTheMiddleOfCatchingUp() {
        clock.watch("Ball.bounces", ball, "bounces").breakAbove(3);
        catchUp(() -> ball.bounces++);
        assertThat(ball.bounces).isEqualTo(4);
        assertThat(clock.hit().describe()).isEqualTo("Ball.bounces = 4 (break when it is above 3)");
    }

    @Test
    void resumesPastABreakAndMeetsItAgainAfterARewind() {
        clock.record(ball);
        clock.watch("Bounces", ball, "bounces").breakBelow(-3);
        catchUp(() -> ball.bounces--);
        catchUp(() -> ball.bounces--);
        assertThat(ball.bounces).isEqualTo(-19);
        clock.rewind(18);
        catchUp(() -> ball.bounces--);
        assertThat(samples(0)).containsExactly(-1, -2, -3, -4);
    }

    @Test
    void aNewBreakFiresOnAConditionThatHoldsAlready() {
        Watch watch = clock.watch("Bounces", ball, "bounces");
        rig.run(5, () -> ball.bounces++);
        watch.breakAbove(1);
        catchUp(() -> ball.bounces++);
        assertThat(ball.bounces).isEqualTo(6);
    }

    @Test
    void namesTheComponentThatWentNaN() {
        clock.watch("Velocity", ball, "velocity").breakOnNaN();
        catchUp(() -> ball.velocity.y = 1f / (3 - ++ball.bounces));
        assertThat(clock.hit().describe()).startsWith("Velocity.y = Infinity");
        assertThat(clock.hit().tick()).isEqualTo(3);
    }

    @Test
    void aFloatEqualsTheNumberThatOneWouldType() {
        clock.watch("Height", ball, "height").breakOnEqual(0.3);
        catchUp(() -> ball.height = ++ball.bounces / 10f);
        assertThat(clock.hit().describe()).isEqualTo("Height = 0.3 (break when it equals 0.3)");
    }

    @Test
    void seesAChangeInTheFirstStepAndNoneInANaNThatStays() {
        clock.watch("Height", ball, "height").breakOnChange();
        catchUp(() -> ball.height = Float.NaN);
        assertThat(clock.hit().tick()).isEqualTo(1);
        catchUp(() -> ball.height = Float.NaN);
        assertThat(clock.isPaused()).isFalse();
    }

    @Test
    void aPredicateEndsSingleStepsEarlyUntilItIsClosed() {
        Watch odd = clock.breakWhen("Odd", () -> ball.bounces % 2 == 1);
        clock.step(10);
        clock.advance(0, seconds -> ball.bounces++);
        clock.advance(0, seconds -> ball.bounces++);
        assertThat(clock.hit().describe()).isEqualTo("Odd = true (break when it is true)");
        odd.close();
        catchUp(() -> ball.bounces++);
        assertThat(ball.bounces).isEqualTo(16);
    }

    @Test
    void aWatchThatThrowsIsReportedOnceAndLeavesAGap() {
        clock.watch("Ratio", () -> Math.floorDiv(6, ball.bounces < 3 ? 0 : ball.bounces))
                .breakOnNaN();
        rig.run(3, () -> ball.bounces++);
        assertThat(samples(0)).containsExactly(Double.NaN, Double.NaN, 2);
        assertThat(rig.faults).containsExactly("Watch \"Ratio\": ArithmeticException: / by zero");
        assertThat(clock.isPaused()).isFalse();
    }

    @Test
    void editsOfADroppedFutureLoseTheirMarks() {
        clock.record(ball);
        rig.run(2, () -> {});
        clock.markEdit("kept");
        rig.run(3, () -> {});
        clock.markEdit("dropped");
        clock.rewind(3);
        rig.run(1, () -> {});
        assertThat(clock.watches().marks().all()).containsExactly(new EditMarks.Mark(2, "kept"));
    }

    @Test
    void samplingAllocatesNothing() {
        clock.watch("Velocity", ball, "velocity").breakOnNaN().breakAbove(1e9);
        clock.breakWhen("Asleep", () -> ball.asleep);
        DoubleConsumer step = seconds -> ball.velocity.x++;
        assertThat(Rig.steadyAllocation(() -> clock.advance(Rig.STEP, step))).isZero();
        assertThat(samples(0)).hasSize(400);
    }

    @Test
    void exportsNamesThatASpreadsheetWillNotRun() throws IOException {
        clock.stepLength(0.5);
        clock.watch("=cmd|\"/c\"", () -> -ball.bounces);
        clock.advance(0.5, seconds -> ball.bounces++);
        clock.watch(" @a;+b, c-d", () -> Double.NaN);
        clock.advance(0.5, seconds -> ball.bounces++);
        StringWriter text = new StringWriter();
        new CsvSamples(clock.watches(), "step").writeTo(text);
        assertThat(text.toString().lines())
                .containsExactly(
                        "step,\"seconds\",\"'=cmd|\"\"/c\"\"\",\" '@a;'+b, c-d\"", "1,0.5,-1.0,", "2,1.0,-2.0,NaN");
    }

    @Test
    void aBreakOnALoadingScreenDoesNotHoldTheFirstStep() {
        clock.watch("Bounces", ball, "bounces").breakBelow(1);
        clock.frame();
        clock.advance(3 * Rig.STEP, seconds -> ball.bounces++);
        assertThat(ball.bounces).isEqualTo(3);
    }

    @Test
    void seesAChangeInAStepFromBeforeTheWatchBegan() {
        clock.record(ball);
        rig.run(10, () -> {});
        clock.watch("Bounces", ball, "bounces").breakOnChange();
        rig.run(2, () -> {});
        clock.rewind(6);
        catchUp(() -> ball.bounces++);
        assertThat(ball.bounces).isEqualTo(1);
    }

    @Test
    void aHugeFloatEqualsItsLimitButAnIntNotItsNeighbour() {
        ball.bounces = 1 << 24;
        clock.watch("Bounces", ball, "bounces").breakOnEqual((1 << 24) + 1);
        clock.watch("Height", ball, "height").breakOnEqual(1e20);
        catchUp(() -> ball.height = 1e20f);
        assertThat(clock.hit().path()).isEqualTo("Height");
    }
}
