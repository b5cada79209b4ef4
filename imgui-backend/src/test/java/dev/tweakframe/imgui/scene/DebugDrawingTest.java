package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.scene.Pen;
import dev.tweakframe.scene.Scene;
import imgui.ImGui;
import imgui.flag.ImGuiBackendFlags;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How long shapes stay, and what happens past the limits. Labels stand for all shapes, since a test can read them. */
class DebugDrawingTest extends Driven {
    private static final double STEP = 1 / 60.0;

    private Scene scene;
    private Clock clock;

    @BeforeEach
    void setUp() {
        scene = overlay.scene();
        clock = overlay.clock();
    }

    private void giveCamera() {
        TestCamera.flat(1280, 800).giveTo(scene);
    }

    private List<String> nextFrame() {
        return user.frame().sight().texts("scene");
    }

    @Test
    void aShapeShowsForOneFrameAndALabelIsLiteral() {
        giveCamera();
        scene.label(0, 0, 0, "100%s %n ##id");
        assertThat(nextFrame()).containsExactly("100%s %n ##id");
        assertThat(nextFrame()).isEmpty();
    }

    @Test
    void aStepsShapesStayUntilTheNextStep() {
        giveCamera();
        int[] steps = {0};
        clock.advance(3 * STEP, seconds -> scene.label(0, 0, 0, "step " + ++steps[0]));
        scene.label(0, 0, 0, "frame");
        assertThat(nextFrame()).containsExactly("step 3", "frame");
        assertThat(user.frames(5).texts("scene")).containsExactly("step 3");

        clock.advance(STEP, seconds -> {});
        assertThat(nextFrame()).isEmpty();
    }

    @Test
    void aLifetimeInAStepIsSimulatedTime() {
        giveCamera();
        clock.advance(STEP, seconds -> scene.lifetime(0.1).label(0, 0, 0, "hit"));
        clock.advance(5 * STEP, seconds -> {});
        assertThat(user.frames(20).texts("scene")).containsExactly("hit");
        clock.advance(STEP, seconds -> {});
        assertThat(nextFrame()).isEmpty();
    }

    @Test
    void aLifetimeOutsideAStepIsRealTime() {
        giveCamera();
        user.frame();
        scene.lifetime(0.05).label(0, 0, 0, "brief");
        scene.lifetime(1000).label(0, 0, 0, "lasting");
        assertThat(nextFrame()).containsExactly("brief", "lasting");
        user.until(() -> user.sight().texts("scene").equals(List.of("lasting")));
    }

    @Test
    void aStepThatThrowsStillShowsWhatItDrew() {
        giveCamera();
        assertThatIllegalStateException()
                .isThrownBy(() -> clock.advance(STEP, seconds -> {
                    scene.label(0, 0, 0, "before");
                    throw new IllegalStateException();
                }));
        assertThat(nextFrame()).containsExactly("before");
        scene.label(0, 0, 0, "frame");
        assertThat(nextFrame()).containsExactly("before", "frame");
    }

    @Test
    void aFrameNeverShowsHalfAStepOfAnotherThreadOrItsWorkers() {
        giveCamera();
        AtomicBoolean running = new AtomicBoolean(true);
        int[] steps = {0};
        CompletableFuture<Void> simulation = CompletableFuture.runAsync(
                () -> {
                    while (running.get()) {
                        clock.advance(STEP, seconds -> {
                            String text = "step " + ++steps[0];
                            IntStream.range(0, 20).parallel().forEach(i -> scene.label(0, 0, 0, text));
                        });
                    }
                },
                task -> new Thread(task).start());
        try {
            user.untilShown("step ");
            for (int frame = 0; frame < 300; frame++) {
                List<String> labels = nextFrame();
                assertThat(labels).hasSize(20).containsOnly(labels.get(0));
            }
        } finally {
            running.set(false);
            simulation.join();
        }
    }

    @Test
    void aLayerThatIsSwitchedOffGoesAtOnceAlsoWhilePaused() {
        giveCamera();
        Pen rays = scene.layer("Rays %s");
        clock.advance(STEP, seconds -> {
            rays.color(0xFF0000).label(0, 0, 0, "ray");
            scene.label(0, 0, 0, "other");
        });
        user.menu("Tools", "Scene").in("Scene").click("Rays %s");
        assertThat(nextFrame()).containsExactly("other");
        assertThat(rays.isEnabled()).isFalse();

        user.click("Rays %s");
        assertThat(nextFrame()).containsExactly("ray", "other");
    }

    @Test
    void nothingPilesUpWhileTheOverlayIsHidden() {
        giveCamera();
        overlay.display().visible(false);
        scene.lifetime(1000).label(0, 0, 0, "unseen");
        assertThat(scene.isEnabled()).isFalse();
        overlay.display().visible(true);
        assertThat(nextFrame()).isEmpty();
    }

    @Test
    void drawingWithNoCameraSaysSoOnce() {
        user.eachFrame(() -> scene.line(0, 0, 0, 1, 1, 1))
                .untilShown("no camera")
                .frames(10);
        assertThat(takeLog()).singleElement().asString().contains("camera(view, projection)");
    }

    @Test
    void pastALimitTheRestIsDroppedAndThatIsSaidOnce() {
        giveCamera();
        user.eachFrame(() -> IntStream.range(0, 2_500).forEach(i -> scene.label(0, 0, 0, "n" + i)));
        assertThat(nextFrame()).hasSize(2_000).endsWith("n1999");
        user.eachFrame(() -> scene.grid(1000, 0, 0, 1e-6f, Integer.MAX_VALUE, 1, 0, 0))
                .frames(2);
        assertThat(takeLog()).singleElement().asString().contains("dropped", "250,000 lines");
    }

    @Test
    void layersPastTheLimitShareTheDefaultOne() {
        giveCamera();
        IntStream.range(0, 300).forEach(i -> scene.layer("layer " + i).label(0, 0, 0, "n" + i));
        assertThat(nextFrame()).hasSize(300);
        assertThat(takeLog()).singleElement().asString().contains("256 layers", "layer 255");
    }

    @Test
    void aHostWithSixteenBitIndexesIsNotGivenMoreVertices() {
        giveCamera();
        ImGui.getIO().removeBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
        scene.grid(0, 0, 0, 0.001f, 10_000, 0, 0, 1);
        assertThat(user.frame().vertices()).isBetween(20_000, 65_535);
        assertThat(takeLog()).singleElement().asString().contains("RendererHasVtxOffset");
    }

    @Test
    void badArgumentsAreRefusedAndTheCameraStays() {
        giveCamera();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.camera(new float[16], new float[9]))
                .withMessageContainingAll("projection matrix", "it has 9");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.camera("view", new float[16]))
                .withMessageContainingAll("view matrix", "java.lang.String");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.camera(new Object()))
                .withMessageContaining("camera(view, projection)");
        assertThatIllegalArgumentException().isThrownBy(() -> scene.lifetime(Double.NaN));

        scene.label(0, 0, 0, "still here");
        assertThat(nextFrame()).containsExactly("still here");
    }
}
