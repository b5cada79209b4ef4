package dev.tweakframe.agent.constant.analysis;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.tweakframe.agent.constant.model.Primitive;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the compiler converts an expression to, without a cast in the source. */
final class Conversions {
    private static final Set<Tree.Kind> DIVISIONS = EnumSet.of(
            Tree.Kind.DIVIDE, Tree.Kind.REMAINDER, Tree.Kind.DIVIDE_ASSIGNMENT, Tree.Kind.REMAINDER_ASSIGNMENT);
    private static final Map<String, Primitive> NARROW_BOXES = Map.of(
            "java.lang.Byte",
            Primitive.BYTE,
            "java.lang.Short",
            Primitive.SHORT,
            "java.lang.Character",
            Primitive.CHAR);

    private final SourceTree source;

    Conversions(SourceTree source) {
        this.source = source;
    }

    /**
     * A whole literal that is converted at once is edited in the type that it is converted to. So the 40 in
     * {@code float hitPoints = 40} may become 42.5, and that in {@code byte lives = 40} cannot become 400.
     */
    Object editedValue(TreePath literal, Number value) {
        if (value instanceof Integer) {
            TreePath whole = SourceTree.withParentheses(literal);
            TypeMirror assigned = assignedType(whole);
            Primitive target = SourceTree.primitive(assigned != null ? assigned : operandOrParameterType(whole));
            boolean narrowed = assigned != null && (target == Primitive.BYTE || target == Primitive.SHORT);
            if (target != null
                    && (narrowed || target.isFloating())
                    && ((Number) target.cast(value)).doubleValue() == value.doubleValue()) {
                return target.cast(value);
            }
        }
        return value;
    }

    /** The type of the variable, element or result that an expression is assigned to, if it is. */
    private @Nullable TypeMirror assignedType(TreePath path) {
        TreePath parent = path.getParentPath();
        Tree tree = parent.getLeaf();
        if (tree instanceof VariableTree
                || (tree instanceof AssignmentTree set && set.getExpression() == path.getLeaf())) {
            return source.type(parent);
        } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
            return source.type(parent) instanceof ArrayType type ? type.getComponentType() : null;
        } else if (tree instanceof ReturnTree) {
            TreePath body = parent;
            while (!(body.getLeaf() instanceof MethodTree || body.getLeaf() instanceof LambdaExpressionTree)) {
                body = body.getParentPath();
            }
            return body.getLeaf() instanceof MethodTree && source.element(body) instanceof ExecutableElement method
                    ? method.getReturnType()
                    : null;
        }
        return null;
    }

    /** The type of the other operand of an operator, or of the parameter that an argument is passed for. */
    private @Nullable TypeMirror operandOrParameterType(TreePath path) {
        TreePath parent = path.getParentPath();
        Tree tree = parent.getLeaf();
        if (tree instanceof BinaryTree binary && source.primitive(parent) != null) {
            Tree other = binary.getLeftOperand() == path.getLeaf() ? binary.getRightOperand() : binary.getLeftOperand();
            return source.type(new TreePath(parent, other));
        } else if (tree instanceof CompoundAssignmentTree) {
            return source.type(parent);
        }
        List<? extends Tree> arguments = tree instanceof MethodInvocationTree call
                ? call.getArguments()
                : tree instanceof NewClassTree creation ? creation.getArguments() : List.of();
        int index = arguments.indexOf(path.getLeaf());
        return index >= 0
                        && source.element(parent) instanceof ExecutableElement method
                        && method.getParameters().size() == arguments.size()
                ? method.getParameters().get(index).asType()
                : null;
    }

    /**
     * Whether an expression gets a smaller type only because it is constant, as in {@code byte b = LIMIT} and
     * {@code upper ? letter : 0}. Without that, the first would not compile and the second would mean something else.
     *
     * @param leaf a literal or a name
     * @param outermost the largest constant expression around it
     */
    boolean isNarrowed(TreePath leaf, Primitive leafType, TreePath outermost) {
        Primitive type = leafType;
        boolean inConstant = true;
        for (TreePath path = leaf; type != null; ) {
            inConstant &= path.getLeaf() != outermost.getLeaf();
            TreePath choice = choiceAround(path);
            if (choice != null && narrows(type, source.type(choice))) {
                return true;
            } else if (choice == null
                    && !inConstant
                    && !(path.getParentPath().getLeaf() instanceof ParenthesizedTree)) {
                return narrows(type, assignedType(path));
            }
            path = choice != null ? choice : path.getParentPath();
            type = inConstant && !(path.getLeaf() instanceof ParenthesizedTree) ? source.primitive(path) : type;
        }
        return false;
    }

    /** The conditional or switch expression that an expression is one result of. */
    private static @Nullable TreePath choiceAround(TreePath path) {
        TreePath parent = path.getParentPath();
        if (parent.getLeaf() instanceof ConditionalExpressionTree choice) {
            return choice.getCondition() == path.getLeaf() ? null : parent;
        }
        if (parent.getLeaf() instanceof YieldTree
                || (parent.getLeaf() instanceof CaseTree rule && rule.getBody() == path.getLeaf())) {
            while (parent != null && !(parent.getLeaf() instanceof SwitchExpressionTree)) {
                parent = parent.getParentPath();
            }
            return parent;
        }
        return null;
    }

    private static boolean narrows(Primitive from, @Nullable TypeMirror target) {
        Primitive to = target instanceof DeclaredType box
                ? NARROW_BOXES.get(
                        ((TypeElement) box.asElement()).getQualifiedName().toString())
                : SourceTree.primitive(target);
        return to != null && to != from && NARROW_BOXES.containsValue(to);
    }

    /** Whether a whole number is divided by an expression. */
    boolean isWholeDivisor(TreePath path, Primitive type) {
        TreePath whole = SourceTree.withParentheses(path);
        TreePath parent = whole.getParentPath();
        Tree divisor = parent.getLeaf() instanceof BinaryTree binary
                ? binary.getRightOperand()
                : parent.getLeaf() instanceof CompoundAssignmentTree set ? set.getExpression() : null;
        if (divisor != whole.getLeaf()
                || type.isFloating()
                || !DIVISIONS.contains(parent.getLeaf().getKind())) {
            return false;
        }
        Primitive result = source.primitive(parent);
        return result == null || !result.isFloating();
    }
}
