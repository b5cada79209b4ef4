package dev.tweakframe.imgui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.X11;
import org.lwjgl.system.linux.XClientMessageEvent;
import org.lwjgl.system.linux.XEvent;

/** An X server of the test's own, 1280 x 800, with no window manager. */
public final class Xvfb implements AutoCloseable {
    private final Process server;
    private final String display;

    private Xvfb(Process server, String display) {
        this.server = server;
        this.display = display;
    }

    /** Starts a server on a free display, or skips the test. */
    public static Xvfb start() {
        Needs.that(Platform.get() == Platform.LINUX, "Linux");
        Needs.program("Xvfb");
        Needs.program("xdotool");
        try {
            Process server = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-noreset", "-nolisten", "tcp")
                    .redirectError(Redirect.DISCARD)
                    .start();
            String number = server.inputReader(UTF_8).readLine();
            Needs.that(number != null, "an Xvfb that starts");
            return new Xvfb(server, ":" + number);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value of {@code DISPLAY} for a client. */
    public String display() {
        return display;
    }

    public Xdotool xdotool() {
        return new Xdotool(this);
    }

    /** Points this process at the server, for the next {@code glfwInit}. Java has no other way to set a variable. */
    public void makeDefault() {
        Library.named("libc.so.6").call("setenv", "DISPLAY", display, 1);
    }

    /** Sets the content scale that the next {@code glfwInit} finds, as a desktop's settings would. */
    public void setContentScale(double scale) {
        String resources = "Xft.dpi: " + 96 * scale + "\n";
        Library x = Library.named("libX11.so.6");
        long connection = x.call("XOpenDisplay", display);
        long root = x.call("XDefaultRootWindow", connection);
        long property = x.call("XInternAtom", connection, "RESOURCE_MANAGER", 0);
        long type = x.call("XInternAtom", connection, "STRING", 0);
        x.call("XChangeProperty", connection, root, property, type, Byte.SIZE, 0, resources, resources.length());
        x.call("XCloseDisplay", connection);
    }

    /** Sends an X window the message that a window manager sends for its close button. */
    public void clickCloseButton(long window) {
        Library x = Library.named("libX11.so.6");
        long connection = x.call("XOpenDisplay", display);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            XEvent event = XEvent.calloc(stack);
            event.xclient()
                    .type(X11.ClientMessage)
                    .window(window)
                    .message_type(x.call("XInternAtom", connection, "WM_PROTOCOLS", 0))
                    .format(Integer.SIZE);
            // The data follow the format. LWJGL's own setter lays their union out as a struct, and misses them.
            MemoryUtil.memPutLong(
                    event.address() + XClientMessageEvent.FORMAT + Long.BYTES,
                    x.call("XInternAtom", connection, "WM_DELETE_WINDOW", 0));
            x.call("XSendEvent", connection, window, 0, 0, event.address());
        }
        x.call("XCloseDisplay", connection);
    }

    /** The colour on the screen at a point, as {@code 0xRRGGBB}. */
    public int pixel(int left, int top) {
        Library x = Library.named("libX11.so.6");
        long connection = x.call("XOpenDisplay", display);
        long root = x.call("XDefaultRootWindow", connection);
        long allPlanes = -1;
        int zPixmap = 2;
        long image = x.call("XGetImage", connection, root, left, top, 1, 1, allPlanes, zPixmap);
        long pixel = x.call("XGetPixel", image, 0, 0);
        x.call("XDestroyImage", image);
        x.call("XCloseDisplay", connection);
        return (int) pixel & 0xFFFFFF;
    }

    /** Prepares a client of this server, or skips the test if the program is missing. */
    public ProcessBuilder client(String... command) {
        if (!Path.of(command[0]).isAbsolute()) {
            Needs.program(command[0]);
        }
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    /** Runs a client to its end, and returns what it printed. */
    public String run(String... command) {
        try {
            Process process = client(command).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new AssertionError(String.join(" ", command) + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
