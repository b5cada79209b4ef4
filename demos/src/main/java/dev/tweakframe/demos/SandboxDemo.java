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
import dev.tweakframe.spec.Spec;
import org.dyn4j.geometry.Vector2;

/** A dyn4j world with a control dialog, a managed dialog and an auto dialog on the world itself. */
final class SandboxDemo implements Demo {
    final Sandbox sandbox = new Sandbox();
    private final Overlay overlay;
    private int bodies;

    SandboxDemo(Overlay overlay) {
        this.overlay = overlay;
        overlay.editors().vector(Vector2.class, "x", "y");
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
                        .onApply(change -> sandbox.retune()),
                field("Friction", sandbox, "friction").range(0, 1).decimals(2).onApply(change -> sandbox.retune()),
                field("Bounce", sandbox, "bounce").range(0, 1).decimals(2).onApply(change -> sandbox.retune()),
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
        overlay.clock().advance(seconds, sandbox::step);
        if (bodies != sandbox.world.getBodyCount()) {
            bodies = sandbox.world.getBodyCount();
            overlay.status(bodies + " bodies. Drag one, or right-click for more. Ctrl+P finds any field.");
        }
    }

    @Override
    public void draw(TriangleRenderer scene) {
        sandbox.draw(scene);
        sandbox.play(scene);
    }
}
