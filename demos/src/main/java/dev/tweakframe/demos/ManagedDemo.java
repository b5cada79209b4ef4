package dev.tweakframe.demos;

import static dev.tweakframe.spec.Bindings.ofBoolean;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;

/** Fields bound to an object. The apply handler decides whether edits reach it. */
final class ManagedDemo implements Demo {
    static final class Teapot {
        double mass = 2.34574563;
        boolean visible = true;
        String name = "Teapot";
        String material = "Clay";
        final boolean[] extras = {true, false, false};
        int size;
        int cups = 4;
    }

    final Teapot teapot = new Teapot();
    private final Dialog dialog;
    private boolean locked;
    private long frames;

    ManagedDemo(Overlay overlay) {
        dialog = overlay.open(
                "Managed",
                Spec.of(
                                text("Edits wait for Apply.").sameLine(),
                                button("Add a cup", () -> teapot.cups++),
                                field("Mass", teapot, "mass").range(1.3, 3.4).decimals(3),
                                field("Visible", teapot, "visible"),
                                field("Name", teapot, "name"),
                                field("Material", teapot, "material").options("Clay", "Glass", "Iron"),
                                field("Extras", teapot, "extras")
                                        .options("Milk", "Sugar", "Lemon")
                                        .range(1, 2)
                                        .sameLine(),
                                field("Size", teapot, "size")
                                        .options("Small", "Medium", "Large")
                                        .radio(),
                                field("Cups", teapot, "cups"),
                                button(teapot, (pot, from) -> overlay.inspect(pot)))
                        .applyHandler(apply -> {
                            if (!locked) {
                                apply.change();
                            }
                        }));
        overlay.open("Handler", Spec.of(field("Forbid edits", ofBoolean(() -> locked, on -> locked = on))));
    }

    @Override
    public void update(double seconds) {
        dialog.status("Frame " + ++frames);
    }
}
