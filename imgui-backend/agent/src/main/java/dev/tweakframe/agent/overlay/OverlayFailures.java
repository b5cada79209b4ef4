package dev.tweakframe.agent.overlay;

import org.lwjgl.Version;

/** Words the message for an overlay that cannot be attached or drawn. */
final class OverlayFailures {
    static final String NO_OVERLAY = "There is no overlay, because ";

    private OverlayFailures() {}

    static String describe(Throwable failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof IllegalStateException) {
            return "There is no overlay. " + detail; // The library's own refusals name the cause and the cure.
        }
        if (failure instanceof NoClassDefFoundError && detail.contains("org/lwjgl/opengl/")) {
            return NO_OVERLAY
                    + "the game lacks LWJGL's OpenGL bindings. Add lwjgl-opengl and its natives to the class path.";
        }
        if (failure instanceof LinkageError && detail.contains("lwjgl")) {
            return NO_OVERLAY + "the agent does not fit LWJGL " + Version.getVersion() + " (" + failure
                    + "). Use a version from 3.2.3 to 3.4.";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "The overlay has closed after an error of its own, and the game runs on: " + failure
                + (trace.length == 0 ? "" : " at " + trace[0]) + ". Start the game again to get it back.";
    }
}
