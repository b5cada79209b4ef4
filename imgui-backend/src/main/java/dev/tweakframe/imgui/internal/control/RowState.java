package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.Tabs;
import dev.tweakframe.internal.value.BooleanControl;
import dev.tweakframe.internal.value.ChoiceControl;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.FlagsControl;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.TextControl;
import dev.tweakframe.internal.value.VectorControl;
import org.jspecify.annotations.Nullable;

/** What is kept with a row from frame to frame. */
final class RowState {
    private @Nullable Control control;
    private ControlRenderer<Control> renderer = rendererOf(Control.Plain.UNKNOWN);

    /** The object or the text that the row last showed, and what was made of it. */
    @Nullable
    Object seen;

    String shown = "";
    float measuredHeight;
    int count;

    /** Whatever else the row's renderer keeps. It is cleared when the row gets another control. */
    @Nullable
    Object extra;

    static RowState of(RowNode node) {
        if (!(node.viewState instanceof RowState state)) {
            node.viewState = new RowState();
            return of(node);
        }
        if (state.control != node.control()) {
            state.control = node.control();
            state.renderer = node.customControl() != null ? CustomControlRenderer.INSTANCE : rendererOf(node.control());
            state.extra = null;
        }
        return state;
    }

    ControlRenderer<Control> renderer() {
        return renderer;
    }

    @SuppressWarnings("unchecked") // each renderer is chosen by the class of control that it takes
    private static ControlRenderer<Control> rendererOf(Control control) {
        return (ControlRenderer<Control>) choose(control);
    }

    private static ControlRenderer<?> choose(Control control) {
        if (control instanceof NumberControl) {
            return NumberRenderer.INSTANCE;
        } else if (control instanceof BooleanControl) {
            return CheckBoxRenderer.INSTANCE;
        } else if (control instanceof TextControl) {
            return TextRenderer.INSTANCE;
        } else if (control instanceof ChoiceControl) {
            return ChoiceRenderer.INSTANCE;
        } else if (control instanceof FlagsControl) {
            return FlagsRenderer.INSTANCE;
        } else if (control instanceof VectorControl vector) {
            return vector.isColor() ? ColorRenderer.INSTANCE : VectorRenderer.INSTANCE;
        } else if (control instanceof Container) {
            return ContainerRenderer.INSTANCE;
        } else if (control instanceof Tabs) {
            return TabsRenderer.INSTANCE;
        } else if (control instanceof Group) {
            return GroupRenderer.INSTANCE;
        } else if (control == Control.Plain.BUTTON) {
            return ButtonRenderer.INSTANCE;
        } else if (control == Control.Plain.TEXT) {
            return ParagraphRenderer.INSTANCE;
        }
        return control instanceof Control.RawImGui ? RawImGuiRenderer.INSTANCE : OpaqueRenderer.INSTANCE;
    }
}
