package dev.tweakframe.imgui.clock;

import dev.tweakframe.imgui.testing.Driver;
import org.joml.Vector3f;

/** A simulation whose state tells how many steps it has run, and at what rates. */
final class Cart {
    static final double STEP = 1.0 / 60;

    int steps;
    double rate = 1;
    double distance;
    boolean braking;
    final Vector3f position = new Vector3f();

    void step(double seconds) {
        steps++;
        distance += rate;
        position.set(steps, -steps, 0);
        braking = steps % 50 >= 40;
    }

    /** Has the driver offer the clock one step's time in each frame. */
    void driveBy(Driver user) {
        user.eachFrame(() -> user.overlay().clock().advance(STEP, this::step));
    }

    /** Runs to a step and stops there. */
    void runTo(int step, Driver user) {
        user.overlay().clock().pause();
        user.overlay().clock().step(step - steps);
        user.until(() -> steps == step);
    }
}
