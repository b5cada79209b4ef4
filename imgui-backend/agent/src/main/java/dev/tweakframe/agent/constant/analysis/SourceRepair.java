package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Blanks out the parts of a file that do not compile, so that the rest of it can be analysed. The usual cause is a
 * library that is needed only to compile, such as one of annotations. All offsets and lines stay as they are.
 */
final class SourceRepair extends TreeScanner<@Nullable Void, @Nullable Void> {
    /** A body that suits a method of any result type. */
    private static final String STUB = "for(;;);";

    private final SourceTree source;
    private final String original;
    private final List<Compilation.Problem> problems;
    private final StringBuilder text;
    private final List<FileAnalysis.Name> lostNames = new ArrayList<>();
    private final Set<Compilation.Problem> repaired = new HashSet<>();

    SourceRepair(SourceTree source, String text, List<Compilation.Problem> problems) {
        this.source = source;
        this.problems = problems;
        original = text;
        this.text = new StringBuilder(text);
        scan(source.unit(), null);
    }

    /** Null if some problem lies in a part that the file cannot do without. */
    @Nullable
    String repairedText() {
        return repaired.containsAll(problems) && !original.contentEquals(text) ? text.toString() : null;
    }

    /** The names in the method bodies that were blanked out. */
    List<FileAnalysis.Name> lostNames() {
        return lostNames;
    }

    @Override
    public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
        blankIfBroken(tree);
        return null;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
        blankIfBroken(tree);
        return null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        super.visitMethod(tree, null);
        BlockTree body = tree.getBody();
        if (body != null && blankIfBroken(body)) {
            int start = source.start(body);
            int end = source.end(body);
            lostNames.addAll(Tokens.names(original, start, end));
            text.setCharAt(start, '{');
            text.setCharAt(end - 1, '}');
            int room = text.indexOf(" ".repeat(STUB.length()), start);
            if (room >= 0 && room < end) {
                text.replace(room, room + STUB.length(), STUB);
            }
        }
        return null;
    }

    private boolean blankIfBroken(Tree tree) {
        Occurrence.Range range = new Occurrence.Range(source.start(tree), source.end(tree));
        if (!repaired.addAll(problems.stream()
                .filter(problem -> range.contains(problem.position()))
                .toList())) {
            return false;
        }
        for (int i = range.start(); i < range.end(); i++) {
            if (text.charAt(i) != '\n' && text.charAt(i) != '\r') {
                text.setCharAt(i, ' ');
            }
        }
        return true;
    }
}
