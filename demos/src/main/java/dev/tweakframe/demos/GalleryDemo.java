package dev.tweakframe.demos;

import static dev.tweakframe.spec.Fields.custom;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.tabs;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import java.util.EnumSet;
import org.joml.Quaternionf;
import org.joml.Vector2i;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** Every control that a spec list can ask for. */
final class GalleryDemo implements Demo {
    enum Weather {
        CLEAR,
        RAIN,
        SNOW
    }

    boolean fog = true;
    double loaded;
    int ceiling = 50;

    GalleryDemo(Overlay overlay) {
        overlay.open(
                "Numbers",
                Spec.of(
                        field("Whole", 7),
                        field("Slider", 0.35f)
                                .range(0, 1)
                                .tooltip("Drag it, or click it and type. Shift drags finely."),
                        field("Unbounded", 1250.5),
                        field("Stepped", 2.5).min(1).step(0.5).decimals(1).unit("kg"),
                        field("Logarithmic", 440.0)
                                .range(20, 20_000)
                                .logarithmic()
                                .decimals(0)
                                .unit("Hz"),
                        field("Heading", Math.PI / 4).range(-Math.PI, Math.PI).angle(),
                        field("Ceiling", this, "ceiling").min(1),
                        field("Under the ceiling", 20).range(() -> 0, () -> ceiling),
                        field("Loading", this, "loaded").meter().decimals(2),
                        field("Seed", Long.MAX_VALUE).readOnly()));
        overlay.open(
                "Text and choices",
                Spec.of(
                        field("Name", "Größe, Ελλάδα, Москва"),
                        field("Password", "swordfish").masked(),
                        field("Notes", "Two lines\nof text").multiline(),
                        field("Server", "localhost")
                                .options("localhost", "staging")
                                .typeable(),
                        field("Weather", Weather.RAIN),
                        field("Quality", 1).options("Low", "High").radio(),
                        field("Layers", EnumSet.of(Weather.CLEAR, Weather.SNOW)),
                        field("A label that is much too long for its column", true)));
        overlay.open(
                "Structure",
                Spec.of(
                        tabs(
                                group(
                                        "Transform",
                                        field("Position", new Vector3f(0, 1.5f, -4)),
                                        field("Rotation", new Quaternionf().rotationY(0.5f)),
                                        field("Tile", new Vector2i(3, 4))),
                                group(
                                        "Colour",
                                        field("Tint", new Vector4f(0.9f, 0.5f, 0.2f, 1))
                                                .color(),
                                        field("Packed", 0x5AA2F5).color()),
                                group(
                                        "Curves",
                                        field("Jump", Curve.of(0, 0, 0.4f, 1, 1, 0)),
                                        field(
                                                "Fire",
                                                Gradient.parse("0 1 0.9 0.3 1; 0.5 0.9 0.3 0.1 1; 1 0.2 0.2 0.2 0")))),
                        group(
                                "Fog",
                                field("Enabled", this, "fog"),
                                field("Density", 0.02).range(0, 0.1).enabledWhen(() -> fog),
                                field("Colour", new Vector3f(0.6f, 0.65f, 0.7f))
                                        .color()
                                        .shownWhen(() -> fog)),
                        group("Raw ImGui", custom(() -> ImGui.progressBar((float) loaded, 200, 0)))));
    }

    @Override
    public void update(double seconds) {
        loaded = (loaded + seconds / 8) % 1;
    }
}
