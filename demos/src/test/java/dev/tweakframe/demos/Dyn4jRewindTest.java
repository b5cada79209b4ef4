package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.joint.RevoluteJoint;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.world.World;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rewind on a physics engine that was written with no thought of it. */
class Dyn4jRewindTest {
    private final World<Body> world = new World<>();
    private final List<Throwable> faults = new ArrayList<>();
    private final Clock clock =
            new SimulationClock((source, fault) -> faults.add(fault), () -> false, RewindListener.NONE);

    private Body add(Convex shape, MassType mass, double x, double y) {
        Body body = new Body();
        body.addFixture(shape, 1, 0.4, 0.3);
        body.setMass(mass);
        body.translate(x, y);
        world.addBody(body);
        return body;
    }

    private double[] run(int steps) {
        clock.resume();
        for (int i = 0; i < steps; i++) {
            clock.advance(1.0 / 60, seconds -> world.step(1, seconds));
        }
        return world.getBodies().stream()
                .flatMapToDouble(body -> DoubleStream.of(
                        body.getWorldCenter().x,
                        body.getWorldCenter().y,
                        body.getLinearVelocity().x,
                        body.getLinearVelocity().y,
                        body.getAngularVelocity()))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60, 200})
    void aCollapsingPileFallsTheSameWayAgain(int stepsBefore) {
        add(Geometry.createRectangle(40, 1), MassType.INFINITE, 0, -0.5);
        for (int i = 0; i < 40; i++) {
            Convex shape = i % 3 == 0 ? Geometry.createCircle(0.5) : Geometry.createSquare(1);
            add(shape, MassType.NORMAL, i % 5 * 1.1 + i * 0.03, 1 + i * 0.3);
        }
        world.addJoint(new RevoluteJoint<>(
                world.getBody(1), world.getBody(2), world.getBody(1).getWorldCenter()));
        clock.record(world);
        double[] start = run(stepsBefore);
        double[] first = run(120);

        Rewound rewound = clock.rewind(120);

        assertThat(rewound.steps()).isEqualTo(120);
        assertThat(run(0)).isEqualTo(start);
        assertThat(run(120)).isEqualTo(first).isNotEqualTo(start);
        assertThat(faults).isEmpty();
        assertThat(rewound.uncaptured()).isEmpty();
    }
}
