package dev.tweakframe.demos.bench;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Recording one step of 10,000 objects with 8 numbers each, against copying the same numbers by hand. */
@State(Scope.Thread)
public class RecordingBenchmark {
    private static final int OBJECTS = 10_000;
    private static final int NUMBERS = 8;

    /** As many as the default budget holds, so that both sides write to the same amount of memory. */
    private static final int STEPS_KEPT = 100;

    static final class Particle {
        double x, y, z, vx, vy, vz, mass, age;
    }

    /** Changes every number before each call, outside the measured time. */
    @State(Scope.Thread)
    public static class Motion {
        @Setup(Level.Invocation)
        public void move(RecordingBenchmark benchmark) {
            for (int i = 0; i < OBJECTS; i++) {
                Particle particle = benchmark.particles.get(i);
                double value = (particle.x * 1.7 + i * 0.3 + 0.1) % 100;
                particle.x = particle.y = particle.z = particle.mass = value;
                particle.vx = particle.vy = particle.vz = particle.age = -value;
            }
        }
    }

    private final List<Particle> particles = new ArrayList<>();
    private final double[][] copies = new double[STEPS_KEPT][OBJECTS * NUMBERS];
    private final Clock clock = new SimulationClock(
            (source, fault) -> {
                throw new IllegalStateException(source, fault);
            },
            () -> false,
            RewindListener.NONE);
    private int step;

    @Setup
    public void fill() {
        for (int i = 0; i < OBJECTS; i++) {
            particles.add(new Particle());
        }
        clock.record(particles);
    }

    @Benchmark
    public void recorded() {
        clock.reportStep(1.0 / 60);
    }

    @Benchmark
    public void recordedWhileAllChange(Motion motion) {
        clock.reportStep(1.0 / 60);
    }

    /** One object is replaced in each step. */
    @Benchmark
    public void recordedWhileObjectsComeAndGo() {
        particles.set(step++ % OBJECTS, new Particle());
        clock.reportStep(1.0 / 60);
    }

    @Benchmark
    public double[] byHand() {
        return copyInto(copies[step++ % STEPS_KEPT]);
    }

    /** Keeps no history, and so stays in the processor's cache: the floor. */
    @Benchmark
    public double[] byHandIntoOneArray() {
        return copyInto(copies[0]);
    }

    private double[] copyInto(double[] copy) {
        for (int i = 0, at = 0; i < OBJECTS; i++, at += NUMBERS) {
            Particle particle = particles.get(i);
            copy[at] = particle.x;
            copy[at + 1] = particle.y;
            copy[at + 2] = particle.z;
            copy[at + 3] = particle.vx;
            copy[at + 4] = particle.vy;
            copy[at + 5] = particle.vz;
            copy[at + 6] = particle.mass;
            copy[at + 7] = particle.age;
        }
        return copy;
    }
}
