package dev.tweakframe.imgui.clock;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting a recording, asking it about the past and checking it, all by mouse. */
class RecordingTest extends Driven {
    static final class Hero {
        final boolean[] heldKeys = new boolean[4];
        boolean jumping;
        double height;
        int coins;
        int steps;

        void step(double seconds) {
            steps++;
            coins = steps / 20;
            height = steps < 33 ? steps : Double.NaN;
        }
    }

    private final Hero hero = new Hero();
    private Clock clock;

    @BeforeEach
    void showHero() {
        clock = overlay.clock();
        overlay.inspect("Player", hero);
    }

    private void runTo(int step, DoubleConsumer program) {
        clock.pause();
        clock.step(step - hero.steps);
        user.eachFrame(() -> clock.advance(Cart.STEP, program)).until(() -> hero.steps == step);
    }

    private String recordingWindow() {
        return String.join(" ", user.texts("Recording"));
    }

    @Test
    void aRowsMenuStartsTheRecording() {
        runTo(10, hero::step);
        user.context("coins", "Record Hero");
        clock.step(20);
        user.until(() -> hero.steps == 30).click("<<");

        assertThat(hero.steps).isEqualTo(10);
    }

    static final class Score {
        static int points;
    }

    @Test
    void aStaticFieldsMenuAddsItsClassToTheRecording() {
        overlay.inspect("Score", Score.class);
        Recording recording = clock.record(List.of(hero, new Score()));
        runTo(10, seconds -> Score.points = ++hero.steps);
        assertThat(recording.uncaptured()).singleElement().asString().startsWith("Score.points");

        user.in("Score").context("points", "Record the statics of Score too");
        clock.step(10);
        user.until(() -> hero.steps == 20);
        assertThat(clock.rewind(15).steps()).isEqualTo(10);
        assertThat(Score.points).isEqualTo(10);
        assertThat(recording.uncaptured()).isEmpty();
    }

    @Test
    void aProgramThatDoesNotUseTheClockIsRecordedByItsFrames() {
        user.eachFrame(() -> hero.step(Cart.STEP))
                .context("coins", "Record Hero")
                .frames(100);
        int stepsBeforeRecording = hero.steps - (int) user.model().clock().now();
        user.click("Pause").click("<<");
        long shown = user.model().clock().now();
        user.frames(20);

        assertThat(user.texts("menu bar")).contains("Step " + shown);
        assertThat(hero.steps).isEqualTo(stepsBeforeRecording + shown).isLessThan(100);
        user.click("Resume").frames(20);
        assertThat(hero.steps).isGreaterThan(stepsBeforeRecording + (int) shown + 19);
    }

    @Test
    void aRowThatIsLeftOutStaysInThePresent() {
        clock.record(hero);
        hero.heldKeys[2] = true;
        hero.jumping = true;
        runTo(20, hero::step);
        hero.heldKeys[2] = false;
        hero.jumping = false;
        user.context("heldKeys", "Leave out of the recording")
                .context("jumping", "Leave out of the recording")
                .click("<");

        assertThat(hero.steps).isEqualTo(19);
        assertThat(hero.heldKeys).containsOnly(false);
        assertThat(hero.jumping).isFalse();

        user.context("jumping", "Leave out of the recording").click("<");
        assertThat(hero.jumping).isTrue();
    }

    @Test
    void leavingOutTheLargestRowStartsARefusedRecording() {
        record Level(Hero hero, FloatBuffer terrain) {}
        Level level = new Level(hero, FloatBuffer.allocate(1 << 20));
        overlay.inspect("Level", level);
        Recording recording = clock.record(level, keep -> keep.budget(1 << 20));
        runTo(1, hero::step);
        user.click("Not recorded");
        assertThat(recordingWindow()).contains("keep.without(Level.class, \"terrain\")");
        user.screenshot("recording-refused");

        user.closeWindow("Recording").closeWindow("Error").in("Level").context("terrain", "Leave out of the recording");
        clock.step(5);
        user.until(() -> recording.steps() == 4);
        assertThat(takeLog()).containsExactly("Recording failed");
    }

    @Test
    void goesToARowsLastChangeAndFirstNaN() {
        clock.record(hero);
        runTo(50, hero::step);

        user.rightClick("height").screenshot("row-menu-recording");
        user.pick("Go to its first NaN");
        assertThat(hero.steps).isEqualTo(33);
        user.context("coins", "Go to its last change");
        assertThat(hero.steps).isEqualTo(20);
        user.context("coins", "Go to its last change");
        assertThat(user.texts("notices")).containsExactly("\"coins\" did not change in any earlier recorded step");
    }

    @Test
    void aWatchedRowIsPlottedFromTheStartOfTheRecording() {
        clock.record(hero);
        runTo(50, hero::step);
        user.context("steps", "Watch").frames(2);

        assertThat(user.in("Plots").shown("Player.steps")).isEqualTo("50.000 0.000 50.000 25.000");
        user.screenshot("plot-from-recording");
    }

    @Test
    void listsWhatTheShownStepChanged() {
        clock.record(hero);
        runTo(21, hero::step);
        user.menu("Tools", "Step changes").click("<").untilShown("Step 20 changed 3 values.");

        assertThat(user.texts("Step changes")).containsSubsequence("height", "19.0", "20.0", "coins", "0", "1");
        user.screenshot("step-changes");
    }

    @Test
    void checkReplayNamesWhatDiffersAboveTheLikelyCause() {
        clock.record(hero);
        runTo(30, seconds -> hero.height = ++hero.steps < 12 ? 0 : Math.random());
        user.click("1 uncaptured").click("Check replay").frames(2);

        assertThat(recordingWindow()).containsSubsequence("The replay differs in step 12, at height", "Math.random()");
        assertThat(hero.steps).isEqualTo(30);
        user.screenshot("check-replay");
    }

    @Test
    void anExceptionPausesAtTheStateBeforeItsStep() {
        clock.record(hero);
        DoubleConsumer failing = seconds -> hero.coins = 100 / (15 - ++hero.steps);
        runTo(5, failing);
        user.menu("Tools", "Pause on an exception")
                .click("Resume")
                .until(clock::isPaused)
                .frames(2);

        assertThat(hero.steps).isEqualTo(14);
        assertThat(String.join(" ", user.texts())).contains("Step 15 failed", "ArithmeticException");
        assertThat(takeLog()).containsExactly("Step 15 failed");
        user.screenshot("step-failed");
    }

    @Test
    void saysWhyTheScrubberStopsShort() {
        List<Object> level = new ArrayList<>(List.of(hero, ByteBuffer.allocateDirect(8)));
        clock.record(level);
        runTo(40, seconds -> {
            if (++hero.steps == 25) {
                level.set(1, ByteBuffer.allocateDirect(8));
            }
        });
        user.drag(user.in("menu bar").control("1x", 0), -500, 0).frames(2);

        assertThat(hero.steps).isEqualTo(25);
        assertThat(String.join(" ", user.texts("notices"))).contains("last safe step", "direct buffer");
        user.click("1 uncaptured").screenshot("last-safe-step");
    }

    @Test
    void theUserCanDeclareATypeSafe() {
        List<Object> level = new ArrayList<>(List.of(hero, ByteBuffer.allocateDirect(8)));
        clock.record(level);
        runTo(10, seconds -> level.set(1, ByteBuffer.allocateDirect(++hero.steps)));
        assertThat(clock.rewind(5).steps()).isZero();

        user.click("1 uncaptured").click("Declare it safe");
        clock.step(10);
        user.until(() -> hero.steps == 20);

        assertThat(recordingWindow()).doesNotContain("Declare it safe");
        assertThat(clock.rewind(15).steps()).isEqualTo(10);
    }

    private Probe.Area scrubber() {
        return Collections.max(user.sight().controls("menu bar"), Comparator.comparingDouble(Probe.Area::width));
    }

    @Test
    void escapeTakesADragOfTheScrubberBack() {
        clock.record(hero);
        runTo(100, hero::step);
        user.frames(2).hold(scrubber(), -30, 0);
        assertThat(hero.steps).isLessThan(50);

        user.press("Escape").button(0, false).frames(2);
        assertThat(hero.steps).isEqualTo(100);
    }

    @Test
    void upAndDownChangeTheJumpsLength() {
        clock.record(hero);
        runTo(100, hero::step);
        user.click("60").press("Up", 3).press("Down").press("Enter").click("<<");

        assertThat(hero.steps).isEqualTo(38);
    }

    @Test
    void theProgramsMenusMakeRoomForTheControls() {
        overlay.menuBar(menu("File", item("Open", () -> {})), menu("Dialogs", item("Player", () -> {})));
        clock.record(hero);
        runTo(100, hero::step);
        user.resize(320, 240).frames(2).screenshot("transport-with-menus");

        assertThat(user.sight().controls("menu bar")).allMatch(control -> control.x() + control.width() <= 320);
        user.click("<");
        assertThat(hero.steps).isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 480})
    void theScrubberIsUsableInANarrowWindow(int width) {
        clock.record(List.of(hero, new Thread()));
        runTo(100, hero::step);
        user.resize(width, 640).frames(2).screenshot("transport-" + width);
        List<Probe.Area> controls = user.sight().controls("menu bar");
        Probe.Area scrubber = scrubber();

        assertThat(controls).allMatch(control -> control.x() + control.width() <= width);
        assertThat(scrubber.width()).isGreaterThan(70);
        user.click(scrubber);
        assertThat(hero.steps).isBetween(49, 51);
        user.menu("Tools", "Jump length...")
                .untilShown("Steps in a jump")
                .frames(2)
                .write("7")
                .press("Enter")
                .menu("Tools", "Jump back");
        assertThat(hero.steps).isBetween(42, 44);
    }
}
