package dev.tweakframe.imgui.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.testing.Picture;
import imgui.ImGui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest extends Driven {
    private final Cart cart = new Cart();
    private Clock clock;

    @BeforeEach
    void driveCart() {
        clock = overlay.clock();
        clock.pause();
        cart.driveBy(user);
    }

    /** The top lane, which is the first large area that answers to the mouse. */
    private Probe.Area lane() {
        return user.frames(2).sight().controls().stream()
                .filter(area -> area.width() > 300 && area.height() > 40)
                .findFirst()
                .orElseThrow();
    }

    private List<Double> figures(String name) {
        return Arrays.stream(user.in("Plots").shown(name).split(" "))
                .map(Double::valueOf)
                .toList();
    }

    /** The number of pixels in an area that are nearly of a colour. */
    private static long count(Picture picture, Probe.Area area, int color) {
        int wanted = Integer.reverseBytes(color) >>> 8;
        return IntStream.range(0, (int) (area.width() * area.height()))
                .map(i -> picture.at((int) area.x() + i % (int) area.width(), (int) area.y() + i / (int) area.width()))
                .filter(pixel -> IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((pixel >> shift & 0xFF) - (wanted >> shift & 0xFF)) < 0x60))
                .count();
    }

    @Test
    void showsTheValueUnderTheCursorAndTheFiguresOfWhatIsInView() {
        clock.watch("Steps", cart, "steps");
        cart.runTo(1000, user);
        assertThat(figures("Steps")).containsExactly(1000.0, 412.0, 1000.0, 706.0);

        user.moveTo(lane());
        assertThat(figures("Steps").get(0)).isCloseTo(712, within(2.0));
        assertThat(user.texts("Plots")).anyMatch(text -> text.matches("Step 71\\d, 11\\.\\d\\d s"));
    }

    @Test
    void theKeysZoomAndPanAndEscapeCancelsADrag() {
        clock.watch("Steps", cart, "steps");
        cart.runTo(1000, user);
        Probe.Area lane = lane();

        user.click(lane).press("Tab").press("Shift+Tab").press("PageUp");
        assertThat(figures("Steps").get(1)).isCloseTo(623, within(3.0));
        user.press("Left");
        assertThat(figures("Steps").get(1)).isCloseTo(585, within(3.0));
        user.hold(lane, 100, 0).press("Escape").button(0, false);
        assertThat(figures("Steps").get(1)).isCloseTo(585, within(3.0));
        user.press("Tab").press("Shift+Tab").press("PageDown");
        assertThat(figures("Steps").get(1)).isCloseTo(369, within(3.0));
    }

    @Test
    void zoomsPansAndComesBack() {
        clock.watch("Steps", cart, "steps");
        cart.runTo(1000, user);
        Probe.Area lane = lane();

        user.moveTo(lane);
        ImGui.getIO().addMouseWheelEvent(0, 5);
        List<Double> zoomed = figures("Steps");
        assertThat(zoomed.get(2) - zoomed.get(1)).isCloseTo(197, within(3.0));
        assertThat(zoomed.get(0)).as("under the cursor").isCloseTo(712, within(2.0));

        user.drag(lane, lane.width() / 2, 0);
        cart.runTo(1100, user);
        assertThat(figures("Steps").get(1)).isCloseTo(zoomed.get(1) - 98, within(3.0));

        user.click("All");
        assertThat(figures("Steps")).containsExactly(1100.0, 1.0, 1100.0, 550.5);
        user.click("Latest");
        assertThat(figures("Steps").get(1)).isEqualTo(512);
    }

    @Test
    void aSpikeOfOneStepAndANaNAreSeenAmongThirtyThousand() {
        clock.watch("Load", () -> cart.steps == 12_345 ? 100 : cart.steps == 23_456 ? Double.NaN : 0);
        clock.speed(10);
        cart.runTo(30_000, user);
        Probe.Area lane = lane();
        Probe.Area upperHalf = new Probe.Area(lane.x(), lane.y(), lane.width(), lane.height() / 2);
        Picture calm = user.screenshot("plot-calm");
        assertThat(count(calm, upperHalf, Theme.ACCENT)).isZero();
        assertThat(count(calm, lane, Theme.ERROR)).isZero();

        Picture all = user.click("All").screenshot("plot-spike");
        assertThat(count(all, upperHalf, Theme.ACCENT)).isGreaterThan((long) (lane.height() / 3));
        assertThat(count(all, lane, Theme.ERROR)).isPositive();
    }

    @Test
    void marksAnEditAndGoesToAStep() {
        overlay.inspect("Cart", cart);
        clock.record(cart);
        clock.watch("Distance", cart, "distance");
        clock.watch("Position", cart, "position");
        cart.runTo(301, user);
        user.type("rate", "-2");
        cart.runTo(500, user);

        user.moveTo(lane()).frames(30);
        assertThat(user.texts("tooltip")).containsExactly("rate");

        user.button(1, true).button(1, false).pick("Go to step 301");
        assertThat(cart.steps).isEqualTo(301);
        user.clickScene().screenshot("plots");
        assertThat(figures("Distance"))
                .as("the dropped future does not count")
                .containsExactly(301.0, 1.0, 301.0, 151.0);
    }

    @Test
    void marksAnUndoToo() {
        overlay.inspect("Cart", cart);
        clock.watch("Distance", cart, "distance");
        user.type("rate", "2");
        cart.runTo(301, user);

        user.press("Ctrl+Z").moveTo(lane()).frames(30);
        assertThat(user.texts("tooltip")).containsExactly("undo");
    }

    @Test
    void aTinyScreenLeavesTheChartsOutAndBreaksNothing() {
        clock.record(cart);
        clock.watch("Position", cart, "position");
        user.menu("Tools", "Frame statistics").menu("Tools", "Recording");
        for (int size = 400; size >= 0; size -= 20) {
            cart.runTo(cart.steps + 1, user.resize(size, size));
        }
        assertThat(user.resize(1280, 800).texts("menu bar")).contains("Step 21");
    }

    @Test
    void hidesAndCombinesCurves() {
        clock.watch("Steps", cart, "steps");
        clock.watch("Braking", cart, "braking");
        cart.runTo(100, user);
        float apart = lane().height();

        user.click("One chart");
        assertThat(lane().height()).isGreaterThan(1.5f * apart);
        user.click("One chart").click("Steps").pick("Hide");
        assertThat(lane().height()).isGreaterThan(1.5f * apart);
        assertThat(user.colorOf("Steps")).isEqualTo(Theme.DIM);
    }

    @Test
    void samplesEachFrameOfAProgramWithNoUseForTheClock() {
        int[] frames = {0};
        clock.resume();
        user.eachFrame(() -> frames[0]++);
        clock.watch("Frames", () -> frames[0]).breakOnEqual(20);

        assertThat(user.frames(40).texts("Break")).anyMatch(text -> text.startsWith("The plots stopped at frame 20."));
        assertThat(user.in("Plots").shown("Frames")).isEqualTo("break 20.000 1.000 20.000 10.500");
        user.closeWindow("Break");
        assertThat(clock.isPaused()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100% done %s%n", "a##b", "a###b", "", "=1+1"})
    void aNameStaysTextInTheLegendTheBreakAndTheFile(String name, @TempDir Path folder) throws IOException {
        clock.watch(name, () -> cart.distance).breakOnEqual(2);
        clock.resume();
        assertThat(user.frames(5).texts("Plots")).contains(name);
        assertThat(user.texts("Break")).contains(name + " = 2 (break when it equals 2)");

        Path file = folder.resolve("run.csv");
        user.closeWindow("Break")
                .click("Export CSV...")
                .replace(file.toString())
                .press("Enter");
        user.untilShown("Exported the samples to " + file);
        String quoted = name.startsWith("=") ? "'" + name : name;
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "step,\"seconds\",\"" + quoted + "\"",
                        "1," + Cart.STEP + ",1.0",
                        "2," + 2 * Cart.STEP + ",2.0");
    }

    @Test
    void anExportThatFailsNamesTheCause(@TempDir Path folder) {
        clock.watch("Steps", cart, "steps");
        user.click("Export CSV...")
                .replace(folder.resolve("n".repeat(300) + ".csv").toString())
                .press("Enter");
        user.untilShown("Exporting the samples failed.");
        assertThat(takeLog()).containsExactly("Exporting the samples failed");
    }

    @Test
    void aHundredWildCurvesFitSixteenBitIndexes() {
        Random random = new Random(3);
        for (int i = 0; i < 100; i++) {
            clock.watch("Noise " + i, () -> Double.longBitsToDouble(random.nextLong()));
        }
        cart.runTo(700, user);
        assertThat(user.frames(2).vertices()).isBetween(5_000, 65_535);
    }

    @Test
    void frameStatisticsCountAPauseForGarbageCollection() {
        user.menu("Tools", "Frame statistics").in("Frame statistics").frames(200);
        System.gc();
        assertThat(user.shown("Frame")).matches("median [\\d.]+,  p95 [\\d.]+,  p99 [\\d.]+,  worst [\\d.]+ ms");
        assertThat(user.shown("Overlay")).matches("mean [\\d.]+,  worst [\\d.]+ ms");
        assertThat(user.shown("GC pauses")).matches("[1-9]\\d*,  \\d+ ms in all");
        assertThat(user.shown("Heap")).matches("[\\d.]+ MB of [\\d.]+ MB");
        user.screenshot("frame-statistics");
    }
}
