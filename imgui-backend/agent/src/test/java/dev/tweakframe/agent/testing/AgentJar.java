package dev.tweakframe.agent.testing;

import dev.tweakframe.agent.load.IsolatedLoader;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The agent's jar for the tests, which run before Maven packages it. It has the layout of {@code src/assembly/agent.xml}. */
public final class AgentJar {
    private static final Pattern CONTENTS = Pattern.compile(".*/((core|imgui-backend|agent)/target/classes"
            + "|(tweakframe-(core|imgui)|asm|asm-tree|imgui-java-(binding|natives-[a-z]+)|jspecify)"
            + "-[0-9.]+\\.jar)");

    private static Path packed;

    private AgentJar() {}

    /** Packs the jar on the first call. Tests run in several JVMs at once, and each packs a file of its own. */
    public static synchronized Path path() {
        if (packed == null) {
            try {
                packed = pack();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return packed;
    }

    /** The folder of the agent's module. */
    public static Path module() {
        try {
            return Path.of(AgentJar.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path pack() throws IOException {
        Path folder = Files.createDirectories(module().resolve("target/test-agent"));
        Path file = Files.createTempFile(folder, "tweakframe-agent", ".jar");
        file.toFile().deleteOnExit();
        try (ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            jar.setLevel(Deflater.NO_COMPRESSION);
            jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            Files.copy(module().resolve("src/assembly/MANIFEST.MF"), jar);
            for (Path entry : ClassPath.matching(CONTENTS)) {
                if (Files.isDirectory(entry)) {
                    add(entry, jar);
                } else {
                    try (FileSystem library = FileSystems.newFileSystem(entry)) {
                        add(library.getPath("/"), jar);
                    }
                }
            }
        }
        return file;
    }

    private static void add(Path root, ZipOutputStream jar) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        for (Path file : files) {
            String name = root.relativize(file).toString().replace('\\', '/');
            if (!name.startsWith("META-INF/") && !name.equals("module-info.class")) {
                boolean visible = name.startsWith("dev/tweakframe/agent/load/");
                jar.putNextEntry(new ZipEntry(visible ? name : IsolatedLoader.FOLDER + name));
                Files.copy(file, jar);
            }
        }
    }
}
