package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.demos.bench.worlds.KryoPeer;
import dev.tweakframe.demos.bench.worlds.SpawningWorld;
import dev.tweakframe.demos.bench.worlds.WorldKind;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rewind on real engines, in worlds where things spawn and die. */
class WorldsRewindTest {
    private static final int STEPS = 150;

    @ParameterizedTest
    @EnumSource
    void theBenchmarksPeerCanSaveIt(WorldKind kind) {
        SpawningWorld world = kind.create(12);
        for (int step = 0; step < STEPS; step++) {
            world.step(1.0 / 60);
        }
        assertThatNoException().isThrownBy(() -> new KryoPeer().save(world));
    }

    @ParameterizedTest
    @EnumSource
    void anyStepComesBackAndTheSameStepsFollowIt(WorldKind kind) {
        List<Throwable> faults = new ArrayList<>();
        SimulationClock clock =
                new SimulationClock((source, fault) -> faults.add(fault), () -> false, RewindListener.NONE);
        SpawningWorld world = kind.create(50);
        clock.record(world);
        long[] checksums = new long[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            clock.advance(step == 0 ? 0 : 1.0 / 60, world::step);
            checksums[step] = world.checksum();
        }

        assertThat(clock.checkReplay(30).join()).isEqualTo(new ReplayCheck(30, Optional.empty(), Optional.empty()));
        new Random(1).ints(20, 0, STEPS).forEach(step -> {
            clock.seek(step);
            assertThat(world.checksum()).as("step %d", step).isEqualTo(checksums[step]);
        });
        clock.seek(10);
        clock.resume();
        for (int step = 11; step <= STEPS; step++) {
            clock.advance(1.0 / 60, world::step);
            assertThat(world.checksum()).as("step %d again", step).isEqualTo(checksums[step]);
        }
        assertThat(faults).isEmpty();
    }
}
