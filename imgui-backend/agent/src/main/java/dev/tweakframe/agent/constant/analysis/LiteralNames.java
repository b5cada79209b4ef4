package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.tweakframe.agent.constant.model.Decimals;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.internal.constant.LiteralName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Gives each literal of a file the name that presets know it by. A name holds no line number and no position in the method,
 * so it outlasts edits elsewhere. {@link LiteralName} has its parts.
 */
final class LiteralNames {
    private static final int MAX_SHAPE_LENGTH = 60;

    /** The member under which the literals of fields and initialiser blocks are listed. */
    private static final String FIELDS = "(fields)";

    /** A statement, or the header of one, and its literals. */
    private record Statement(
            Declaration.Listing place, String shape, String context, Tree member, List<Declaration> literals) {
        List<Object> values() {
            return literals.stream().map(Declaration::compiled).toList();
        }
    }

    private final SourceTree source;
    private final Map<Tree, Statement> statements = new LinkedHashMap<>();
    private final Map<Tree, String> memberHashes = new HashMap<>();

    LiteralNames(SourceTree source) {
        this.source = source;
    }

    Declaration.Listing listing(Element type, String member, String name) {
        String packageName = source.packageOf(type);
        String qualified = ((TypeElement) type).getQualifiedName().toString();
        return new Declaration.Listing(
                packageName, qualified.substring(packageName.isEmpty() ? 0 : packageName.length() + 1), member, name);
    }

    void add(TreePath literal, Formula.Reference value) {
        TreePath path = literal;
        while (!isSimpleStatement(path.getLeaf())
                && !holdsStatements(path.getParentPath().getLeaf())) {
            path = path.getParentPath();
        }
        TreePath statement = path;
        statements
                .computeIfAbsent(statement.getLeaf(), unused -> describe(statement))
                .literals
                .add(new Declaration(
                        value.key(),
                        Declaration.Kind.LITERAL,
                        null,
                        value.compiled(),
                        null,
                        source.span(literal),
                        null));
    }

    private static boolean isSimpleStatement(Tree tree) {
        return tree instanceof StatementTree && !holdsStatements(tree);
    }

    private static boolean holdsStatements(Tree tree) {
        return tree instanceof CaseTree
                || tree instanceof ClassTree
                || (tree instanceof StatementTree && header(tree) != null);
    }

    /** The part of a compound statement that is not its body. */
    private static @Nullable Tree header(Tree tree) {
        if (tree instanceof IfTree branch) {
            return branch.getCondition();
        } else if (tree instanceof ForLoopTree loop) {
            return loop.getCondition();
        } else if (tree instanceof WhileLoopTree loop) {
            return loop.getCondition();
        } else if (tree instanceof DoWhileLoopTree loop) {
            return loop.getCondition();
        } else if (tree instanceof EnhancedForLoopTree loop) {
            return loop.getExpression();
        } else if (tree instanceof SwitchTree choice) {
            return choice.getExpression();
        }
        return tree instanceof SynchronizedTree lock ? lock.getExpression() : null;
    }

    private Statement describe(TreePath statement) {
        TreePath member = statement;
        while (!(member.getParentPath().getLeaf() instanceof ClassTree
                && SourceTree.isNamed(source.element(member.getParentPath())))) {
            member = member.getParentPath();
        }
        Element type = Objects.requireNonNull(source.element(member.getParentPath()));
        String shape = shape(statement.getLeaf());
        if (shape.length() > MAX_SHAPE_LENGTH) {
            shape = shape.substring(0, MAX_SHAPE_LENGTH) + "..." + Hashes.brief(shape);
        }
        return new Statement(
                listing(type, memberName(member.getLeaf(), type), ""),
                shape,
                context(statement, member),
                member.getLeaf(),
                new ArrayList<>());
    }

    private String shape(Tree tree) {
        if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
            return variable.getName() + "=" + Tokens.shape(source.text(variable.getInitializer()));
        }
        return Tokens.shape(source.text(tree));
    }

    private String memberName(Tree member, Element type) {
        if (!(member instanceof MethodTree method)) {
            return FIELDS;
        }
        return method.getParameters().stream()
                .map(parameter ->
                        parameter.getType().toString().replaceAll("<.*>", "").replaceAll("[\\w$]+\\.(?=\\w)", ""))
                .collect(Collectors.joining(
                        ", ", (method.getReturnType() == null ? type.getSimpleName() : method.getName()) + "(", ")"));
    }

    /** The nearest condition, loop, case or inner method that a statement is in; empty if there is none. */
    private String context(TreePath statement, TreePath member) {
        for (TreePath path = statement; path.getLeaf() != member.getLeaf(); path = path.getParentPath()) {
            Tree parent = path.getParentPath().getLeaf();
            Tree header = header(parent);
            if (parent instanceof CaseTree labelled) {
                return "case " + labelled.getExpressions();
            } else if (parent instanceof MethodTree method && parent != member.getLeaf()) {
                return "method " + method.getName();
            } else if (header != null && header != path.getLeaf()) {
                boolean otherwise = parent instanceof IfTree branch && branch.getElseStatement() == path.getLeaf();
                // The condition of an else-if stands for itself, so that a branch can be added before it.
                if (!otherwise || !(path.getLeaf() instanceof IfTree)) {
                    return (otherwise ? "else " : "") + shape(header);
                }
            }
        }
        return "";
    }

    /** The literals, in the order of the source. */
    List<Declaration> named() {
        List<Declaration> named = new ArrayList<>();
        Map<List<Object>, List<Statement>> alike = statements.values().stream()
                .collect(Collectors.groupingBy(each -> List.of(each.place, each.shape, each.context)));
        for (List<Statement> group : alike.values()) {
            String fingerprint = group.size() == 1 ? "" : fingerprint(group);
            for (int i = 0; i < group.size(); i++) {
                name(group.get(i), fingerprint.isEmpty() ? "" : fingerprint + "-" + (i + 1), named);
            }
        }
        named.sort(Comparator.comparingInt(literal -> literal.span().start()));
        return named;
    }

    /**
     * Statements that differ only in their numbers are told apart by their order, which holds only for as long as they
     * all keep their numbers. If even those are equal, it holds only for as long as their method stays as it is.
     */
    private String fingerprint(List<Statement> alike) {
        List<String> values = alike.stream()
                .map(each -> each.values().stream().map(LiteralNames::text).collect(Collectors.joining(",")))
                .toList();
        String fingerprint = String.join(";", values);
        if (Set.copyOf(values).size() < values.size()) {
            fingerprint += alike.stream()
                    .map(Statement::member)
                    .distinct()
                    .map(member -> memberHashes.computeIfAbsent(
                            member, unused -> Hashes.of(Tokens.compact(source.text(member)))))
                    .collect(Collectors.joining());
        }
        return Hashes.brief(fingerprint);
    }

    /** The same on every JDK, which {@code Float.toString} is not. */
    private static String text(Object value) {
        BigDecimal decimal = Decimals.shortest((Number) value);
        return Math.abs(decimal.scale()) < 12 ? decimal.toPlainString() : decimal.toString();
    }

    private static void name(Statement statement, String order, List<Declaration> named) {
        Declaration.Listing place = statement.place;
        String context = statement.context.isEmpty() ? "" : Hashes.brief(statement.context);
        for (int i = 0; i < statement.literals.size(); i++) {
            Declaration literal = statement.literals.get(i);
            String name = LiteralName.of(statement.shape, i + 1, context, text(literal.compiled()), order)
                    .toString();
            named.add(literal.with(
                    new Declaration.Listing(place.packageName(), place.className(), place.member(), name)));
        }
    }
}
