package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Tabs;
import dev.tweakframe.internal.value.BooleanValue;
import dev.tweakframe.internal.value.ChoiceValue;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.FlagsValue;
import dev.tweakframe.internal.value.NumberValue;
import dev.tweakframe.internal.value.TextValue;
import dev.tweakframe.internal.value.VectorValue;
import org.jspecify.annotations.Nullable;

/** What is kept with a row from frame to frame. */
final class RowState {
    private @Nullable Control control;
    private Look<Control> look = lookOf(Control.Plain.UNKNOWN);

    /** The object or the text that the row last showed, and what was made of it. */
    @Nullable
    Object seen;

    String shown = "";
    float measuredHeight;

    static RowState of(Node node) {
        if (!(node.viewState instanceof RowState state)) {
            node.viewState = new RowState();
            return of(node);
        }
        if (state.control != node.control()) {
            state.control = node.control();
            state.look = lookOf(node.control());
        }
        return state;
    }

    Look<Control> look() {
        return look;
    }

    private static Look<Control> lookOf(Control control) {
        return Types.cast(choose(control));
    }

    private static Look<?> choose(Control control) {
        if (control instanceof NumberValue) {
            return NumberLook.INSTANCE;
        } else if (control instanceof BooleanValue) {
            return CheckLook.INSTANCE;
        } else if (control instanceof TextValue) {
            return TextLook.INSTANCE;
        } else if (control instanceof ChoiceValue) {
            return ChoiceLook.INSTANCE;
        } else if (control instanceof FlagsValue) {
            return FlagsLook.INSTANCE;
        } else if (control instanceof VectorValue vector) {
            return vector.isColor() ? ColorLook.INSTANCE : VectorLook.INSTANCE;
        } else if (control instanceof Container) {
            return ContainerLook.INSTANCE;
        } else if (control instanceof Tabs) {
            return TabsLook.INSTANCE;
        } else if (control instanceof Group) {
            return GroupLook.INSTANCE;
        } else if (control == Control.Plain.BUTTON) {
            return ButtonLook.INSTANCE;
        } else if (control == Control.Plain.TEXT) {
            return ParagraphLook.INSTANCE;
        }
        return control == Control.Plain.CUSTOM ? CustomLook.INSTANCE : OpaqueLook.INSTANCE;
    }
}
