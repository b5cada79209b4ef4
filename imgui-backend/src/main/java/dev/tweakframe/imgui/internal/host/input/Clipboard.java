package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import imgui.ImGuiIO;
import imgui.callback.ImStrConsumer;
import imgui.callback.ImStrSupplier;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The system clipboard, which GLFW lets only the main thread touch. A render thread pastes what was fetched when the
 * keys went down, and what it copies waits for the next {@link #sync()}.
 */
final class Clipboard {
    /** imgui-java has one pair of clipboard callbacks for all contexts, so they ask whose frame it is. */
    private static volatile @Nullable Clipboard serving;

    private final Thread eventThread = Thread.currentThread();
    private final AtomicReference<@Nullable String> copied = new AtomicReference<>();
    private volatile String fetched = "";

    static void install(ImGuiIO io) {
        io.setGetClipboardTextFn(new ImStrSupplier() {
            @Override
            public String get() {
                Clipboard remote = remote();
                return remote == null ? read() : remote.fetched;
            }
        });
        io.setSetClipboardTextFn(new ImStrConsumer() {
            @Override
            public void accept(String text) {
                Clipboard remote = remote();
                if (remote == null) {
                    glfwSetClipboardString(NULL, text);
                } else {
                    remote.fetched = text;
                    remote.copied.set(text);
                }
            }
        });
    }

    void serve() {
        serving = this;
    }

    static void stopServing() {
        serving = null;
    }

    /** Main thread only. */
    void fetch() {
        sync();
        fetched = read();
    }

    /** Main thread only. */
    void sync() {
        String text = copied.get();
        if (text != null) {
            glfwSetClipboardString(NULL, text);
            copied.compareAndSet(text, null);
        }
    }

    /** The clipboard of the overlay that is drawing, if it draws away from the main thread. */
    private static @Nullable Clipboard remote() {
        Clipboard clipboard = serving;
        return clipboard == null || Thread.currentThread().equals(clipboard.eventThread) ? null : clipboard;
    }

    /** GLFW calls an empty clipboard an error, and the program's error callback may throw. */
    private static String read() {
        long errorCallback = nglfwSetErrorCallback(NULL);
        try {
            return Objects.requireNonNullElse(glfwGetClipboardString(NULL), "");
        } finally {
            nglfwSetErrorCallback(errorCallback);
        }
    }
}
