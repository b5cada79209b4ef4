package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;

import dev.tweakframe.agent.AgentOptions;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;

/** The key that shows and hides the overlay, with its GLFW code. */
record ToggleKey(String name, int code) {
    /** Falls back to the default, with a message, if GLFW has no such key. */
    static ToggleKey named(String name, Consumer<String> report) {
        try {
            int code = GLFW.class.getField("GLFW_KEY_" + name).getInt(null);
            if (code > 0 && !name.equals("LAST")) {
                return new ToggleKey(name, code);
            }
        } catch (ReflectiveOperationException noSuchKey) {
            // It is reported below.
        }
        report.accept("\"key=" + name + "\" is ignored, because there is no such key, and " + AgentOptions.DEFAULT_KEY
                + " shows and hides the overlay. Use what follows GLFW_KEY_ in GLFW's name for the key: F1 to F25, a"
                + " letter, a digit, GRAVE_ACCENT, INSERT, HOME, PAUSE, KP_0 and so on.");
        return new ToggleKey(AgentOptions.DEFAULT_KEY, GLFW_KEY_F1);
    }
}
