package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps errors that the overlay expects away from the program's error callback, which may print or throw. */
public final class GlfwErrors {
    private GlfwErrors() {}

    /** Makes a GLFW call that returns null where it reports an error. */
    public static <T> @Nullable T ignoredIn(Supplier<@Nullable T> call) {
        long errorCallback = nglfwSetErrorCallback(NULL);
        try {
            T result = call.get();
            if (result == null) {
                nglfwGetError(NULL); // Clears it, for a program that asks for errors and has no callback.
            }
            return result;
        } finally {
            nglfwSetErrorCallback(errorCallback);
        }
    }
}
