package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.system.MemoryUtil.*;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import dev.tweakframe.imgui.internal.host.context.StructFields;
import imgui.ImGuiIO;
import imgui.callback.ImStrConsumer;
import imgui.callback.ImStrSupplier;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWAllocateCallback;
import org.lwjgl.glfw.GLFWErrorCallback;

/**
 * Connects an ImGui context to the {@link Clipboard} of the overlay that is drawing.
 *
 * <p>imgui-java keeps one pair of clipboard callbacks for all contexts, so its setters would replace those of a program
 * that uses ImGui itself. Instead, native function pointers go straight into our context's {@code ImGuiIO}.
 */
final class ClipboardCallbacks {
    private static volatile @Nullable Clipboard current;

    private ClipboardCallbacks() {}

    static void install(ImGuiIO io) {
        try {
            NativeFunctions.install(io);
        } catch (NoClassDefFoundError beforeLwjgl33) {
            // Only the agent runs on LWJGL 3.2, and it has a copy of imgui-java to itself.
            installShared(io);
        }
    }

    /** Sets the clipboard for the frame that is being drawn, or none. */
    static void use(@Nullable Clipboard clipboard) {
        current = clipboard;
    }

    private static String read() {
        Clipboard clipboard = current;
        return clipboard == null ? "" : clipboard.read();
    }

    private static void write(String text) {
        Clipboard clipboard = current;
        if (clipboard != null) {
            clipboard.write(text);
        }
    }

    private static void installShared(ImGuiIO io) {
        io.setGetClipboardTextFn(new ImStrSupplier() {
            @Override
            public String get() {
                return read();
            }
        });
        io.setSetClipboardTextFn(new ImStrConsumer() {
            @Override
            public void accept(String text) {
                write(text);
            }
        });
    }

    /** Two of GLFW's callback types stand in for ImGui's, since their arguments are passed in the same registers. */
    private static final class NativeFunctions {
        /** How JNI encodes the strings that imgui-java passes: each half of a surrogate pair on its own. */
        private static final Charset JNI_STRINGS = Charset.forName("CESU-8");

        private static final long GET =
                GLFWAllocateCallback.create((userData, unused) -> paste()).address();
        private static final long SET =
                GLFWErrorCallback.create((userData, text) -> copy(text)).address();

        /** In {@code ImGuiIO}, the two functions follow the renderer's name and three pointers for back ends. */
        private static final int WORDS_AFTER_NAME = 4;

        /** Enough of an {@code ImGuiIO} to hold the renderer's name, and less than the whole. */
        private static final int LEADING_WORDS = 64;

        /** Keeps the text alive while ImGui reads it. */
        private static ByteBuffer pasted = BufferUtils.createByteBuffer(1);

        static void install(ImGuiIO io) {
            long name = StructFields.writtenBy(io, LEADING_WORDS, () -> io.setBackendRendererName("tweakframe"));
            memPutAddress(name + (long) WORDS_AFTER_NAME * POINTER_SIZE, GET);
            memPutAddress(name + (WORDS_AFTER_NAME + 1L) * POINTER_SIZE, SET);
        }

        private static long paste() {
            byte[] bytes = read().getBytes(JNI_STRINGS);
            pasted = BufferUtils.createByteBuffer(bytes.length + 1).put(0, bytes);
            return memAddress(pasted);
        }

        private static void copy(long text) {
            write(JNI_STRINGS.decode(memByteBufferNT1(text)).toString());
        }
    }
}
