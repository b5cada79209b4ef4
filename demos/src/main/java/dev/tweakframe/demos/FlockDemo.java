package dev.tweakframe.demos;

import dev.tweakframe.imgui.Overlay;

/** Boids. */
final class FlockDemo implements Demo {
    FlockDemo(Overlay overlay) {
        overlay.status("flock");
    }
}
