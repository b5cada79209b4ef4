package dev.tweakframe.demos;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** A staged dialog with values of its own. The status line of the overlay tells the stages that an edit goes through. */
final class ControlDemo implements Demo {
    final Dialog dialog;
    final List<String> events = new ArrayList<>();
    private final Overlay overlay;
    private long frames;

    record Kettle(String name) {}

    ControlDemo(Overlay overlay) {
        this.overlay = overlay;
        dialog = overlay.open(
                "Control",
                Spec.of(
                                text("Edits wait for Apply.").sameLine(),
                                button("Say hello", () -> tell("hello")),
                                traced(field("Mass", 2.34574563).range(1.3, 3.4).decimals(3)),
                                traced(field("Visible", true)),
                                traced(field("Name", "Teapot")),
                                traced(field("Material", "Clay").options("Clay", "Glass", "Iron")),
                                traced(field("Extras", List.of(true, false, false))
                                                .options("Milk", "Sugar", "Lemon")
                                                .range(1, 2))
                                        .sameLine(),
                                traced(field("Size", "Small")
                                        .options("Small", "Medium", "Large")
                                        .radio()),
                                traced(field("Cups", 4)),
                                button(
                                        new Kettle("Kettle"),
                                        (kettle, from) ->
                                                tell(kettle.name() + " boils for " + from.get("Cups") + " cups")))
                        .applyHandler(apply -> tell("handler")));
    }

    private <T> Field<T> traced(Field<T> field) {
        return field.onChange(change -> tell("change " + change.label()))
                .validate(change -> {
                    tell("validate " + change.label());
                    return null;
                })
                .onApply(change -> tell("apply " + change.label()));
    }

    private void tell(String event) {
        events.add(event);
        events.subList(0, Math.max(0, events.size() - 10)).clear();
        overlay.status(String.join(", ", events));
    }

    @Override
    public void update(double seconds) {
        dialog.status("Frame " + ++frames);
    }
}
