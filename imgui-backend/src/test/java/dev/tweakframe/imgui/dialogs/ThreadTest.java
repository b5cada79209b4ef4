package dev.tweakframe.imgui.dialogs;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A simulation on a thread of its own. */
class ThreadTest extends Driven {
    static final class World {
        int width = 1;
        int height = 1;
    }

    private final World world = new World();
    private final Queue<Runnable> betweenSteps = new ConcurrentLinkedQueue<>();

    private void onSimulationThread(Runnable work) {
        CompletableFuture.runAsync(work, task -> new Thread(task, "simulation").start())
                .join();
    }

    @Test
    void oneApplyIsOneTaskOnTheExecutor() {
        List<String> threads = new CopyOnWriteArrayList<>();
        Runnable note = () -> threads.add(Thread.currentThread().getName());
        overlay.open(
                "D",
                Spec.of(
                                field("Width", world, "width").onApply(change -> note.run()),
                                field("Height", world, "height"),
                                button("Go", note))
                        .staged()
                        .executor(betweenSteps::add));
        user.enter("Width", "2").enter("Height", "3").click("Go");
        onSimulationThread(this::drain);
        user.click("Apply");
        assertThat(world.width).isEqualTo(1);
        assertThat(user.shown("Width")).isEqualTo("2");

        onSimulationThread(betweenSteps.remove());
        assertThat(List.of(world.width, world.height)).containsExactly(2, 3);
        assertThat(threads).containsExactly("simulation", "simulation");
        assertThat(user.texts("D")).doesNotContain("pending");
    }

    private void drain() {
        while (!betweenSteps.isEmpty()) {
            betweenSteps.remove().run();
        }
    }

    @Test
    void undoAndRefusalsGoThroughTheExecutorToo() {
        overlay.open("D", Spec.of(field("Width", world, "width").max(5)).executor(betweenSteps::add));
        user.type("Width", "4").type("Width", "9");
        onSimulationThread(this::drain);
        assertThat(user.texts("D")).contains("4", "at most 5");
        user.press("Ctrl+Z");
        assertThat(world.width).isEqualTo(4);
        onSimulationThread(this::drain);
        assertThat(world.width).isEqualTo(1);
    }

    @Test
    void clicksAndUndoBuildOnEditsThatAreStillQueued() {
        overlay.open("D", Spec.inspect(world).executor(betweenSteps::add));
        user.click("width", 2).click("width", 2).click("width", 2).press("Ctrl+Z");
        user.eachFrame(() -> onSimulationThread(this::drain)).frames(3);
        assertThat(world.width).isEqualTo(3);
    }

    @Test
    void anExecutorThatRejectsIsReported() {
        ExecutorService ended = Executors.newSingleThreadExecutor();
        ended.shutdown();
        overlay.open("D", Spec.inspect(world).executor(ended));
        user.type("width", "4");
        assertThat(user.texts("D")).contains("its executor did not take it");
        assertThat(takeLog()).containsExactly("The executor of \"D\" failed");
    }

    @Test
    void anyThreadMayOpenDialogsAndBoxes() {
        user.frame();
        CompletableFuture<?>[] others = IntStream.range(0, 4)
                .mapToObj(number -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < 300; i++) {
                                overlay.inspect("Shared", world).close();
                                overlay.open("Own " + number, Spec.of(field("N", i)))
                                        .close();
                                overlay.boxes().about("About", "text").cancel(false);
                                overlay.status("Status " + i);
                            }
                            overlay.open("Last " + number, Spec.of(field("N", number)))
                                    .status("done");
                            var unused = overlay.boxes().error("Same");
                        },
                        task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture<Void> all = CompletableFuture.allOf(others);
        user.until(all::isDone);
        all.join();
        assertThat(user.windows())
                .containsExactlyInAnyOrder("menu bar", "Error", "Last 0", "Last 1", "Last 2", "Last 3");
        assertThat(user.texts("Error")).contains("Same", "4");
        assertThat(user.texts("menu bar")).contains("Status 299");
    }
}
