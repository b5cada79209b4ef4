package dev.tweakframe.demos;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.demos.flock.Boid;
import dev.tweakframe.demos.flock.Flock;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;
import org.joml.Vector2f;

/** A flock that blows up after nine seconds, with what it takes to find out why: plots, a break and rewind. */
final class FlockDemo implements Demo {
    private static final int BOIDS = 3000;

    final Flock flock = new Flock(BOIDS);
    private final Clock clock;

    FlockDemo(Overlay overlay) {
        clock = overlay.clock();
        clock.record(flock, keep -> keep.without(Flock.class, "grid"));
        clock.watch("Top speed", flock, "topSpeed").breakOnNaN();
        clock.watch("Hawk dives", flock, "diving");

        overlay.menuBar(
                menu("File", item("Exit", overlay::quit)),
                menu(
                        "Dialogs",
                        dialogItem("Flock", parameters()).shortcut("Ctrl+1").ticked(),
                        dialogItem("Boids", Spec.inspect(flock.boids)).shortcut("Ctrl+2")));
        overlay.status("When it breaks: go back, lower Agility, resume.");
    }

    private Spec parameters() {
        return Spec.of(
                field("Agility", flock, "agility").range(1, 80).decimals(0).unit("/s"),
                field("Alignment", flock, "alignment").range(0, 10).decimals(1),
                field("Cohesion", flock, "cohesion").range(0, 10).decimals(1),
                field("Separation", flock, "separation").range(0, 100).decimals(0),
                field("Fear", flock, "fear").range(0, 30_000).decimals(0),
                group(
                        "Measured",
                        field("Top speed", flock, "topSpeed").decimals(1).readOnly(),
                        field("Mean speed", flock, "meanSpeed").decimals(1).readOnly(),
                        field("Hawk", flock.hawk).decimals(0).readOnly()));
    }

    @Override
    public void update(double seconds) {
        clock.advance(seconds, flock::step);
    }

    @Override
    public void draw(TriangleRenderer scene) {
        scene.view(Flock.WIDTH / 2.0, Flock.HEIGHT / 2.0);
        for (Boid boid : flock.boids) {
            float haste = Math.min(1, Math.abs(boid.velocity.length() / Flock.CRUISE - 1));
            scene.color(0.3f + 0.7f * haste, 0.45f + 0.35f * haste, 0.65f - 0.3f * haste);
            dart(scene, boid.position, boid.velocity);
        }
        scene.color(0.9f, 0.9f, 0.9f);
        scene.circle(flock.hawk.x - Flock.WIDTH / 2.0, flock.hawk.y - Flock.HEIGHT / 2.0, flock.diving ? 9 : 5);
    }

    private static void dart(TriangleRenderer scene, Vector2f position, Vector2f heading) {
        double x = position.x - Flock.WIDTH / 2.0;
        double y = position.y - Flock.HEIGHT / 2.0;
        double length = Math.hypot(heading.x, heading.y);
        double dx = 2 * heading.x / length;
        double dy = 2 * heading.y / length;
        scene.triangle(x + 2 * dx, y + 2 * dy, x - dx - dy, y - dy + dx, x - dx + dy, y - dy - dx);
    }
}
