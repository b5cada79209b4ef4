package dev.tweakframe.imgui.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransportTest extends Driven {
    private final Cart cart = new Cart();
    private Clock clock;

    @BeforeEach
    void takeClock() {
        clock = overlay.clock();
    }

    private void recordTo(int step) {
        clock.record(cart);
        cart.driveBy(user);
        cart.runTo(step, user);
    }

    private Probe.Area scrubber() {
        return user.in("menu bar").control("1x", 0);
    }

    @Test
    void thereIsNoBarAndNoShortcutUntilTheProgramUsesTheClock() {
        assertThat(user.press("Ctrl+K").texts("menu bar")).containsExactly("Tools");
        assertThat(clock.isPaused()).isFalse();

        cart.driveBy(user);
        assertThat(user.texts("menu bar")).contains("Pause", "1x");
    }

    @Test
    void pausesStepsAndResumesByMouse() {
        cart.driveBy(user);
        user.click("Pause");
        int paused = cart.steps;
        assertThat(user.frames(5).texts("menu bar")).contains("Resume", "Step " + paused);

        user.click(">");
        assertThat(cart.steps).isEqualTo(paused + 1);
        user.type("Jump", "25").click(">>").frames(5);
        assertThat(cart.steps).isEqualTo(paused + 26);
        user.click("Resume");
        assertThat(cart.steps).isGreaterThan(paused + 26);
    }

    @Test
    void everyCommandHasAShortcut() {
        recordTo(100);
        user.press("Ctrl+,").press("Ctrl+Shift+,");
        assertThat(cart.steps).isEqualTo(39);
        user.press("Ctrl+.").press("Ctrl+Shift+.").frames(5);
        assertThat(cart.steps).isEqualTo(100);
        user.press("Ctrl+[").press("Ctrl+[").press("Ctrl+]");
        assertThat(clock.speed()).isEqualTo(0.5);
        user.press("Ctrl+J")
                .press("Ctrl+Shift+J")
                .press("Ctrl+L")
                .press("Ctrl+U")
                .press("Ctrl+U")
                .press("Ctrl+I");
        assertThat(cart.steps).isEqualTo(40);
        assertThat(clock.speed()).isEqualTo(0.25);
        user.press("Ctrl+K");
        assertThat(clock.isPaused()).isFalse();
    }

    @Test
    void thePaletteHasTheCommands() {
        recordTo(100);
        user.press("Ctrl+P").write("jump back").untilShown("Jump back").press("Enter");
        assertThat(cart.steps).isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Space", "Ctrl+Space", "K", ".", ",", "[", "Left", "Right"})
    void aGamesKeysDoNothing(String key) {
        recordTo(10);
        user.press(key);
        assertThat(cart.steps).isEqualTo(10);
        assertThat(clock.speed()).isEqualTo(1);
    }

    @Test
    void slowMotionRunsFewerStepsOfTheSameLength() {
        cart.driveBy(user);
        user.click("1x").pick("0.1x");
        int before = cart.steps;
        user.frames(100);
        assertThat(cart.steps - before).isEqualTo(10);
    }

    @Test
    void aBadJumpIsRefusedWithTheReason() {
        cart.driveBy(user);
        assertThat(user.type("Jump", "2.5").texts("notices"))
                .containsExactly("The jump stays as it was: a jump is a whole number of steps from 1 to 1000000");
        assertThat(user.shown("Jump")).startsWith("60 ");
    }

    @Test
    void aBlockingErrorHoldsTheClock() {
        cart.driveBy(user);
        var unused = overlay.boxes().blockingError("Out of fuel");
        assertThat(user.frames(5).texts("menu bar")).contains("Held");
        assertThat(cart.steps).isZero();
    }

    @Test
    void theScrubberGoesBothWaysUntilAStepDropsTheFuture() {
        overlay.inspect("Cart", cart);
        recordTo(200);
        Probe.Area scrubber = scrubber();

        user.click(scrubber);
        assertThat(cart.steps).isEqualTo(100);
        assertThat(user.in("Cart").shown("steps")).contains("100");
        user.drag(scrubber, -500, 0);
        assertThat(cart.steps).isZero();
        user.drag(scrubber, 500, 0);
        assertThat(cart.steps).isEqualTo(200);

        user.click(scrubber).press("Ctrl+.").drag(scrubber, 500, 0);
        assertThat(cart.steps).isEqualTo(101);
    }

    @Test
    void goingBackTooFarStopsAtTheStartAndSaysSo() {
        recordTo(20);
        assertThat(user.click("<<").texts("notices"))
                .containsExactly("Stopped at the start of the history, after 20 steps of 60.");
        assertThat(cart.steps).isZero();
    }

    @Test
    void aTweakOutlastsARewindUnlessTheSimulationHasChangedIt() {
        overlay.inspect("Cart", cart);
        recordTo(70);
        user.in("Cart").type("rate", "3").type("distance", "1000");
        cart.runTo(80, user);

        user.press("Ctrl+Shift+,");
        assertThat(cart.rate).isEqualTo(3);
        assertThat(cart.distance).isEqualTo(20);
        cart.runTo(30, user);
        assertThat(cart.distance).isEqualTo(50);
    }

    @Test
    void aValueThatWasSetBackStaysSetBack() {
        overlay.inspect("Cart", cart);
        recordTo(10);
        user.in("Cart").type("rate", "3");
        cart.runTo(100, user);

        user.context("rate", "Reset").press("Ctrl+Shift+,");
        assertThat(cart.steps).isEqualTo(40);
        assertThat(cart.rate).isEqualTo(1);
    }

    @Test
    void listsWhatIsUncaptured() {
        record Level(Cart cart, Thread loader) {}
        clock.record(new Level(cart, new Thread()));
        cart.driveBy(user);
        cart.runTo(30, user);

        assertThat(user.click("1 uncaptured").texts("Recording"))
                .contains("30 steps", "Level.loader: java.lang.Thread is a closed class of the JDK");
        assertThat(user.shown("Memory")).endsWith("KB of 64.0 MB");
        user.screenshot("recording");
    }

    @Test
    void showsWhyAStateIsNotRecorded() {
        clock.record(new double[1 << 18], keep -> keep.budget(1 << 20));
        cart.driveBy(user);

        assertThat(user.click("Not recorded").texts("Recording"))
                .anyMatch(text -> text.startsWith("One state takes 2.0 MB"));
        assertThat(takeLog()).containsExactly("Recording failed");
    }

    @Test
    void drivesASimulationOnItsOwnThread() throws InterruptedException {
        clock.record(cart);
        clock.watch("Distance", cart, "distance").breakAbove(99.5);
        Thread physics = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                clock.advance(0.1, cart::step);
                LockSupport.parkNanos(200_000);
            }
        });
        physics.start();
        try {
            user.untilShown("Paused at step 100.").click("<<").untilShown("Step 40");
        } finally {
            physics.interrupt();
            physics.join();
        }
        assertThat(cart.distance).isEqualTo(40);
    }
}
