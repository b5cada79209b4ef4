package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.Primitive;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The attributed syntax tree of one file, and the questions that are asked of its nodes. */
final class SourceTree {
    /** How much of a long line is kept on each side of a number. */
    private static final int EXCERPT = 80;

    private final Trees trees;
    private final Elements elements;
    private final CompilationUnitTree unit;
    private final String text;

    SourceTree(JavacTask task, CompilationUnitTree unit, String text) {
        trees = Trees.instance(task);
        elements = task.getElements();
        this.unit = unit;
        this.text = text;
    }

    CompilationUnitTree unit() {
        return unit;
    }

    int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    /** False for what javac has added to the tree, such as a default constructor. */
    boolean isWritten(Tree tree) {
        return start(tree) >= 0 && end(tree) > start(tree);
    }

    int line(int position) {
        return (int) unit.getLineMap().getLineNumber(position);
    }

    String text(Tree tree) {
        return isWritten(tree) ? text.substring(start(tree), end(tree)) : "";
    }

    @Nullable
    Element element(TreePath path) {
        return trees.getElement(path);
    }

    @Nullable
    TypeMirror type(TreePath path) {
        return trees.getTypeMirror(path);
    }

    /** Null unless the expression or variable has a primitive type. */
    @Nullable
    Primitive primitive(TreePath path) {
        return primitive(type(path));
    }

    static @Nullable Primitive primitive(@Nullable TypeMirror type) {
        return type != null && type.getKind().isPrimitive()
                ? Primitive.valueOf(type.getKind().name())
                : null;
    }

    String packageOf(Element element) {
        return elements.getPackageOf(element).getQualifiedName().toString();
    }

    String internalName(Element type) {
        return elements.getBinaryName((TypeElement) type).toString().replace('.', '/');
    }

    /** The class of a field or a constructor. */
    static TypeElement classOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    /** Whether a class has a qualified name, which anonymous and local classes and those inside them lack. */
    static boolean isNamed(@Nullable Element element) {
        return element instanceof TypeElement type
                && (type.getNestingKind() == NestingKind.TOP_LEVEL
                        || (type.getNestingKind() == NestingKind.MEMBER && isNamed(type.getEnclosingElement())));
    }

    /** An expression with all the parentheses around it. */
    static TreePath withParentheses(TreePath path) {
        return path.getParentPath().getLeaf() instanceof ParenthesizedTree
                ? withParentheses(path.getParentPath())
                : path;
    }

    static TreePath withoutParentheses(TreePath path) {
        return path.getLeaf() instanceof ParenthesizedTree outer
                ? withoutParentheses(new TreePath(path, outer.getExpression()))
                : path;
    }

    Declaration.Span span(TreePath path) {
        int start = start(path.getLeaf());
        int end = end(path.getLeaf());
        int from = start;
        while (from > Math.max(0, start - EXCERPT) && !isLineBreak(from - 1)) {
            from--;
        }
        while (from < start && Character.isWhitespace(text.charAt(from))) {
            from++;
        }
        int to = start;
        while (to < Math.min(text.length(), end + EXCERPT) && !isLineBreak(to)) {
            to++;
        }
        TreePath parent = path.getParentPath();
        boolean cast = parent.getLeaf() instanceof TypeCastTree && primitive(parent) == null;
        String excerpt = text.substring(from, to).stripTrailing().replace('\t', ' ');
        return new Declaration.Span(start, end, line(start), excerpt, start - from, cast);
    }

    private boolean isLineBreak(int position) {
        return text.charAt(position) == '\n' || text.charAt(position) == '\r';
    }
}
