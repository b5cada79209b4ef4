package dev.tweakframe.demos.hosts;

/** Something to tune. */
final class World {
    volatile String name = "Earth";
    volatile double gravity = 9.81;
    volatile boolean raining;
}
