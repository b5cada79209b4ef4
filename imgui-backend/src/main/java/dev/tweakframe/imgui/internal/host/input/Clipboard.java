package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.glfwGetClipboardString;
import static org.lwjgl.glfw.GLFW.glfwSetClipboardString;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The system clipboard, which GLFW lets only the main thread touch. A render thread pastes what was fetched at the
 * click or the key that asks for the paste, and what it copies waits for the next {@link #sync()}.
 */
final class Clipboard {
    private final Thread eventThread = Thread.currentThread();
    private final boolean renderThread;
    private final AtomicReference<@Nullable String> copied = new AtomicReference<>();
    private volatile String fetched = "";

    /** {@code renderThread} tells that frames are drawn on another thread than the main one. */
    Clipboard(boolean renderThread) {
        this.renderThread = renderThread;
    }

    String read() {
        return Thread.currentThread().equals(eventThread) ? readSystem() : fetched;
    }

    void write(String text) {
        if (Thread.currentThread().equals(eventThread)) {
            glfwSetClipboardString(NULL, text);
        } else {
            fetched = text;
            copied.set(text);
        }
    }

    /** Main thread only. Call it for each input event that may lead to a paste. */
    void fetch() {
        if (renderThread) {
            sync();
            fetched = readSystem();
        }
    }

    /** Main thread only. */
    void sync() {
        String text = copied.get();
        if (text != null) {
            glfwSetClipboardString(NULL, text);
            copied.compareAndSet(text, null);
        }
    }

    /** GLFW reports an empty clipboard as an error. */
    private static String readSystem() {
        return Objects.requireNonNullElse(GlfwErrors.ignoredIn(() -> glfwGetClipboardString(NULL)), "");
    }
}
