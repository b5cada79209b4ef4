package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.scene.Scene;
import imgui.ImGui;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scene together with rewind: recorded drawings, trails, ghosts and the preview. */
class TrailTest extends Driven {
    private static final double STEP = 1 / 60.0;

    enum Shade {
        NONE,
        PAST,
        GHOST,
        PREVIEW
    }

    /** It moves a tenth of a unit to the right in each step, and gets a new vector each time. */
    static final class Ball {
        Vector2f position = new Vector2f();
        float climb;

        void step() {
            position = new Vector2f(position).add(0.1f, climb);
        }
    }

    private final TestCamera camera = TestCamera.flat(1280, 800);
    private final Ball ball = new Ball();
    private final List<Boolean> wasPreview = new ArrayList<>();
    private Clock clock;
    private Scene scene;
    private DoubleConsumer step;
    private Recording recording;

    @BeforeEach
    void setUp() {
        ImGui.getStyle().setAntiAliasedLinesUseTex(false); // Screenshots do not filter the font texture.
        clock = overlay.clock();
        scene = overlay.scene();
        step = seconds -> {
            ball.step();
            wasPreview.add(clock.isPreview());
            scene.label(0, -5, 0, "x is " + Math.round(10 * ball.position.x));
        };
        camera.giveTo(scene);
        overlay.inspect("Ball", ball);
        recording = clock.record(ball);
        clock.pause();
        user.eachFrame(() -> clock.advance(STEP, step));
    }

    private void run(int steps) {
        int before = wasPreview.size();
        clock.step(steps);
        user.until(() -> wasPreview.size() >= before + steps);
    }

    private Shade shadeAt(Picture picture, float x, float y) {
        Area at = camera.at(x, y, 0);
        int pixel = picture.at(Math.round(at.x()), Math.round(at.y()));
        int red = pixel >> 16;
        if (pixel == Picture.BACKGROUND) {
            return Shade.NONE;
        }
        return red <= 0x50 ? Shade.PAST : red > (pixel & 0xFF) ? Shade.PREVIEW : Shade.GHOST;
    }

    @Test
    void scrubbingShowsWhatEachStepDrew() {
        run(30);
        clock.rewind(12);
        assertThat(user.texts("scene")).containsExactly("x is 18");
        user.model().clock().seek(25);
        assertThat(user.texts("scene")).containsExactly("x is 25");
        clock.rewind(25);
        assertThat(user.texts("scene")).isEmpty();
    }

    @Test
    void aShapeWithALifetimeComesBackWithTheTimeThatItHadLeft() {
        DoubleConsumer move = step;
        step = seconds -> {
            move.accept(seconds);
            if (ball.position.x == 0.1f) {
                scene.lifetime(10 * STEP).label(0, 0, 0, "start");
            }
        };
        run(30);
        clock.rewind(22);
        run(2);
        assertThat(user.texts("scene")).containsExactly("x is 10", "start");
        run(1);
        assertThat(user.texts("scene")).containsExactly("x is 11");
    }

    @Test
    void drawingsCountInTheBudget() {
        long budget = 1 << 20;
        recording = clock.record(ball, keep -> keep.budget(budget));
        DoubleConsumer move = step;
        step = seconds -> {
            move.accept(seconds);
            scene.grid(100, 0, 0, 0.01f, 999, 0, 0, 1); // 2,000 lines of 32 bytes
        };
        run(60);
        assertThat(recording.steps()).isBetween(8, 16);
        assertThat(recording.bytes()).isBetween(budget / 2, budget);
    }

    @Test
    void aTrailFillsInFromTheRecordingAndThenGrows() {
        run(40);
        user.context("position", "Trail");
        ball.climb = 0.1f;
        run(20);

        Picture picture = user.screenshot("scene-trail");
        assertThat(shadeAt(picture, 1, 0)).isEqualTo(Shade.PAST);
        assertThat(shadeAt(picture, 5.05f, 1.05f)).isEqualTo(Shade.PAST);
        assertThat(shadeAt(picture, 5, 0)).isEqualTo(Shade.NONE);
        assertThat(shadeAt(user.context("position", "Trail").screenshot("scene-trail"), 1, 0))
                .isEqualTo(Shade.NONE);
    }

    @Test
    void theOldFutureStaysAsAGhostAlsoAfterOtherStepsHaveRun() {
        scene.positions(ball, "position").showTrails();
        run(60);
        clock.rewind(40);
        Picture rewound = user.screenshot("scene-ghost");
        assertThat(shadeAt(rewound, 1, 0)).isEqualTo(Shade.PAST);
        assertThat(shadeAt(rewound, 5, 0)).isEqualTo(Shade.GHOST);

        user.type("climb", "0.1");
        run(20);
        Picture resumed = user.screenshot("scene-ghost");
        assertThat(shadeAt(resumed, 3.05f, 1.05f)).isEqualTo(Shade.PAST);
        assertThat(shadeAt(resumed, 5, 0)).isEqualTo(Shade.GHOST);
    }

    @Test
    void thePreviewRunsOnlyWhenAskedFollowsEditsAndRestoresTheState() {
        scene.positions(ball, "position").showTrails();
        run(10);
        Vector2f present = ball.position;
        Vector2f value = new Vector2f(present);
        user.type("climb", "-0.05").frames(5);
        assertThat(wasPreview).hasSize(10).containsOnly(false);

        user.press("Ctrl+Shift+E").until(() -> wasPreview.size() == 130);
        assertThat(shadeAt(user.screenshot("scene-preview"), 5.05f, -2.025f)).isEqualTo(Shade.PREVIEW);
        user.type("climb", "0.05").until(() -> wasPreview.size() == 250).frames(5);
        Picture picture = user.screenshot("scene-preview");
        assertThat(shadeAt(picture, 5.05f, 2.025f)).isEqualTo(Shade.PREVIEW);
        assertThat(shadeAt(picture, 5.05f, -2.025f)).isEqualTo(Shade.NONE);

        assertThat(wasPreview.subList(10, wasPreview.size())).hasSize(240).containsOnly(true);
        assertThat(ball.position).isSameAs(present).isEqualTo(value);
        assertThat(recording.steps()).isEqualTo(10);
        assertThat(user.clickScene().texts("scene")).hasSize(2).startsWith("x is 10");
        assertThat(shadeAt(user.press("Ctrl+Shift+E").screenshot("scene-preview"), 5.05f, 2.025f))
                .isEqualTo(Shade.NONE);
    }

    @Test
    void aRowsMenuStartsThePreviewWithItsTrailAndTheSceneSaysSoUntilItEnds() {
        clock.resume();
        user.context("position", "Preview its path").untilShown("Previewing the next steps");
        assertThat(clock.isPaused()).isTrue();
        assertThat(shadeAt(user.frames(30).screenshot("scene-preview"), ball.position.x + 3.05f, 0))
                .isEqualTo(Shade.PREVIEW);

        user.context("position", "Preview its path").frames(2);
        assertThat(user.texts("scene")).noneMatch(text -> text.startsWith("Previewing"));
    }

    @Test
    void theNumberOfStepsIsSetFromTheKeyboard() {
        scene.positions(ball, "position").showTrails();
        user.menu("Tools", "Scene").in("Scene").click("Snap scale").frames(3);

        // Past the trail's button and the Preview box.
        user.press("Tab")
                .frames(3)
                .press("Tab")
                .frames(3)
                .press("Tab")
                .frames(3)
                .press("Down")
                .frames(3)
                .press("Enter");

        user.click("Preview").untilShown("Change a value");
        assertThat(wasPreview).hasSize(110);
    }

    @Test
    void aSlowPreviewIsSpreadOverFrames() {
        scene.positions(ball, "position").showTrails();
        DoubleConsumer move = step;
        step = seconds -> {
            move.accept(seconds);
            for (long end = System.nanoTime() + 2_000_000; System.nanoTime() < end; ) {
                Thread.onSpinWait();
            }
        };
        user.frame().press("Ctrl+Shift+E");
        while (wasPreview.size() < 120) {
            int before = wasPreview.size();
            user.frame();
            assertThat(wasPreview.size() - before).isBetween(1, 3);
            assertThat(ball.position.x).isZero();
        }
        assertThat(shadeAt(user.screenshot("scene-preview"), 11.5f, 0)).isEqualTo(Shade.PREVIEW);
    }

    @Test
    void thePreviewRunsOnTheSimulationsOwnThread() throws InterruptedException {
        AtomicBoolean running = new AtomicBoolean(true);
        List<Thread> threads = new ArrayList<>();
        Thread simulation = new Thread(() -> {
            while (running.get()) {
                clock.advance(STEP, seconds -> {
                    ball.step();
                    threads.add(Thread.currentThread());
                });
                LockSupport.parkNanos(200_000);
            }
        });
        user.eachFrame(() -> {});
        scene.positions(ball, "position").showTrails();
        simulation.start();
        try {
            user.until(user.model().clock()::canPreview);
            user.menu("Tools", "Scene").in("Scene").click("Preview").untilShown("Change a value");
        } finally {
            running.set(false);
            simulation.join();
        }
        assertThat(threads).hasSize(120).containsOnly(simulation);
        assertThat(ball.position.x).isZero();
    }

    @Test
    void aStepThatThrowsEndsThePreviewAndNothingElse() {
        scene.positions(ball, "position").showTrails();
        step = seconds -> {
            ball.step();
            if (ball.position.x > 3) {
                throw new IllegalStateException("fell off");
            }
        };
        user.menu("Tools", "Scene").in("Scene").click("Preview").untilShown("ended early");
        assertThat(ball.position.x).isZero();
        assertThat(takeLog()).containsExactly("The preview failed");
    }

    @Test
    void withoutARecordingThePreviewSaysWhatItNeeds() {
        recording.close();
        scene.positions(ball, "position").showTrails();
        user.frame().press("Ctrl+Shift+E").untilShown("must record");
        recording = clock.record(ball);
        user.frames(5);
        assertThat(wasPreview).as("the preview was refused, so it is still off").isEmpty();
    }
}
