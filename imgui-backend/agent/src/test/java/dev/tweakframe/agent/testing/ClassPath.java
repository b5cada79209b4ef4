package dev.tweakframe.agent.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Picks parts of the tests' own class path, for a game that is to see only some of it. */
public final class ClassPath {
    private ClassPath() {}

    /** The jars whose names start with one of some prefixes, such as {@code lwjgl} or {@code gdx}. */
    public static List<Path> jars(String... prefixes) {
        return matching(Pattern.compile(".*/(" + String.join("|", prefixes) + ")[^/]*\\.jar"));
    }

    /** Tweakframe and its dependencies, for a game that attaches an overlay itself. */
    public static List<Path> tweakframe() {
        return matching(Pattern.compile(".*/((core|imgui-backend)/target/classes"
                + "|(tweakframe-(core|imgui)|imgui-java-(binding|natives-[a-z]+)|jspecify)-[0-9.]+\\.jar)"));
    }

    static List<Path> matching(Pattern pattern) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> pattern.matcher(entry.replace('\\', '/')).matches())
                .map(Path::of)
                .distinct()
                .toList();
    }
}
