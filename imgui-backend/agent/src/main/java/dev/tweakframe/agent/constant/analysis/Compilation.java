package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** One run of javac over some source texts, in memory. Every other class comes from the game's class path. */
final class Compilation {
    /** {@code position} is an offset in the text that was compiled. */
    record Problem(int position, int line, String code, String message) {}

    private static final int JAVA_8 = 8;
    private static final int MAJOR_VERSION_OFFSET = 44;
    private static final int PREVIEW = 0xFFFF;

    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<URI, CompilationUnitTree> units = new HashMap<>();
    private final Map<URI, Map<String, byte[]>> classFiles = new HashMap<>();
    private final JavacTask task;

    /**
     * Parses and attributes the texts.
     *
     * @param classVersion that of the game's class files: the minor version in the high 16 bits, then the major
     */
    Compilation(JavaCompiler javac, JavaFileManager files, int classVersion, Map<URI, String> texts)
            throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        texts.forEach((uri, text) -> sources.add(source(uri, text)));
        task = (JavacTask) javac.getTask(
                new StringWriter(), keepingOutput(files), diagnostics, options(classVersion), null, sources);
        task.parse().forEach(unit -> units.put(unit.getSourceFile().toUri(), unit));
        if (!hasProblems()) {
            task.analyze();
        }
    }

    /** The target decides how javac compiles string concatenation and access to nested classes, so it must be the game's. */
    private static List<String> options(int classVersion) {
        int release = Math.min(Runtime.version().feature(), (classVersion & 0xFFFF) - MAJOR_VERSION_OFFSET);
        String level = String.valueOf(Math.max(JAVA_8, release));
        List<String> options = new ArrayList<>(List.of("-source", level, "-target", level, "-Xmaxerrs", "100000"));
        options.addAll(List.of("-g", "-proc:none", "-implicit:none", "-nowarn", "-Xlint:none"));
        if (classVersion >>> 16 == PREVIEW) {
            options.add("--enable-preview");
        }
        return options;
    }

    private static JavaFileObject source(URI uri, String text) {
        return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private JavaFileManager keepingOutput(JavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject source) {
                return output(source.toUri(), className.replace('.', '/'));
            }
        };
    }

    private JavaFileObject output(URI source, String className) {
        return new SimpleJavaFileObject(source, JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classFiles
                                .computeIfAbsent(source, unused -> new HashMap<>())
                                .put(className, toByteArray());
                    }
                };
            }
        };
    }

    JavacTask task() {
        return task;
    }

    /** The attributed tree of a text. {@link #generate} takes it apart. */
    CompilationUnitTree unit(URI uri) {
        return Objects.requireNonNull(units.get(uri));
    }

    /** Makes the class files, unless there are problems. It may find some more, such as a method that is too large. */
    void generate() throws IOException {
        if (!hasProblems()) {
            task.generate();
        }
    }

    /** The class files of a text, by internal name. */
    Map<String, byte[]> classFiles(URI uri) {
        return classFiles.getOrDefault(uri, Map.of());
    }

    boolean hasProblems() throws IOException {
        for (Diagnostic<? extends JavaFileObject> error : errors()) {
            if (error.getSource() == null
                    || !units.containsKey(error.getSource().toUri())) {
                throw new IOException("javac: " + error.getMessage(Locale.ROOT));
            }
        }
        return !errors().isEmpty();
    }

    List<Problem> problems(URI uri) {
        return errors().stream()
                .filter(error -> error.getSource().toUri().equals(uri))
                .map(error -> new Problem(
                        (int) error.getPosition(),
                        (int) error.getLineNumber(),
                        error.getCode(),
                        error.getMessage(Locale.ROOT)
                                .replaceAll("\\s*\\R\\s*", "; ")
                                .replaceAll(" +", " ")))
                .toList();
    }

    private List<Diagnostic<? extends JavaFileObject>> errors() {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }
}
