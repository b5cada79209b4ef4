package dev.tweakframe.demos;

import dev.tweakframe.imgui.Overlay;
import java.util.ArrayList;
import java.util.List;

/** An auto dialog on a list of mixed things. */
final class AutoListDemo implements Demo {
    static final class Cup {
        final String name = "TeaCup";
        int sugars = 2;
        double litres = 0.25;
    }

    final Cup cup = new Cup();
    final List<Object> things = new ArrayList<>(List.of(true, 3, 5.5, "Earl Grey", cup));

    AutoListDemo(Overlay overlay) {
        overlay.inspect("Things", things);
    }
}
