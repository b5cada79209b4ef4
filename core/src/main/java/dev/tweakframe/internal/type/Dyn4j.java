package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Methods;
import java.lang.reflect.Method;

/** Support for the dyn4j physics engine. */
final class Dyn4j {
    private Dyn4j() {}

    static void install(Engine engine) {
        engine.vector("geometry.Vector2", "x", "y");
        engine.vector("geometry.Vector3", "x", "y", "z");
        engine.with("dynamics.PhysicsBody", type -> {
            Method setAtRest = Methods.require(type, "setAtRest", boolean.class);
            // The engine skips a body that is at rest, whatever its velocity or position.
            engine.editors().afterEdit(type, (body, member) -> {
                if (!member.startsWith("atRest")) {
                    Methods.call(setAtRest, body, false);
                }
            });
        });
    }
}
