package dev.tweakframe.imgui.internal.curve;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.spec.Fields;

/** Gives curves and gradients their editors, in place of the text that they are without a window. */
public final class CurveControls {
    private CurveControls() {}

    public static void registerWith(Editors editors) {
        editors.register(
                Curve.class, (label, curve) -> Fields.field(label, curve).control(new CurveControl()));
        editors.register(
                Gradient.class,
                (label, gradient) -> Fields.field(label, gradient).control(new GradientControl()));
    }
}
