package dev.tweakframe.imgui.clock;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Jvm;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void aFrameWithEveryClockToolOnAllocatesNothingEvenWithoutEscapeAnalysis() {
        assertThat(new Jvm().option("-XX:-DoEscapeAnalysis").run(AllocationTest.class))
                .contains("running: 0 bytes", "rewound: 0 bytes", "exit 0");
    }

    public static void main(String[] args) {
        try (Driver user = new Driver()) {
            Cart cart = new Cart();
            double[] levels = new double[3];
            Clock clock = user.overlay().clock();
            DoubleConsumer step = cart::step;
            clock.record(cart);
            clock.watch("Distance", cart, "distance").breakOnNaN();
            user.overlay().inspect("Cart", cart);
            user.overlay().inspect("Levels", levels);
            user.eachFrame(() -> clock.advance(Cart.STEP, step))
                    .context("position", "Watch")
                    .context("braking", "Watch")
                    .context("[1]", "Watch")
                    .type("rate", "2")
                    .menu("Tools", "Recording")
                    .menu("Tools", "Frame statistics");
            assertThat(user.windows()).contains("Plots", "Recording", "Frame statistics");
            Probe.Area plots = user.sight().window("Plots");
            user.moveTo(plots.x() + plots.width() * 0.9f, plots.y() + 90);
            user.sight().close();

            System.out.println("running: " + leastAllocated(user) + " bytes");
            clock.rewind(50);
            System.out.println("rewound: " + leastAllocated(user) + " bytes");
        }
    }

    /** The least of several rounds, since the first ones also load and link classes. */
    private static long leastAllocated(Driver user) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 30 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            user.frames(50);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
