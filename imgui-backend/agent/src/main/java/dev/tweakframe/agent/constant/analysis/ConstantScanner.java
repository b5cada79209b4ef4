package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.model.Primitive;
import dev.tweakframe.agent.constant.model.StaticField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the named constants, the number literals and the uses of both in one file. */
final class ConstantScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** An array with more literals than this is data, such as a tile map, and its literals are not listed. */
    private static final int MAX_TABLE_LITERALS = 200;

    /** A declaration that is no literal. {@code className} is that of a field, whose class file must agree with it. */
    record Constant(Declaration declaration, String className) {}

    /** A static field, and where its initialiser is. */
    record Initialised(StaticField field, Occurrence.Range range) {}

    /** What a scan finds. It holds nothing of javac's. */
    record Result(
            List<Constant> constants,
            List<Declaration> literals,
            List<Occurrence> occurrences,
            List<Initialised> staticFields) {
        static Result empty() {
            return new Result(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private final SourceTree source;
    private final ConstantExpressions expressions;
    private final Conversions conversions;
    private final LiteralNames literals;
    private final Result result = Result.empty();

    /** javac shares an annotation among the variables of one declaration. */
    private final Set<Occurrence.Range> seen = new HashSet<>();

    /** Inside a constant's initialiser or a constant expression, which is computed from its formula and not by the game's code. */
    private boolean inFormula;

    private boolean inTable;

    private ConstantScanner(SourceTree source, String fileKey, Set<String> gamePackages) {
        this.source = source;
        expressions = new ConstantExpressions(source, fileKey, gamePackages);
        conversions = new Conversions(source);
        literals = new LiteralNames(source);
    }

    static Result scan(SourceTree source, String fileKey, Set<String> gamePackages) {
        ConstantScanner scanner = new ConstantScanner(source, fileKey, gamePackages);
        scanner.scan(source.unit(), null);
        scanner.result.literals.addAll(scanner.literals.named());
        return scanner.result;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        boolean outer = inFormula;
        inFormula = outer
                || (tree instanceof ExpressionTree && !inTable && noteExpression(new TreePath(getCurrentPath(), tree)));
        super.scan(tree, null);
        inFormula = outer;
        return null;
    }

    /**
     * Makes one use of an expression such as {@code -GRAVITY * 3}, as the compiler makes one constant of it. The JIT compiler
     * would not fold all operators. Tells whether it did.
     */
    private boolean noteExpression(TreePath path) {
        Formula.Reference value = expressions.foldedValue(path);
        Occurrence occurrence = value == null ? null : occurrence(path, value);
        if (occurrence == null || occurrence.obstacle != null || !seen.add(occurrence.range)) {
            return false;
        }
        Declaration declaration = new Declaration(
                occurrence.of.key(),
                Declaration.Kind.EXPRESSION,
                null,
                occurrence.of.compiled(),
                expressions.formula(path),
                source.span(path),
                null);
        result.constants.add(new Constant(declaration, ""));
        result.occurrences.add(occurrence);
        return true;
    }

    @Override
    public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
        return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        TreePath path = getCurrentPath();
        Formula.Reference constant = expressions.namedConstant(path);
        if (constant == null || tree.getInitializer() == null) {
            noteStaticField(path, tree);
            return super.visitVariable(tree, null);
        }
        scan(tree.getModifiers(), null);
        Element variable = Objects.requireNonNull(source.element(path));
        TreePath initialiser = SourceTree.withoutParentheses(new TreePath(path, tree.getInitializer()));
        boolean field = ConstantExpressions.hasQualifiedName(variable);
        boolean single = field
                && (initialiser.getLeaf() instanceof LiteralTree || expressions.number(initialiser.getLeaf()) != null);
        Formula formula = single ? null : expressions.formula(initialiser);
        Declaration declaration = new Declaration(
                constant.key(),
                field ? Declaration.Kind.FIELD : Declaration.Kind.LOCAL,
                field
                        ? literals.listing(
                                SourceTree.classOf(variable), "", tree.getName().toString())
                        : null,
                constant.compiled(),
                formula == null ? null : new Formula.Cast(Primitive.of(constant.compiled()), formula),
                source.span(initialiser),
                null);
        result.constants.add(new Constant(declaration, field ? source.internalName(SourceTree.classOf(variable)) : ""));
        if (!single) {
            inFormula = formula != null;
            scan(tree.getInitializer(), null);
            inFormula = false;
        }
        return null;
    }

    private void noteStaticField(TreePath path, VariableTree tree) {
        Element field = source.element(path);
        if (field == null
                || tree.getInitializer() == null
                || !ConstantExpressions.hasQualifiedName(field)
                || !field.getModifiers().contains(Modifier.STATIC)) {
            return;
        }
        TreePath initialiser = new TreePath(path, tree.getInitializer());
        List<TreePath> arguments = List.of(initialiser);
        List<? extends Element> targets = List.of(field);
        String type = "";
        if (initialiser.getLeaf() instanceof NewClassTree creation
                && source.element(initialiser) instanceof ExecutableElement constructor) {
            arguments = creation.getArguments().stream()
                    .map(argument -> new TreePath(initialiser, argument))
                    .toList();
            targets = constructor.getParameters();
            type = source.internalName(SourceTree.classOf(constructor));
        }
        if (type.isEmpty() && field.getModifiers().contains(Modifier.FINAL)) {
            return;
        }
        List<Formula> formulas = new ArrayList<>();
        StringBuilder descriptor = new StringBuilder("(");
        for (int i = 0; i < targets.size(); i++) {
            Primitive target = SourceTree.primitive(targets.get(i).asType());
            Formula formula = target == null ? null : expressions.formula(arguments.get(i));
            if (target == null || formula == null) {
                return;
            }
            formulas.add(new Formula.Cast(target, formula));
            descriptor.append(target.type().descriptorString());
        }
        StaticField found = new StaticField(
                source.internalName(SourceTree.classOf(field)),
                tree.getName().toString(),
                type,
                type.isEmpty() ? "" : descriptor + ")V",
                formulas);
        result.staticFields.add(new Initialised(found, range(initialiser.getLeaf())));
    }

    @Override
    public @Nullable Void visitNewArray(NewArrayTree tree, @Nullable Void unused) {
        boolean outer = inTable;
        inTable = outer || countElements(tree) > MAX_TABLE_LITERALS;
        super.visitNewArray(tree, null);
        inTable = outer;
        return null;
    }

    private int countElements(Tree tree) {
        return tree instanceof NewArrayTree array && array.getInitializers() != null
                ? array.getInitializers().stream().mapToInt(this::countElements).sum()
                : expressions.number(tree) != null ? 1 : 0;
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
        return noteLiteral() ? null : super.visitUnary(tree, null);
    }

    @Override
    public @Nullable Void visitLiteral(LiteralTree tree, @Nullable Void unused) {
        noteLiteral();
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        noteName();
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        noteName();
        return super.visitMemberSelect(tree, null);
    }

    private void noteName() {
        Formula.Reference constant = inFormula ? null : expressions.namedConstant(getCurrentPath());
        if (constant != null && isNew()) {
            result.occurrences.add(occurrence(getCurrentPath(), constant));
        }
    }

    /** Tells whether the current tree is a number literal. One that could never be live is not listed. */
    private boolean noteLiteral() {
        TreePath path = getCurrentPath();
        Formula.Reference literal = expressions.literal(path);
        if (literal != null && (inFormula || !inTable) && isNew()) {
            Occurrence occurrence = inFormula ? null : occurrence(path, literal);
            if (occurrence == null || occurrence.obstacle == null) {
                literals.add(path, literal);
                Optional.ofNullable(occurrence).ifPresent(result.occurrences::add);
            }
        }
        return literal != null;
    }

    private boolean isNew() {
        return source.isWritten(getCurrentPath().getLeaf())
                && seen.add(range(getCurrentPath().getLeaf()));
    }

    private Occurrence occurrence(TreePath path, Formula.Reference of) {
        TreePath whole = expressions.outermost(path);
        Primitive type = Primitive.of(of.compiled());
        Primitive wholeType = source.primitive(whole);
        TreePath member = path;
        while (!(member.getParentPath().getLeaf() instanceof ClassTree || member.getLeaf() instanceof ClassTree)) {
            member = member.getParentPath();
        }
        Occurrence.Range extent = range(source.isWritten(member.getLeaf()) ? member.getLeaf() : path.getLeaf());
        Occurrence occurrence = new Occurrence(
                of,
                range(path.getLeaf()),
                source.line(source.start(path.getLeaf())),
                new Occurrence.Range(source.line(extent.start()), source.line(extent.end() - 1) + 1),
                wholeType == Primitive.BOOLEAN || isInConstantChoice(path, whole),
                wholeType == null && whole.getParentPath().getLeaf().getKind() != Tree.Kind.PLUS
                        ? range(whole.getLeaf())
                        : null,
                conversions.isWholeDivisor(path, type));
        occurrence.obstacle = mustStayConstant(whole);
        if (occurrence.obstacle == null && conversions.isNarrowed(path, type, whole)) {
            occurrence.obstacle = Obstacle.NARROWED;
        }
        return occurrence;
    }

    private boolean isInConstantChoice(TreePath path, TreePath whole) {
        return path.getLeaf() != whole.getLeaf()
                && (source.primitive(path) == Primitive.BOOLEAN || isInConstantChoice(path.getParentPath(), whole));
    }

    private @Nullable Obstacle mustStayConstant(TreePath expression) {
        TreePath parent = expression.getParentPath();
        if (parent.getLeaf() instanceof VariableTree && expressions.constantVariable(parent) != null) {
            return Obstacle.TEXT_CONSTANT;
        }
        Tree child = expression.getLeaf();
        for (Tree tree : parent) {
            if (tree instanceof AnnotationTree
                    || (tree instanceof MethodTree method && method.getDefaultValue() == child)) {
                return Obstacle.ANNOTATION;
            } else if (tree instanceof CaseTree labelled
                    && labelled.getExpressions().contains(expression.getLeaf())) {
                return Obstacle.CASE_LABEL;
            }
            child = tree;
        }
        return null;
    }

    private Occurrence.Range range(Tree tree) {
        return new Occurrence.Range(source.start(tree), source.end(tree));
    }
}
