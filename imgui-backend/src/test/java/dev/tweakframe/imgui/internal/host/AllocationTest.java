package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Jvm;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final int FRAMES = 50;

    @Test
    void aFrameWithAMovingPointerAllocatesNothingEvenWithoutEscapeAnalysis() {
        GlWindow.offscreen(1, 1).close(); // Skips here, if there is no OpenGL.

        assertThat(new Jvm().option("-XX:-DoEscapeAnalysis").run(AllocationTest.class))
                .contains("shown: 0 bytes", "hidden: 0 bytes", "exit 0");
    }

    public static void main(String[] args) {
        try (Stage stage = new Stage(GlWindow.offscreen(320, 240))) {
            Panel panel = stage.attach();
            System.out.println("shown: " + leastAllocated(panel) + " bytes");
            panel.host.display().visible(false);
            System.out.println("hidden: " + leastAllocated(panel) + " bytes");
        }
    }

    /** The least of several rounds, since the first ones also load and link classes. */
    private static long leastAllocated(Panel panel) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Input input = panel.host.input();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 30 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < FRAMES; frame++) {
                input.cursorPos(frame * 6, 60);
                input.wantsMouse();
                input.wantsKeyboard();
                panel.render();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
