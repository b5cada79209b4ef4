package dev.tweakframe.imgui.internal.widget;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Is told what is drawn where. ImGui keeps no record of that, so this is how a test finds a control by its label. With
 * none installed it costs a null check.
 */
public interface Probe {
    /** The probe of all overlays in the process, read as each frame starts. */
    AtomicReference<@Nullable Probe> INSTALLED = new AtomicReference<>();

    record Area(float x, float y, float width, float height) {}

    default void frame() {}

    /** What follows is in this window. */
    default void window(String title, Area area) {}

    void text(String text, int color, Area area);

    /** Something that answers to the mouse. */
    default void control(Area area) {}

    /** The control that shows the keyboard focus. */
    default void focus(String window, Area area) {}
}
