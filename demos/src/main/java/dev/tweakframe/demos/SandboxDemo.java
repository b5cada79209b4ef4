package dev.tweakframe.demos;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.menu.Menus.separator;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.scene.Pen;
import dev.tweakframe.spec.Spec;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.contact.Contact;
import org.dyn4j.geometry.Vector2;
import org.dyn4j.world.WorldCollisionData;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * A dyn4j world with a control dialog, a managed dialog and an auto dialog on the world itself. It is recorded, its
 * contacts and velocities are drawn, and its bodies can be picked.
 */
final class SandboxDemo implements Demo {
    private static final Matrix4fc NO_VIEW = new Matrix4f();
    private static final double SLOWEST_DRAWN = 1.5;

    /** An arrow shows how far its body moves in this time. */
    private static final double ARROW_SECONDS = 0.25;

    final Sandbox sandbox = new Sandbox();
    private final Overlay overlay;
    private final Pen contacts;
    private final Pen velocities;
    private int bodies;

    SandboxDemo(Overlay overlay) {
        this.overlay = overlay;
        overlay.clock().record(sandbox, keep -> keep.budget(128L << 20));
        overlay.scene().positions(sandbox.world.getBodies(), "transform");
        contacts = overlay.scene().layer("Contacts").color(0x7BE495);
        contacts.enableLayer(false); // Until the user switches it on in Tools > Scene.
        velocities = overlay.scene().layer("Velocities").color(0xF0F3F8);
        overlay.menuBar(
                menu(
                        "File",
                        item("Save tweaks...", this::saveTweaks).shortcut("Ctrl+S"),
                        item("Load tweaks...", this::loadTweaks).shortcut("Ctrl+O"),
                        separator(),
                        item("Exit", overlay::quit)),
                menu(
                        "Dialogs",
                        dialogItem("Physics", physics()).shortcut("Ctrl+1").ticked(),
                        dialogItem("Spawn", spawn()).shortcut("Ctrl+2").ticked(),
                        dialogItem("World", Spec.inspect(sandbox.world))
                                .shortcut("Ctrl+3")
                                .ticked()));
    }

    private Spec physics() {
        return Spec.of(
                field("Gravity", sandbox.world.getGravity())
                        .range(-30, 30)
                        .decimals(1)
                        .onApply(change -> sandbox.applyMaterials()),
                field("Friction", sandbox, "friction")
                        .range(0, 1)
                        .decimals(2)
                        .onApply(change -> sandbox.applyMaterials()),
                field("Bounce", sandbox, "bounce").range(0, 1).decimals(2).onApply(change -> sandbox.applyMaterials()),
                field("Paddle", sandbox, "paddleSpeed").range(-6, 6).decimals(1).unit("rad/s"),
                group(
                        "Colours",
                        field("Slow", sandbox, "slowColor").color(),
                        field("Fast", sandbox, "fastColor").color(),
                        field("Background", sandbox, "background").color()));
    }

    private Spec spawn() {
        return Spec.of(
                field("Count", 40).range(1, 200),
                field("Shape", Sandbox.Shape.MIXED),
                field("Size", 0.8).range(0.3, 2).step(0.1).decimals(1).unit("m"),
                button("Spawn", this::spawnBodies).sameLine(),
                button("Clear", sandbox::clear));
    }

    private void spawnBodies() {
        Dialog spawn = overlay.dialog("Spawn").orElseThrow();
        sandbox.spawn(
                spawn.get("Count", int.class),
                spawn.get("Shape", Sandbox.Shape.class),
                spawn.get("Size", double.class));
    }

    private void saveTweaks() {
        var unused = overlay.boxes()
                .saveFile("Tweaks", "*.json", "sandbox.json")
                .thenAccept(file -> file.ifPresent(overlay.presets()::save));
    }

    private void loadTweaks() {
        var unused = overlay.boxes()
                .openFile("Tweaks", "*.json", "")
                .thenAccept(file -> file.ifPresent(overlay.presets()::load));
    }

    @Override
    public void update(double seconds) {
        overlay.clock().advance(seconds, this::step);
        if (bodies != sandbox.world.getBodyCount()) {
            bodies = sandbox.world.getBodyCount();
            overlay.status(bodies + " bodies. Drag the slider to rewind. Ctrl+E picks a body.");
        }
    }

    private void step(double seconds) {
        sandbox.step(seconds);
        if (contacts.isEnabled()) {
            sandbox.world.getCollisionDataIterator().forEachRemaining(this::drawContacts);
        }
        sandbox.world.getBodies().forEach(this::drawVelocity);
    }

    private void drawContacts(WorldCollisionData<Body> collision) {
        if (collision.isContactConstraintCollision()) {
            for (Contact contact : collision.getContactConstraint().getContacts()) {
                contacts.point((float) contact.getPoint().x, (float) contact.getPoint().y, 0);
            }
        }
    }

    private void drawVelocity(Body body) {
        if (body.getLinearVelocity().getMagnitude() > SLOWEST_DRAWN) {
            Vector2 from = body.getWorldCenter();
            Vector2 to = body.getLinearVelocity().product(ARROW_SECONDS).add(from);
            velocities.arrow((float) from.x, (float) from.y, 0, (float) to.x, (float) to.y, 0);
        }
    }

    @Override
    public void draw(TriangleRenderer renderer) {
        overlay.scene().camera(NO_VIEW, sandbox.draw(renderer));
        sandbox.followMouse(renderer);
    }
}
