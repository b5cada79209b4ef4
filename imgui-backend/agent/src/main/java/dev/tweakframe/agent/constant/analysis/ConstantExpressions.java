package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Operator;
import dev.tweakframe.agent.constant.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Recognises the constant expressions of one file, and turns them into formulas. */
final class ConstantExpressions {
    private final SourceTree source;
    private final String fileKey;
    private final Set<String> gamePackages;
    private final Map<Tree, Boolean> constant = new HashMap<>();
    private final Map<Element, String> localKeys = new HashMap<>();

    /** {@code fileKey} starts the keys of literals and local constants. Constants of other packages are a library's. */
    ConstantExpressions(SourceTree source, String fileKey, Set<String> gamePackages) {
        this.source = source;
        this.fileKey = fileKey;
        this.gamePackages = gamePackages;
    }

    /** Whether the compiler computes an expression's value, by section 15.29 of the language specification. */
    boolean isConstant(TreePath path) {
        Boolean known = constant.get(path.getLeaf());
        if (known == null) {
            known = decideConstant(path);
            constant.put(path.getLeaf(), known);
        }
        return known;
    }

    private boolean decideConstant(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            return literal.getValue() != null;
        } else if (tree instanceof IdentifierTree) {
            return constantVariable(path) != null;
        } else if (tree instanceof MemberSelectTree select) {
            return constantVariable(path) != null
                    && source.element(new TreePath(path, select.getExpression())) instanceof TypeElement;
        } else if (tree instanceof TypeCastTree
                && source.primitive(path) == null
                && !String.valueOf(source.type(path)).equals("java.lang.String")) {
            return false;
        }
        List<TreePath> operands = operands(path);
        return !operands.isEmpty() && operands.stream().allMatch(this::isConstant);
    }

    private static List<TreePath> operands(TreePath path) {
        Tree tree = path.getLeaf();
        List<Tree> operands = List.of();
        if (tree instanceof ParenthesizedTree parenthesized) {
            operands = List.of(parenthesized.getExpression());
        } else if (tree instanceof TypeCastTree cast) {
            operands = List.of(cast.getExpression());
        } else if (tree instanceof UnaryTree unary) {
            operands = List.of(unary.getExpression());
        } else if (tree instanceof BinaryTree binary) {
            operands = List.of(binary.getLeftOperand(), binary.getRightOperand());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            operands = List.of(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression());
        }
        return operands.stream().map(operand -> new TreePath(path, operand)).toList();
    }

    /** The largest constant expression around a literal or a name. */
    TreePath outermost(TreePath path) {
        TreePath parent = path.getParentPath();
        return !operands(parent).isEmpty() && isConstant(parent) ? outermost(parent) : path;
    }

    /** The variable that a name or a declaration stands for, if the compiler copies its value into its uses. */
    @Nullable
    VariableElement constantVariable(TreePath path) {
        return source.element(path) instanceof VariableElement variable && variable.getConstantValue() != null
                ? variable
                : null;
    }

    /** Null unless the name or declaration is that of a numeric or boolean constant of the game. */
    Formula.@Nullable Reference namedConstant(TreePath path) {
        VariableElement variable = constantVariable(path);
        Object value = variable == null ? null : variable.getConstantValue();
        if (variable == null
                || !(value instanceof Number || value instanceof Boolean)
                || variable.getSimpleName().contentEquals("serialVersionUID")
                || !gamePackages.contains(source.packageOf(variable))) {
            return null;
        }
        String key = hasQualifiedName(variable)
                ? SourceTree.classOf(variable).getQualifiedName() + "." + variable.getSimpleName()
                : localKeys.computeIfAbsent(variable, unused -> fileKey + "@local" + localKeys.size());
        return new Formula.Reference(key, value);
    }

    static boolean hasQualifiedName(Element variable) {
        return variable.getKind() == ElementKind.FIELD && SourceTree.isNamed(variable.getEnclosingElement());
    }

    /** The value of a number literal, which includes a minus sign right before it; null for any other tree. */
    @Nullable
    Number number(Tree tree) {
        if (tree instanceof UnaryTree unary
                && unary.getKind() == Tree.Kind.UNARY_MINUS
                && unary.getExpression() instanceof LiteralTree literal
                && literal.getValue() instanceof Number magnitude
                && source.start(literal) == source.start(unary) + 1
                && !source.text(literal).startsWith("-")) {
            Formula negated = new Formula.Unary(Operator.UNARY_MINUS, new Formula.Fixed(magnitude));
            return (Number) negated.evaluate(Formula.Reference::compiled);
        }
        return tree instanceof LiteralTree literal && literal.getValue() instanceof Number value ? value : null;
    }

    /** A number literal, in the type in which it is edited; null for any other expression. */
    Formula.@Nullable Reference literal(TreePath path) {
        Number value = number(path.getLeaf());
        return value == null
                ? null
                : new Formula.Reference(
                        fileKey + '@' + source.start(path.getLeaf()), new Conversions(source).editedValue(path, value));
    }

    /** The value of a constant expression that has an operator, and something in it that can be edited; else null. */
    Formula.@Nullable Reference foldedValue(TreePath path) {
        Tree tree = path.getLeaf();
        if (operands(path).isEmpty()
                || tree instanceof ParenthesizedTree
                || number(tree) != null
                || !source.isWritten(tree)) {
            return null;
        }
        Formula formula = formula(path);
        // javac 17 does not fold long >>> long.
        if (formula == null
                || formula.references().findAny().isEmpty()
                || source.text(tree).contains(">>>")) {
            return null;
        }
        try {
            Object value = formula.evaluate(Formula.Reference::compiled);
            return value instanceof Character
                    ? null
                    : new Formula.Reference(fileKey + '@' + source.start(tree) + '-' + source.end(tree), value);
        } catch (ArithmeticException divisionByZero) {
            return null;
        }
    }

    /** Null unless the expression is constant, and made of primitive values alone. */
    @Nullable
    Formula formula(TreePath path) {
        Primitive type = source.primitive(path);
        if (type == null || !isConstant(path)) {
            return null;
        }
        Tree tree = path.getLeaf();
        if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            Formula named = namedConstant(path);
            return named != null
                    ? named
                    : new Formula.Fixed(Objects.requireNonNull(
                            Objects.requireNonNull(constantVariable(path)).getConstantValue()));
        } else if (number(tree) != null) {
            return literal(path);
        } else if (tree instanceof LiteralTree literal) {
            return new Formula.Fixed(literal.getValue());
        }
        List<Formula> operands = new ArrayList<>();
        for (TreePath operand : operands(path)) {
            Formula formula = formula(operand);
            if (formula == null) {
                return null;
            }
            operands.add(formula);
        }
        if (tree instanceof UnaryTree) {
            return new Formula.Unary(Operator.valueOf(tree.getKind().name()), operands.get(0));
        } else if (tree instanceof BinaryTree) {
            return new Formula.Binary(Operator.valueOf(tree.getKind().name()), operands.get(0), operands.get(1));
        } else if (tree instanceof ConditionalExpressionTree) {
            return new Formula.Cast(type, new Formula.Conditional(operands.get(0), operands.get(1), operands.get(2)));
        }
        return tree instanceof TypeCastTree ? new Formula.Cast(type, operands.get(0)) : operands.get(0);
    }
}
