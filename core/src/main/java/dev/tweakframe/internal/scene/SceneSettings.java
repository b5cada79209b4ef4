package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.scene.drawing.Layer;
import dev.tweakframe.internal.scene.drawing.Layers;
import dev.tweakframe.internal.scene.handle.Snapping;
import dev.tweakframe.internal.scene.picking.Picker;
import dev.tweakframe.internal.scene.trail.Preview;
import dev.tweakframe.internal.scene.trail.Trail;
import dev.tweakframe.internal.scene.trail.Trails;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The rows of the Scene window. They are not a dialog's, because the tools' own settings do not belong in the undo
 * history or in presets. For the frame's thread.
 */
public final class SceneSettings {
    public sealed interface Row {}

    public record Heading(String text) implements Row {}

    public record Note(Supplier<String> text) implements Row {}

    /** The hint stands beside the box. */
    public record CheckBox(String label, BooleanSupplier isOn, Runnable toggle, String hint) implements Row {}

    /** Up and Down add the increment. The setter throws a {@code Refusal} if the number is not allowed. */
    public record NumberBox(String label, double increment, DoubleSupplier getter, DoubleConsumer setter)
            implements Row {}

    public record TrailName(String name, int colorIndex, Runnable remove) implements Row {}

    private final Layers layers;
    private final Picker picker;
    private final Snapping snapping;
    private final Trails trails;
    private final Preview preview;
    private final CheckBox pickBox;
    private final CheckBox previewBox;
    private List<Row> rows = List.of();

    // What the rows were made from.
    private List<Layer> listedLayers = List.of();
    private List<Trail> listedTrails = List.of();
    private boolean listedPicking;

    SceneSettings(Layers layers, Picker picker, Snapping snapping, Trails trails, Preview preview) {
        this.layers = layers;
        this.picker = picker;
        this.snapping = snapping;
        this.trails = trails;
        this.preview = preview;
        pickBox = new CheckBox("Pick mode", picker::isActive, () -> picker.setActive(!picker.isActive()), "");
        previewBox = new CheckBox("Preview", preview::isOn, () -> preview.setOn(!preview.isOn()), "");
    }

    public CheckBox pickMode() {
        return pickBox;
    }

    public CheckBox preview() {
        return previewBox;
    }

    /** They are made anew only when one comes or goes, so that a steady frame allocates nothing. */
    @SuppressWarnings("ReferenceEquality") // both lists are replaced when they change
    public List<Row> rows() {
        if (listedLayers != layers.all() || listedTrails != trails.all() || listedPicking != picker.hasPositions()) {
            listedLayers = layers.all();
            listedTrails = trails.all();
            listedPicking = picker.hasPositions();
            rows = new ArrayList<>();
            addLayers();
            addPickingAndHandles();
            addTrails();
        }
        return rows;
    }

    private void addLayers() {
        rows.add(new Heading("Layers"));
        for (Layer layer : listedLayers) {
            rows.add(new CheckBox(layer.name(), layer::isOn, () -> layer.setOn(!layer.isOn()), ""));
        }
    }

    private void addPickingAndHandles() {
        rows.add(new Heading("Picking and handles"));
        rows.add(listedPicking ? pickBox : new Note(() -> "Right-click an object's row and choose Pick."));
        rows.add(new CheckBox("Snap", snapping::isOn, () -> snapping.setOn(!snapping.isOn()), "or hold Ctrl"));
        rows.add(new NumberBox("Snap distance", 0.1, snapping::distance, snapping::setDistance));
        rows.add(new NumberBox("Snap degrees", 5, snapping::degrees, snapping::setDegrees));
        rows.add(new NumberBox("Snap scale", 0.05, snapping::scale, snapping::setScale));
    }

    private void addTrails() {
        rows.add(new Heading("Trails"));
        for (Trail trail : listedTrails) {
            rows.add(new TrailName(trail.name(), trail.colorIndex(), () -> trails.removeIf(trail::equals)));
        }
        rows.add(previewBox);
        rows.add(new NumberBox("Steps to preview", 10, preview::steps, preview::setSteps));
        rows.add(new Note(preview::status));
    }
}
