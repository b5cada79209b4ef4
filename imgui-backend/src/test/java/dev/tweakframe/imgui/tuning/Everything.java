package dev.tweakframe.imgui.tuning;

import java.util.List;
import org.joml.Vector2f;

/** A few values of different kinds to tweak. */
class Everything {
    record Range(int low, int high) {}

    float speed = 1;
    double mass = 1;
    String name = "a";
    final Vector2f gravity = new Vector2f();

    List<Object> state() {
        return List.of(speed, mass, name, gravity);
    }
}
