package dev.tweakframe.imgui.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Xvfb;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.glfw.GLFW;

/** Another program on the same X server, which copies and pastes. */
record Xclip(Xvfb server) {
    /** Skips the test here, on its own thread, if the program is missing. */
    Xclip {
        Needs.program("xclip");
    }
    /** Leaves a process that owns the clipboard until something else is copied, or the server ends. */
    void copy(String text) throws IOException {
        Process xclip = server.client("xclip", "-selection", "clipboard")
                .redirectOutput(Redirect.DISCARD)
                .start();
        try (OutputStream in = xclip.getOutputStream()) {
            in.write(text.getBytes(UTF_8));
        }
        xclip.onExit().join();
    }

    /** Polls events meanwhile, since on X11 the program that copied has to answer. */
    String paste() {
        var pasted = CompletableFuture.supplyAsync(() -> server.run("xclip", "-selection", "clipboard", "-out"));
        while (!pasted.isDone()) {
            GLFW.glfwWaitEventsTimeout(0.01);
        }
        return pasted.join();
    }
}
