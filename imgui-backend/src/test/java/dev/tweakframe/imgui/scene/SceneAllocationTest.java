package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.scene.Pen;
import dev.tweakframe.scene.Scene;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** A steady frame allocates nothing, whatever is in the scene. It must hold without escape analysis too. */
class SceneAllocationTest {
    private static final TestCamera CAMERA = TestCamera.perspective(1280, 800);
    private static final Matrix4f TRANSFORM = new Matrix4f().rotateY(1);

    static final class Ball {
        final Vector3f position = new Vector3f();
    }

    @Test
    void allocatesNothing() {
        GlWindow.offscreen(16, 16).close(); // Skips the test where there is no OpenGL.
        assertThat(new Jvm().option("-XX:-DoEscapeAnalysis").run(SceneAllocationTest.class))
                .endsWith("attached 0, guest with all tools 0, exit 0");
    }

    public static void main(String[] arguments) {
        try (GlWindow window = GlWindow.offscreen(160, 100);
                Overlay overlay = Overlay.attach(window.handle())) {
            Runnable game = game(overlay, new Ball());
            long bytes = allocated(() -> {
                game.run();
                overlay.render();
            });
            System.out.print("attached " + bytes + ", ");
        }
        try (Driver user = new Driver()) {
            Ball ball = new Ball();
            user.eachFrame(game(user.overlay(), ball));
            user.overlay().inspect("Ball", ball);
            user.overlay().scene().positions(List.of(ball), "position").showTrails();
            user.context("position", "Move handle").menu("Tools", "Scene").press("Ctrl+E");
            user.moveTo(user.sight().word("Ball", "position").area()).sight().close();
            System.out.print("guest with all tools " + allocated(user::frame) + ", ");
        }
    }

    private static Runnable game(Overlay overlay, Ball ball) {
        Scene scene = overlay.scene();
        DoubleConsumer step = seconds -> {
            ball.position.x = (ball.position.x + 0.01f) % 1;
            drawEveryShape(scene.layer("Steps").lifetime(0.05));
        };
        return () -> {
            scene.camera(CAMERA.view(), CAMERA.projection());
            overlay.clock().advance(1 / 60.0, step);
            drawEveryShape(scene.color(0xFF8000));
        };
    }

    private static void drawEveryShape(Pen pen) {
        pen.line(0, 0, 0, 1e20f, 1, 1);
        pen.arrow(0, 0, 0, 1, 1, 1);
        pen.point(1, 0, 0);
        pen.box(0, 0, 0, 1, 2, 3);
        pen.sphere(0, 0, 0, 1);
        pen.axes(TRANSFORM, 1);
        pen.grid(0, 0, 0, 1, 10, 0, 1, 0);
        pen.label(0, 0, 0, "label");
    }

    /** The bytes of 30 frames. It is the least of some rounds, since the first ones also load and link classes. */
    private static long allocated(Runnable frame) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 30; i++) {
                frame.run();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
