package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Rewound;
import dev.tweakframe.imgui.testing.Driven;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FlockTest extends Driven {
    private FlockDemo demo;

    @BeforeEach
    void start() {
        demo = new FlockDemo(overlay);
        user.eachFrame(() -> demo.update(1.0 / 60));
    }

    private void runFor(int steps) {
        overlay.clock().step(steps);
        user.frames(steps / 15 + 2);
    }

    private int[] bits() {
        return demo.flock.boids.stream()
                .flatMap(boid -> Stream.of(boid.position.x, boid.position.y, boid.velocity.x, boid.velocity.y))
                .mapToInt(Float::floatToRawIntBits)
                .toArray();
    }

    @Test
    void theSame120StepsGiveTheSameBits() {
        runFor(70);
        int[] start = bits();
        runFor(120);
        int[] end = bits();

        Rewound rewound = overlay.clock().rewind(120);
        assertThat(rewound).isEqualTo(new Rewound(120, Optional.empty(), List.of()));
        assertThat(bits()).isEqualTo(start).isNotEqualTo(end);
        runFor(120);
        assertThat(bits()).isEqualTo(end);
    }

    /** The walk through in the docs. */
    @Test
    void theFaultIsFoundAndTheSameMomentSurvivedWithLessAgility() {
        overlay.clock().speed(10);
        user.until(overlay.clock()::isPaused);
        assertThat(user.texts("Break"))
                .contains("Top speed = Infinity (break when it is NaN or infinite)", "Paused at step 547.");

        user.in("menu bar").type("Jump", "5").click("<<");
        assertThat(user.in("Flock").shown("Top speed")).isEqualTo("848.2");

        user.in("menu bar").type("Jump", "120").click("<<");
        user.in("Flock").type("Agility", "20");
        runFor(200);
        assertThat(user.texts("menu bar")).contains("Step 622");
        assertThat(demo.flock.topSpeed).isLessThan(100);
    }
}
