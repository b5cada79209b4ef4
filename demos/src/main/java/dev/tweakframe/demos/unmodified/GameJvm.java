package dev.tweakframe.demos.unmodified;

import dev.tweakframe.demos.window.LaunchFailure;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.Platform;

/** The command for a second JVM on the demos' class path, since an agent must be named when its JVM starts. */
final class GameJvm {
    private GameJvm() {}

    /** The root of the checkout, found from {@code demos/target}. */
    static Path checkout() {
        try {
            Path classes = Path.of(GameJvm.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return classes.resolve("../../..").normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The flag that puts the game in the package {@code unmodified} under the agent. */
    static String agentFlag() {
        Path jar = checkout().resolve("imgui-backend/agent/target/tweakframe-agent.jar");
        if (!Files.isRegularFile(jar)) {
            throw LaunchFailure.ofMachine("There is no " + jar + ". Build it with: mvn -Dquick package");
        }
        return "-javaagent:" + jar + "=sources=" + checkout().resolve("demos/src/main/java/unmodified");
    }

    static List<String> command(List<String> options, Class<?> mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        if (Platform.get() == Platform.MACOSX) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", System.getProperty("java.class.path")));
        command.add(mainClass.getName());
        command.addAll(arguments);
        return command;
    }
}
