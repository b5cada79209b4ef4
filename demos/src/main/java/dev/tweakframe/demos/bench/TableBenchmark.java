package dev.tweakframe.demos.bench;

import dev.tweakframe.imgui.internal.widget.Probe;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A frame with a table of objects open, in the order of their list or sorted by a column. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TableBenchmark {
    private static final class Enemy {
        int life;
        float speed;
        final Vector2f position = new Vector2f();

        Enemy(Random random) {
            life = 100 + random.nextInt(900);
            speed = random.nextFloat();
            position.set(speed, life);
        }
    }

    @Param({"unsorted", "sorted"})
    public String order;

    @Param({"100", "100000"})
    public int size;

    private HeadlessFrames frames;

    @Setup
    public void open() {
        Random random = new Random(1);
        List<Enemy> enemies =
                Stream.generate(() -> new Enemy(random)).limit(size).toList();
        frames = new HeadlessFrames();
        frames.overlay.inspect("World", new HashMap<>(Map.of("enemies", enemies)));
        click("enemies", ImGuiMouseButton.Right);
        click("Show as table", ImGuiMouseButton.Left);
        if (order.equals("sorted")) {
            click("life", ImGuiMouseButton.Left);
        }
        ImGui.getIO().addMousePosEvent(640, 790);
        run(100);
        Objects.requireNonNull(texts().get(size + " of " + size), "The table does not show its lines");
    }

    private void click(String text, int button) {
        run(3);
        Probe.Area area = Objects.requireNonNull(texts().get(text), text);
        ImGui.getIO().addMousePosEvent(area.x() + 4, area.y() + area.height() / 2);
        ImGui.getIO().addMouseButtonEvent(button, true);
        ImGui.getIO().addMouseButtonEvent(button, false);
        run(4);
    }

    private Map<String, Probe.Area> texts() {
        Map<String, Probe.Area> texts = new HashMap<>();
        Probe.INSTALLED.set((text, color, area) -> texts.put(text, area));
        frames.frame();
        Probe.INSTALLED.set(null);
        return texts;
    }

    private void run(int count) {
        for (int i = 0; i < count; i++) {
            frames.frame();
        }
    }

    @TearDown
    public void close() {
        frames.close();
    }

    @Benchmark
    public void frame() {
        frames.frame();
    }
}
