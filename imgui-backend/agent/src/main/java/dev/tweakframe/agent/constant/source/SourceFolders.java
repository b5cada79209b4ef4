package dev.tweakframe.agent.constant.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the game's source folders, and the Java files in them. */
public final class SourceFolders {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    /** From a project's folder down to {@code build/classes/java/main}. */
    private static final int OUTPUT_DEPTH = 4;

    private static final int MODULE_DEPTH = 3;

    private SourceFolders() {}

    /**
     * The usual source folders of each module of the Maven or Gradle projects that some paths lie in.
     *
     * @param workingFolder counts as a project even if it has no build file
     * @param mainClasses the jar or folder that the game's class path starts with
     */
    public static List<Path> usual(Path workingFolder, Path mainClasses) {
        Set<Path> folders = new LinkedHashSet<>();
        addModule(workingFolder, 0, folders);
        for (Path start : List.of(workingFolder, mainClasses)) {
            Path project = projectOf(start.toAbsolutePath().normalize());
            if (project != null) {
                addModule(project, MODULE_DEPTH, folders);
            }
        }
        return List.copyOf(folders);
    }

    /** The nearest folder with a build file, or the outermost of those that it is a module of. */
    private static @Nullable Path projectOf(Path start) {
        Path folder = start;
        for (int up = 0; folder != null && !hasBuildFile(folder); up++) {
            folder = up < OUTPUT_DEPTH ? folder.getParent() : null;
        }
        while (folder != null && folder.getParent() != null && hasBuildFile(folder.getParent())) {
            folder = folder.getParent();
        }
        return folder;
    }

    private static boolean hasBuildFile(Path folder) {
        return BUILD_FILES.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    private static void addModule(Path module, int depth, Set<Path> folders) {
        Stream.of("src/main/java", "src")
                .map(module::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .ifPresent(folders::add);
        if (depth > 0) {
            // A module of a Gradle project need not have a build file of its own.
            subfolders(module).forEach(child -> addModule(child, hasBuildFile(child) ? depth - 1 : 0, folders));
        }
    }

    private static List<Path> subfolders(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> Files.isDirectory(child) && !isHidden(child) && !child.endsWith("src"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** The real paths of the Java files in some folders, in order. A link may lead out of the folders. */
    public static List<Path> javaFiles(List<Path> folders) throws IOException {
        Set<Path> files = new TreeSet<>();
        for (Path folder : folders) {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path child, BasicFileAttributes attributes) {
                            return isHidden(child) && !child.equals(folder)
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                            Path real = attributes.isRegularFile() ? file.toRealPath() : null;
                            String name = real == null ? "" : String.valueOf(real.getFileName());
                            if (name.endsWith(".java") && !name.endsWith("-info.java")) {
                                files.add(real);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException unreadableOrLoop) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        }
        return List.copyOf(files);
    }
}
