package dev.tweakframe.demos;

import dev.tweakframe.imgui.Overlay;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The demos, by name. */
public enum Catalog {
    SANDBOX("a physics world to tune, pick bodies in and rewind", SandboxDemo::new),
    JUMP("a 3D course: draw, pick and drag in the scene, and preview a jump", JumpDemo::new),
    FLOCK("boids that blow up: plots, a break on NaN, and rewind", FlockDemo::new),
    INSPECTOR("every type that an auto dialog knows", InspectorDemo::new),
    GALLERY("every control that a spec list can ask for", GalleryDemo::new),
    CONTROL("a staged dialog with values of its own", ControlDemo::new),
    MANAGED("the same fields, bound to an object", ManagedDemo::new),
    AUTO_LIST("an auto dialog on a list", AutoListDemo::new),
    AUTO_OBJECT("an auto dialog shaped by companion members", AutoObjectDemo::new),
    MENU("the menu bar, the home panel, boxes and file dialogs", MenuDemo::new);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // a constructor
    private final Function<Overlay, Demo> start;

    Catalog(String description, Function<Overlay, Demo> start) {
        this.description = description;
        this.start = start;
    }

    static Optional<Catalog> named(String name) {
        return Arrays.stream(values()).filter(demo -> demo.title().equals(name)).findFirst();
    }

    static String listing() {
        return Arrays.stream(values())
                .map(demo -> String.format("%-12s %s%n", demo.title(), demo.description))
                .collect(Collectors.joining());
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Demo start(Overlay overlay) {
        return start.apply(overlay);
    }
}
