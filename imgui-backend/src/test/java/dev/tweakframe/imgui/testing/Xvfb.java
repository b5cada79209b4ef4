package dev.tweakframe.imgui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.linux.DynamicLinkLoader;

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
        long libc = DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            JNI.invokePPI(
                    memAddress(stack.ASCII("DISPLAY")),
                    memAddress(stack.ASCII(display)),
                    1,
                    DynamicLinkLoader.dlsym(libc, "setenv"));
        }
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
