package dev.tweakframe.imgui.internal.host;

import static dev.tweakframe.spec.Fields.field;

import dev.tweakframe.spec.Spec;

/** Something to tune. */
final class Hero {
    volatile String name = "Ada";
    volatile double speed = 5;
    volatile int lives = 3;
    volatile boolean flying;

    Spec spec() {
        return Spec.of(
                field("Name", this, "name"),
                field("Speed", this, "speed").range(0, 20).decimals(1),
                field("Lives", this, "lives"),
                field("Flying", this, "flying"));
    }
}
