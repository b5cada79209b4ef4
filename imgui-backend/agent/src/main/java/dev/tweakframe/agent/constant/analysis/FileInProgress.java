package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.bytecode.ClassRewriter;
import dev.tweakframe.agent.constant.bytecode.ClassSet;
import dev.tweakframe.agent.constant.bytecode.Marker;
import dev.tweakframe.agent.constant.bytecode.PlainConstructors;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.GameClass;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.model.Primitive;
import dev.tweakframe.agent.constant.model.StaticField;
import dev.tweakframe.agent.constant.model.Use;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFile;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldNode;

/** One source file on its way through a {@link BatchAnalysis}. */
final class FileInProgress {
    private final SourceFile file;
    private final GameClassPath classPath;
    private final List<FileAnalysis.Name> unresolvedNames = new ArrayList<>();
    private String text;
    private String error = "";
    private boolean abandoned;
    private ConstantScanner.Result found = ConstantScanner.Result.empty();
    private Map<String, byte[]> plainClasses = Map.of();
    private @Nullable FileAnalysis result;

    FileInProgress(SourceFile file, GameClassPath classPath) {
        this.file = file;
        this.classPath = classPath;
        text = file.text().startsWith("\uFEFF")
                ? " " + file.text().substring(1)
                : file.text(); // javac rejects the mark
    }

    URI uri() {
        return file.path().toUri();
    }

    String text() {
        return text;
    }

    /** Whether its analysis is over, with or without success. Later compilations take its classes from the class path. */
    boolean isDone() {
        return abandoned || result != null;
    }

    private SourceTree tree(Compilation compilation) {
        return new SourceTree(compilation.task(), compilation.unit(uri()), text);
    }

    void scan(Compilation compilation, Set<String> gamePackages) {
        found = ConstantScanner.scan(tree(compilation), file.className(), gamePackages);
    }

    void keepPlainClasses(Compilation compilation) {
        plainClasses = compilation.classFiles(uri());
    }

    /** Blanks out what javac has complained of in the unchanged source, or else gives the file up. */
    void repair(Compilation compilation) {
        List<Compilation.Problem> problems = compilation.problems(uri());
        if (problems.isEmpty()) {
            return;
        }
        SourceRepair repair = new SourceRepair(tree(compilation), text, problems);
        String repaired = repair.repairedText();
        if (repaired == null) {
            abandon(describe(problems.get(0)));
            return;
        }
        text = repaired;
        unresolvedNames.addAll(repair.lostNames());
        if (error.isEmpty() && !repair.lostNames().isEmpty()) {
            error = describe(problems.get(0));
        }
    }

    private static String describe(Compilation.Problem problem) {
        return "line " + problem.line() + ": " + problem.message();
    }

    void abandon(String why) {
        abandoned = true;
        error = error.isEmpty() ? why : error;
    }

    /** The text with a {@link Marker} around each occurrence that has no obstacle. Its lines are those of the source. */
    String markedText() {
        Map<Integer, String> insertions = new TreeMap<>();
        Set<Occurrence.Range> strings = new HashSet<>();
        for (int number = 0; number < found.occurrences().size(); number++) {
            Occurrence use = found.occurrences().get(number);
            if (use.obstacle != null) {
                continue;
            }
            // The compiler interns a constant string, and a program may compare it by identity.
            if (use.inString != null && strings.add(use.inString)) {
                wrap(insertions, use.inString, "((", ").intern())");
            }
            wrap(insertions, use.range, Marker.opening(Primitive.of(use.of.compiled())), Marker.closing(number));
        }
        StringBuilder marked = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
            marked.append(text, copied, insertion.getKey()).append(insertion.getValue());
            copied = insertion.getKey();
        }
        return marked.append(text, copied, text.length()).toString();
    }

    /** An outer range must be wrapped before those inside it. */
    private static void wrap(Map<Integer, String> insertions, Occurrence.Range range, String before, String after) {
        insertions.merge(range.start(), before, String::concat);
        insertions.merge(range.end(), after, (outer, inner) -> inner + outer);
    }

    /** Takes the markers out of what javac has complained of in the marked source: first those of conditions, then all. */
    void unmark(Compilation compilation) {
        List<Compilation.Problem> problems = compilation.problems(uri());
        List<Occurrence> marked =
                found.occurrences().stream().filter(use -> use.obstacle == null).toList();
        if (!problems.isEmpty() && marked.isEmpty()) {
            abandon(describe(problems.get(0)));
        }
        for (Compilation.Problem problem : problems) {
            List<Occurrence> near = marked.stream()
                    .filter(use -> use.memberLines.contains(problem.line()))
                    .toList();
            List<Occurrence> suspects = near.isEmpty() ? marked : near;
            if (problem.code().startsWith("compiler.err.limit")) {
                suspects.forEach(use -> use.obstacle = Obstacle.TOO_LARGE);
            } else if (!unmarkConditions(suspects, Obstacle.DECIDES_FLOW)) {
                suspects.forEach(use -> use.obstacle = Obstacle.NEEDS_CONSTANT);
            }
        }
    }

    private static boolean unmarkConditions(List<Occurrence> uses, Obstacle obstacle) {
        List<Occurrence> conditions =
                uses.stream().filter(use -> use.inCondition).toList();
        conditions.forEach(use -> use.obstacle = obstacle);
        return !conditions.isEmpty();
    }

    /** Rewrites the classes. That ends the analysis, unless some methods can only be live without their conditions. */
    void rewrite(Compilation compilation) {
        List<Occurrence> occurrences = found.occurrences();
        ClassRewriter rewriter = new ClassRewriter(
                classPath, plainClasses, compilation.classFiles(uri()), number -> occurrences.get(number).of);
        List<Occurrence> omitted = IntStream.range(0, occurrences.size())
                .filter(number -> obstacleOf(rewriter.outcome(number)) == Obstacle.OMITTED_CODE)
                .mapToObj(occurrences::get)
                .toList();
        if (!unmarkConditions(omitted, Obstacle.OMITTED_CODE)) {
            result = conclude(rewriter);
        }
    }

    private static @Nullable Obstacle obstacleOf(ClassRewriter.@Nullable Outcome outcome) {
        return outcome == null ? null : outcome.obstacle();
    }

    private FileAnalysis conclude(ClassRewriter rewriter) {
        ClassSet anyClass = new ClassSet(classPath::classFile);
        List<Use> uses = new ArrayList<>();
        Set<StaticField> staticFields = new LinkedHashSet<>();
        Set<String> unreachable = new HashSet<>();
        for (int number = 0; number < found.occurrences().size(); number++) {
            Occurrence use = found.occurrences().get(number);
            ClassRewriter.Outcome outcome =
                    use.obstacle != null ? new ClassRewriter.Outcome("", "", use.obstacle) : rewriter.outcome(number);
            if (outcome == null) {
                unreachable.add(use.of.key());
                continue;
            }
            StaticField updated =
                    outcome.obstacle() == null && !outcome.readOnce().isEmpty() ? staticFieldAt(use, anyClass) : null;
            Optional.ofNullable(updated).ifPresent(staticFields::add);
            String readOnce = updated == null ? outcome.readOnce() : "";
            uses.add(new Use(use.of, use.line, outcome.className(), readOnce, use.divisor, outcome.obstacle()));
        }
        List<Declaration> declarations = new ArrayList<>();
        found.constants().forEach(constant -> declarations.add(checked(constant, rewriter.gameClasses())));
        found.literals().stream()
                .filter(literal -> !unreachable.contains(literal.key()))
                .forEachOrdered(declarations::add);
        return analysis(rewriter.classes(), declarations, uses, List.copyOf(staticFields));
    }

    private @Nullable StaticField staticFieldAt(Occurrence use, ClassSet classes) {
        return found.staticFields().stream()
                .filter(each -> each.range().contains(use.range.start()))
                .map(ConstantScanner.Initialised::field)
                .filter(field ->
                        field.type().isEmpty() || PlainConstructors.isPlain(classes, field.type(), field.constructor()))
                .findFirst()
                .orElse(null);
    }

    /** A class file keeps the value of each constant field, which tells whether the source still has that value. */
    private static Declaration checked(ConstantScanner.Constant constant, ClassSet game) {
        Declaration declaration = constant.declaration();
        if (declaration.listing() == null) {
            return declaration;
        }
        FieldNode field = game.field(constant.className(), declaration.listing().name());
        Primitive type = Primitive.of(declaration.compiled());
        boolean current = field != null
                && field.value != null
                && field.desc.equals(type.type().descriptorString())
                && type.cast(field.value).equals(declaration.compiled());
        return current ? declaration : declaration.with(Obstacle.DIFFERS);
    }

    FileAnalysis result() {
        if (result == null) {
            unresolvedNames.clear();
            unresolvedNames.addAll(Tokens.names(file.text(), 0, file.text().length()));
            GameClass main = new GameClass(file.className(), classPath.hashOf(file.className()), null);
            result = analysis(List.of(main), List.of(), List.of(), List.of());
        }
        return result;
    }

    private FileAnalysis analysis(
            List<GameClass> classes, List<Declaration> declarations, List<Use> uses, List<StaticField> fields) {
        return new FileAnalysis(
                file.path().toString(),
                file.hash(),
                file.charset().name(),
                classes,
                declarations,
                uses,
                fields,
                error,
                unresolvedNames);
    }
}
