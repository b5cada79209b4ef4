package dev.tweakframe.agent.constant.model;

import java.nio.file.Path;
import java.util.List;

/**
 * All that is known about one source file and its classes. It is plain data, and is cached between runs.
 *
 * @param hash that of the file's bytes
 * @param error the compiler's first complaint about the file; empty if it had none
 * @param unresolvedNames each name in the code that does not compile, which may be that of a constant, with its line
 */
public record FileAnalysis(
        String path,
        String hash,
        String charset,
        List<GameClass> classes,
        List<Declaration> declarations,
        List<Use> uses,
        List<StaticField> staticFields,
        String error,
        List<Name> unresolvedNames) {

    public record Name(String name, int line) {}

    public String fileName() {
        return String.valueOf(Path.of(path).getFileName());
    }

    /** Whether a constant or a use is not live for a reason. */
    public boolean has(Obstacle obstacle) {
        return uses.stream().anyMatch(use -> use.obstacle() == obstacle)
                || declarations.stream().anyMatch(declaration -> declaration.obstacle() == obstacle);
    }
}
