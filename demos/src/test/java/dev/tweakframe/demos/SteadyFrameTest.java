package dev.tweakframe.demos;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.spec.Bindings;
import dev.tweakframe.spec.Spec;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A steady frame allocates nothing: with values changing, in every kind of row, and with the tools' windows open. */
public class SteadyFrameTest {
    static final class Changing {
        float speed;
        double large = 1e12;
        long count = 1000;
        boolean flag;
        final Vector3f position = new Vector3f();
        final Quaternionf rotation = new Quaternionf();
        final AtomicInteger counter = new AtomicInteger(1000);
        final float[] samples = new float[100];
        final List<Object> things = new ArrayList<>(List.of(1.5, "text", new Vector3f()));
        final Map<String, Integer> scores = new HashMap<>(Map.of("a", 1000));

        void step() {
            speed += 0.37f;
            large *= 1.001;
            count++;
            flag = !flag;
            position.add(1, 2, 3);
            rotation.rotateY(0.01f);
            counter.incrementAndGet();
            samples[1] = speed;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:-DoEscapeAnalysis", "-Xint"})
    void allocatesNothing(String option) {
        // A later JDK first warns of LWJGL's use of Unsafe.
        assertThat(new Jvm()
                        .option(option)
                        .run(SteadyFrameTest.class)
                        .lines()
                        .filter(line -> !line.startsWith("WARNING: ")))
                .containsExactly("changing 0, gallery 0, inspector 0, control 0, auto-object 0, sandbox 0, exit 0");
    }

    public static void main(String[] arguments) {
        try (Driver user = new Driver()) {
            Changing values = new Changing();
            Overlay overlay = user.overlay();
            overlay.menuBar(menu("File", item("Save", () -> {}).shortcut("Ctrl+S")));
            overlay.inspect("Auto", values);
            overlay.open(
                    "Managed",
                    Spec.of(
                                    field("Speed", values, "speed").range(0, 1),
                                    field("Count", Bindings.ofLong(() -> values.count, null)),
                                    field("On", false))
                            .staged());
            user.click("On")
                    .type("speed", "1")
                    .context("position", "Pin to favourites")
                    .menu("Tools", "History")
                    .menu("Tools", "Changes");
            user.in("Auto").click("things").click("samples").moveTo(user.control("speed", 0));
            System.out.print("changing " + allocated(user.eachFrame(values::step)) + ", ");
        }
        for (Catalog demo :
                List.of(Catalog.GALLERY, Catalog.INSPECTOR, Catalog.CONTROL, Catalog.AUTO_OBJECT, Catalog.SANDBOX)) {
            try (Driver user = new Driver()) {
                demo.start(user.overlay());
                System.out.print(demo.title() + " " + allocated(user) + ", ");
            }
        }
    }

    /** The bytes of 40 frames. It is the least of some rounds, since the first ones also load and link classes. */
    public static long allocated(Driver user) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        user.sight().close();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 20 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            user.frames(40);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
