package dev.tweakframe.internal.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OwnThreadTest {
    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final ExecutorService simulation = Executors.newSingleThreadExecutor(task -> new Thread(task, "physics"));
    private final int[] state = {0};

    @AfterEach
    void stop() {
        simulation.shutdown();
    }

    private void advance(double seconds) {
        CompletableFuture.runAsync(() -> clock.advance(seconds, length -> state[0]++), simulation)
                .join();
    }

    @Test
    void aRewindFromTheFramesThreadTakesPlaceOnTheSimulations() {
        List<String> restorers = new ArrayList<>();
        rig.rewindListener = step -> () -> restorers.add(Thread.currentThread().getName());
        clock.record(state);
        advance(10 * Rig.STEP);

        assertThat(clock.rewind(3).steps()).isEqualTo(3);
        assertThat(clock.rewind(4).steps()).isEqualTo(4);
        assertThat(state).containsExactly(10);

        advance(Rig.STEP);
        assertThat(state).containsExactly(3);
        assertThat(restorers).containsExactly("physics");
    }

    @Test
    void aRecordingStartsBetweenTwoSteps() {
        advance(2 * Rig.STEP);
        Recording recording = clock.record(state);
        assertThat(recording.bytes()).isZero();
        advance(3 * Rig.STEP);
        assertThat(recording.steps()).isEqualTo(3);
    }

    @Test
    void theFrameDoesNotWaitForAStepThatHangs() {
        CompletableFuture<Void> inStep = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        clock.record(state);
        clock.watch("State", () -> state[0]);
        advance(5 * Rig.STEP);
        CompletableFuture<Void> slow = CompletableFuture.runAsync(
                () -> clock.advance(0.2, length -> {
                    inStep.complete(null);
                    release.join();
                    state[0]++;
                }),
                simulation);
        inStep.join();

        clock.frame();
        clock.markEdit("Speed");
        clock.rewind(2);
        release.complete(null);
        slow.join();

        assertThat(state).containsExactly(3);
    }

    @Test
    void aRewindIsImmediateOnceTheSimulationsThreadHasEnded() throws InterruptedException {
        clock.record(state);
        Thread once = new Thread(() -> rig.run(5, () -> state[0]++));
        once.start();
        once.join();
        clock.rewind(2);
        assertThat(state).containsExactly(3);
    }

    @Test
    void aRewindFromInsideAStepWaitsForItsEnd() {
        clock.record(state);
        rig.run(5, () -> state[0]++);
        rig.run(1, () -> {
            clock.rewind(2);
            state[0]++;
        });
        assertThat(state).containsExactly(3);
    }
}
