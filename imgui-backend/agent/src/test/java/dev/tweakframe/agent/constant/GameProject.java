package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.constant.source.SourceFolders;
import dev.tweakframe.agent.testing.AgentJvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A small game in a temporary folder: its sources, and the classes that were last compiled from them. */
final class GameProject {
    final Path sources;
    final Path classes;
    final Path cache;
    private List<String> options = List.of();

    GameProject(Path folder) {
        sources = folder.resolve("src/main/java");
        classes = folder.resolve("target/classes");
        cache = folder.resolve("cache");
    }

    /** The file of a class of the package {@code game}. */
    Path file(String className) {
        return sources.resolve("game/" + className + ".java");
    }

    /** Writes a file. The package clause goes on the first line of the code, so lines count from there. */
    GameProject with(String className, String code) throws IOException {
        return with(className, ("package game; " + code).getBytes(StandardCharsets.UTF_8));
    }

    GameProject with(String className, byte[] content) throws IOException {
        Files.createDirectories(file(className).getParent());
        Files.write(file(className), content);
        return this;
    }

    String text(String className) throws IOException {
        return Files.readString(file(className)).substring("package game; ".length());
    }

    GameProject replace(String className, String from, String to) throws IOException {
        assertThat(text(className)).contains(from);
        return with(className, text(className).replace(from, to));
    }

    GameProject options(String... javacOptions) {
        options = List.of(javacOptions);
        return this;
    }

    GameProject compile() throws IOException {
        Files.createDirectories(classes);
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-cp", "", "-d", classes.toString()));
        arguments.addAll(options);
        SourceFolders.javaFiles(List.of(sources)).forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return this;
    }

    /** Compiles with the compiler of Eclipse and VS Code. */
    GameProject compileWithEcj() {
        StringWriter errors = new StringWriter();
        String[] arguments = {
            "-17", "-nowarn", "-proc:none", "-cp", sources.toString(), "-d", classes.toString(), sources.toString()
        };
        boolean compiled = BatchCompiler.compile(arguments, new PrintWriter(errors), new PrintWriter(errors), null);
        assertThat(compiled).as(errors.toString()).isTrue();
        return this;
    }

    /** Loads the classes as the agent would, but in this JVM. */
    LoadedGame start() throws IOException {
        return new LoadedGame(this);
    }

    /** Calls a static method of the classes as they were compiled. */
    Object callUnchanged(String className, String method) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            return call(loader, className, method);
        }
    }

    static Object call(ClassLoader loader, String className, String name) throws ReflectiveOperationException {
        Method method = loader.loadClass("game." + className).getDeclaredMethod(name);
        method.setAccessible(true);
        return method.invoke(null);
    }

    /** A JVM with the real agent, and with this game on its class path. */
    AgentJvm jvm(String agentOptions) {
        return new AgentJvm(agentOptions).option("-Dtweakframe.cache=" + cache).classPath(classes);
    }
}
