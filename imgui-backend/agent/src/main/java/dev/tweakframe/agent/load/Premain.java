package dev.tweakframe.agent.load;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What the JVM calls for {@code -javaagent}. It hands over to {@code Agent}, in a class loader of the agent's own. */
public final class Premain {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Premain() {}

    /** Never throws, because the JVM would abort. */
    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        if (STARTED.getAndSet(true)) {
            System.err.println("Tweakframe: The agent is given twice, and only the first one's options count. "
                    + "Remove one -javaagent flag; JAVA_TOOL_OPTIONS may hold it.");
            return;
        }
        try {
            IsolatedLoader.forAgent(findJar())
                    .loadClass("dev.tweakframe.agent.Agent")
                    .getMethod("start", String.class, Instrumentation.class)
                    .invoke(null, options == null ? "" : options, instrumentation);
        } catch (Exception | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            System.err.println("Tweakframe: The agent could not start, so the game runs without it: " + cause
                    + ". Build tweakframe-agent.jar again with mvn package, and run it on a JDK 17 or later.");
        }
    }

    /** By its contents, because this class may have come from a copy that is earlier on the class path. */
    private static Path findJar() throws IOException, URISyntaxException {
        String file = IsolatedLoader.FOLDER + "dev/tweakframe/agent/Agent.class";
        URL agent = Premain.class.getResource("/".concat(file));
        if (agent == null || !(agent.openConnection() instanceof JarURLConnection connection)) {
            throw new FileNotFoundException(file);
        }
        return Path.of(connection.getJarFileURL().toURI());
    }
}
