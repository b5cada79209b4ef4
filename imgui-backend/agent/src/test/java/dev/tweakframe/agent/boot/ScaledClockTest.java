package dev.tweakframe.agent.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ScaledClockTest {
    @Test
    void itAddsUpEachStretchAtItsRate() {
        Random random = new Random(1);
        AtomicLong source = new AtomicLong(Long.MAX_VALUE - 1000); // System.nanoTime may overflow.
        ScaledClock clock = new ScaledClock(source::get);
        long expected = source.get();
        int rate = 1;
        for (int i = 0; i < 1000; i++) {
            int elapsed = random.nextInt(100);
            source.addAndGet(elapsed);
            expected += (long) elapsed * rate;
            assertThat(clock.read()).isEqualTo(expected);
            rate = random.nextInt(3);
            clock.rate(rate);
        }
    }

    @Test
    void anotherThreadNeverSeesItRunBackwards() {
        AtomicLong source = new AtomicLong();
        ScaledClock clock = new ScaledClock(source::incrementAndGet);
        CompletableFuture<Void> changes = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 200_000; i++) {
                clock.rate(i % 2 * 10);
            }
        });
        int backwards = 0;
        for (long last = 0; !changes.isDone(); ) {
            long now = clock.read();
            backwards += now < last ? 1 : 0;
            last = now;
        }
        assertThat(backwards).isZero();
    }
}
