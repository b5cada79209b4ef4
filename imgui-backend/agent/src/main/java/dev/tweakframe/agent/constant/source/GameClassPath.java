package dev.tweakframe.agent.constant.source;

import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.internal.file.FileStamp;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars and folders that the game's classes are loaded from. */
public final class GameClassPath implements AutoCloseable {
    private final List<Path> entries;

    /** It loads no class. It follows the {@code Class-Path} of a jar's manifest, as the JVM does. */
    private final URLClassLoader finder;

    public GameClassPath(List<Path> entries) throws IOException {
        this.entries = entries;
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            urls.add(entry.toUri().toURL());
        }
        finder = new URLClassLoader(urls.toArray(URL[]::new), null);
    }

    /** The class path and the module path of this JVM. */
    public static GameClassPath ofThisJvm() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Path entry : paths("jdk.module.path")) {
            entries.add(entry);
            if (Files.isDirectory(entry) && !Files.exists(entry.resolve("module-info.class"))) {
                try (Stream<Path> modules = Files.list(entry)) {
                    modules.filter(module -> Files.isDirectory(module)
                                    || module.toString().endsWith(".jar"))
                            .sorted()
                            .forEachOrdered(entries::add);
                }
            }
        }
        entries.addAll(paths("java.class.path"));
        return new GameClassPath(entries.isEmpty() ? List.of(Path.of("").toAbsolutePath()) : entries);
    }

    private static List<Path> paths(String property) {
        String value = System.getProperty(property, "");
        return value.isEmpty()
                ? List.of()
                : Stream.of(value.split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toAbsolutePath())
                        .filter(Files::exists)
                        .toList();
    }

    public List<Path> entries() {
        return entries;
    }

    /** A text that changes when a jar is added or replaced. */
    public String stamp() {
        return entries.stream()
                .map(entry -> Files.isDirectory(entry)
                        ? entry.toString()
                        : entry + " " + FileStamp.of(entry).modified())
                .collect(Collectors.joining("\n"));
    }

    /** The class file of an internal name, or null if there is none. */
    public byte @Nullable [] classFile(String name) {
        String resource = name.concat(".class");
        try (InputStream in = finder.findResource(resource) == null ? null : finder.getResourceAsStream(resource)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The hash of a class file; empty if there is none. */
    public String hashOf(String name) {
        byte[] classFile = classFile(name);
        return classFile == null ? "" : Hashes.of(classFile);
    }

    @Override
    public void close() throws IOException {
        finder.close();
    }
}
