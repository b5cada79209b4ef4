package dev.tweakframe.imgui.clock;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchMenuTest extends Driven {
    private Cart cart = new Cart();

    @BeforeEach
    void inspectPaused() {
        overlay.inspect("Cart", cart);
        overlay.clock().pause();
        cart.driveBy(user);
    }

    private void breakWith(String label, String item, String limit) {
        user.in("Cart").context(label, item).write(limit).press("Enter");
    }

    private List<String> runToBreak() {
        overlay.clock().resume();
        return user.until(overlay.clock()::isPaused).texts("Break");
    }

    @Test
    void aWatchedRowGetsASparklineAndAPlotUntilItIsStopped() {
        float whole = user.control("rate", 0).width();
        user.context("rate", "Watch");
        assertThat(user.control("rate", 0).width()).isLessThan(whole);
        assertThat(user.control("distance", 0).width()).isEqualTo(whole);
        assertThat(user.texts("Plots")).contains("Cart.rate");

        user.context("rate", "Stop watching");
        assertThat(user.control("rate", 0).width()).isEqualTo(whole);
        assertThat(user.texts("Plots")).doesNotContain("Cart.rate");
    }

    @Test
    void aRowSharesTheWatchThatTheProgramPutOnItsField() {
        overlay.clock().watch("Odometer", cart, "distance");
        user.context("distance", "Stop watching");
        assertThat(user.texts("Plots")).doesNotContain("Odometer");
    }

    @Test
    void breaksAboveALimitAtTheVeryStepAndResumesPastIt() {
        breakWith("distance", "Break when it is above...", "41,5");
        overlay.clock().speed(10);

        assertThat(runToBreak()).contains("Cart.distance = 42 (break when it is above 41.5)", "Paused at step 42.");
        assertThat(cart.steps).isEqualTo(42);
        user.rightClick("distance").screenshot("break");
        user.press("Escape").in("Break").click("Resume");
        assertThat(cart.steps).isGreaterThan(42);
        assertThat(user.windows()).doesNotContain("Break");
    }

    @Test
    void namesTheComponentOfAVector() {
        breakWith("position", "Break when it is below...", "-7");
        assertThat(runToBreak()).contains("Cart.position.y = -8 (break when it is below -7)");
    }

    @Test
    void aFlagBreaksWhenItBecomesTrueUntilTheBreakIsRemoved() {
        user.context("braking", "Break when it is true");
        assertThat(runToBreak()).contains("Paused at step 40.");

        user.in("Break").click("Remove break").click("Resume").frames(60);
        assertThat(cart.steps).isGreaterThan(90);
    }

    @Test
    void aSecondClickTakesABreakAway() {
        user.context("steps", "Break when it changes").context("steps", "Break when it changes");
        overlay.clock().resume();
        user.frames(5);
        assertThat(cart.steps).isEqualTo(5);
    }

    @Test
    void aBadLimitIsRefusedInPlaceAndCanBeMended() {
        breakWith("steps", "Break when it equals...", "soon");
        assertThat(user.texts("popup")).contains("\"soon\" is not a number");
        user.screenshot("break-limit");

        user.replace("7").press("Enter");
        assertThat(runToBreak()).contains("Paused at step 7.");
    }

    @Test
    void anAngleIsWatchedInTheDegreesThatItShows() {
        overlay.open("Wheel", Spec.of(field("Turn", cart, "rate").angle()));
        cart.rate = Math.PI;
        user.context("Turn", "Watch");
        cart.runTo(1, user);
        assertThat(user.shown("Wheel.Turn")).startsWith("180.000");
    }

    @Test
    void staysWithItsObjectWhenThatMovesInItsListAndOutOfView() {
        List<Cart> carts = new ArrayList<>(List.of(cart));
        overlay.dialog("Cart").orElseThrow().close();
        overlay.inspect("Carts", carts);
        user.in("Carts").click("[0]").context("steps", "Watch").click("[0]");

        carts.add(0, new Cart());
        cart.runTo(9, user);
        assertThat(user.in("Plots").shown("Carts[0].steps")).isEqualTo("9.000 1.000 9.000 5.000");
    }

    @Test
    void aBreakBehindAHiddenOverlayIsLogged() {
        user.context("steps", "Break when it changes");
        overlay.display().visible(false);
        overlay.clock().resume();
        user.frames(3);
        assertThat(takeLog())
                .containsExactly(
                        "Paused at step 1. Cart.steps = 1 (break when it changes). Show the overlay to go on.");
    }

    @Test
    void tooManyWatchesAreRefusedWithTheLimit() {
        for (int i = 0; i < 99; i++) {
            overlay.clock().watch("Spare " + i, () -> 0);
        }
        assertThat(user.context("position", "Watch").texts("notices"))
                .containsExactly("Cannot watch \"Cart.position\": at most 100 numbers can be watched at once."
                        + " End another watch first.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClosedDialogKeepsNothingReachableThroughItsWatches(boolean visible) {
        user.context("position", "Watch").context("steps", "Break when it changes");
        runToBreak();
        WeakReference<Cart> watched = new WeakReference<>(cart);
        cart = new Cart();
        cart.driveBy(user);

        overlay.display().visible(visible);
        overlay.dialog("Cart").orElseThrow().close();
        user.until(() -> {
            System.gc();
            return watched.get() == null;
        });

        overlay.display().visible(true);
        assertThat(user.texts("notices")).contains("Stopped watching \"Cart.steps\": its dialog was closed");
    }
}
