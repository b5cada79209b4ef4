package dev.tweakframe.demos.flock;

import org.joml.Vector2f;

/** One bird. */
public final class Boid {
    public final Vector2f position = new Vector2f();
    public final Vector2f velocity = new Vector2f();
}
