package dev.tweakframe.internal.scene.drawing;

import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * All layers, in the order of their first use. Safe from any thread.
 *
 * <p>A shape stores its colour and its layer in one int, its <i>style</i>. From the lowest byte up, that holds red,
 * green, blue and the layer's index. OpenGL and ImGui both read colours in this order.
 */
public final class Layers {
    /** A layer's index must fit into a byte. */
    static final int MAX_COUNT = 256;

    private static final int INDEX_SHIFT = 24;
    private static final int OPAQUE = 0xFF << INDEX_SHIFT;

    private final Consumer<String> warnings;
    private final Map<String, Layer> byName = new ConcurrentHashMap<>();
    private volatile List<Layer> all = List.of();
    private final Layer fallback;
    private volatile boolean full;

    Layers(Consumer<String> warnings) {
        this.warnings = warnings;
        fallback = add("Default");
    }

    static int style(int rgb, Layer layer) {
        return Integer.reverseBytes(rgb) >>> Byte.SIZE | layer.index() << INDEX_SHIFT;
    }

    /** The opaque colour of a style, in ImGui's form. */
    static int colorOf(int style) {
        return style | OPAQUE;
    }

    public List<Layer> all() {
        return all;
    }

    /** The layer of the shapes for which the program names none. */
    public Layer defaultLayer() {
        return fallback;
    }

    Layer named(String name) {
        Layer known = byName.get(Objects.requireNonNull(name, "name"));
        return known != null ? known : full ? fallback : add(name);
    }

    private synchronized Layer add(String name) {
        Layer known = byName.get(name);
        if (known != null) {
            return known;
        }
        if (all.size() == MAX_COUNT) {
            full = true;
            warnings.accept("The scene has " + MAX_COUNT + " layers, which is the limit. " + Texts.quote(name)
                    + " and all further layers are drawn on the layer \"Default\".");
            return fallback;
        }
        Layer layer = new Layer(name, all.size());
        all = Stream.concat(all.stream(), Stream.of(layer)).toList();
        byName.put(name, layer);
        return layer;
    }

    /** Whether the layer of a style is on. */
    boolean shows(int style) {
        return all.get(style >>> INDEX_SHIFT).isOn();
    }

    boolean areAllOn() {
        List<Layer> layers = all;
        for (int i = 0; i < layers.size(); i++) {
            if (!layers.get(i).isOn()) {
                return false;
            }
        }
        return true;
    }
}
