package dev.tweakframe.demos.scene.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.demos.hosts.Hosted;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Picture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** Draws, picks, drags and previews with a real mouse. Each subclass is a kind of host, with a black background. */
public abstract class SceneInHost extends Hosted {
    protected static final int WIDTH = 800;
    protected static final int HEIGHT = 480;
    private static final double STEP = 1 / 60.0;

    static final class Ball {
        final Vector3f position = new Vector3f(1, -1, 0);
    }

    /** The host counts the presses of a mouse button that reach its game. */
    protected final AtomicInteger pressesInGame = new AtomicInteger();

    private final Ball ball = new Ball();
    private volatile Overlay overlay;

    /** Where the host's own camera puts a point, in pixels from the top left. */
    protected abstract Area onScreen(float x, float y, float z);

    protected final void setUp(Overlay attached) {
        overlay = attached;
        overlay.clock().record(ball);
        overlay.clock().pause();
        overlay.scene().positions(ball, "position").showTrails();
    }

    /** The host calls it in each frame. */
    protected final void update() {
        overlay.clock().advance(STEP, seconds -> ball.position.y += 0.02f);
        overlay.scene().color(0xFF0000).line(-1, -2, 0, 3, -2, 0);
    }

    @Test
    void aBallIsPickedDraggedAndPreviewed() {
        assertThat(colorNear(picture(), 2, -2)).as("the line").isEqualTo("red");
        assertThat(colorNear(picture(), 3.3f, -2)).as("past its end").isEqualTo("none");

        user.key("ctrl+e").await(() -> assertThat(user.texts()).anyMatch(text -> text.startsWith("Click an")));
        user.click(onScreen(2, 0, 0)).await(() -> assertThat(user.windows()).contains("Ball"));
        user.key("ctrl+e");

        Area from = onScreen(1, -1, 0);
        Area to = onScreen(2, -1, 0);
        user.drag(from, to.x() - from.x(), to.y() - from.y());
        user.await(() -> assertThat(ball.position.distance(2, -1, 0)).isCloseTo(0, within(0.06f)));

        user.key("ctrl+shift+e");
        user.await(() -> assertThat(colorNear(picture(), 2, 1.2f)).isEqualTo("yellow"));
        picture().save(getClass().getSimpleName());
        user.key("ctrl+z").await(() -> assertThat(ball.position).isEqualTo(new Vector3f(1, -1, 0)));

        assertThat(pressesInGame).hasValue(0);
        user.click(onScreen(3, 1, 0)).await(() -> assertThat(pressesInGame).hasValue(1));
    }

    private Picture picture() {
        return loop.picture(WIDTH, HEIGHT);
    }

    /** Names the colour of the reddest pixel next to a point of the xy plane. */
    private String colorNear(Picture picture, float x, float y) {
        Area at = onScreen(x, y, 0);
        int rgb = IntStream.range(0, 9)
                .map(i -> picture.at((int) at.x() + i % 3 - 1, (int) at.y() + i / 3 - 1))
                .max()
                .orElseThrow();
        return rgb >> 16 < 0x70 ? "none" : (rgb & 0xFF) > 0x70 ? "other" : (rgb >> 8 & 0xFF) > 0x70 ? "yellow" : "red";
    }
}
