package dev.tweakframe.demos.unmodified;

import static org.lwjgl.opengl.GL11C.GL_FRONT;
import static org.lwjgl.opengl.GL11C.glReadBuffer;

import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.demos.window.LaunchFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lwjgl.system.Platform;
import unmodified.Jumper;

/** Runs {@link Jumper}, a game that imports nothing of Tweakframe, under the agent. */
public final class UnmodifiedDemo {
    public static final String NAME = "unmodified";
    public static final String DESCRIPTION = "a game with no line of Tweakframe, tuned through the agent";

    private UnmodifiedDemo() {}

    /** Whether the game's own main method will do: there is a display, and nothing to count or save. */
    public static boolean isInteractive(OptionalInt frames, Optional<Path> screenshot) {
        boolean display = Platform.get() != Platform.LINUX
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
        return display && frames.isEmpty() && screenshot.isEmpty();
    }

    /** Runs a main class in a JVM with the agent, and returns its exit status. */
    public static int launch(Class<?> mainClass, List<String> arguments) {
        List<String> command = GameJvm.command(List.of(GameJvm.agentFlag()), mainClass, arguments);
        System.out.println(String.join(" ", command));
        try {
            Process game = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(game::destroy));
            return game.onExit().join().exitValue();
        } catch (IOException e) {
            throw LaunchFailure.ofMachine("Cannot start the game: " + e.getMessage());
        }
    }

    /** Plays so many frames of 1/60 s, and leaves the last one ready to be read. */
    public static void play(DemoWindow window, int frames) {
        Jumper game = new Jumper(window.window());
        for (int frame = 0; frame < frames; frame++) {
            game.frame(1f / 60);
        }
        if (!window.isOffscreen()) {
            glReadBuffer(GL_FRONT); // The agent draws inside the swap.
        }
    }
}
