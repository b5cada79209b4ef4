package dev.tweakframe.agent.constant.bytecode;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Decides whether two methods do the same thing. It follows every path through both at once, and demands the same
 * instruction with the same constants at each point. So the order of blocks, the sense of a jump, the numbers of local
 * variables and the names of synthetic methods may differ, as they do between versions of javac and ecj.
 */
final class MethodComparison {
    private static final int UNPAIRED = -1;

    private record Pair(AbstractInsnNode left, AbstractInsnNode right) {}

    private final ClassSet leftClasses;
    private final ClassSet rightClasses;
    private final MethodNode left;
    private final MethodNode right;

    /** For each pair that was reached: the right variable that holds the value of each left one, on every path there. */
    private final Map<Pair, int[]> reached = new HashMap<>();

    private final Deque<Pair> unchecked = new ArrayDeque<>();

    private MethodComparison(ClassSet leftClasses, MethodNode left, ClassSet rightClasses, MethodNode right) {
        this.leftClasses = leftClasses;
        this.rightClasses = rightClasses;
        this.left = left;
        this.right = right;
    }

    static boolean same(ClassSet leftClasses, MethodNode left, ClassSet rightClasses, MethodNode right) {
        return left.desc.equals(right.desc)
                && ((left.access ^ right.access) & Opcodes.ACC_STATIC) == 0
                && left.instructions.size() > 0
                && right.instructions.size() > 0
                && new MethodComparison(leftClasses, left, rightClasses, right).run();
    }

    private boolean run() {
        int parameters =
                (Type.getArgumentsAndReturnSizes(left.desc) >> 2) - ((left.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1);
        int[] variables = new int[left.maxLocals];
        Arrays.setAll(variables, i -> i < parameters ? i : UNPAIRED);
        reach(left.instructions.getFirst(), right.instructions.getFirst(), variables);
        while (!unchecked.isEmpty()) {
            Pair pair = unchecked.pop();
            int[] paired = Objects.requireNonNull(reached.get(pair));
            if (!follow(pair.left, pair.right, paired) || !followHandlers(pair, paired)) {
                return false;
            }
        }
        return true;
    }

    private void reach(AbstractInsnNode a, AbstractInsnNode b, int[] variables) {
        Pair pair = new Pair(Instructions.firstEffective(a), Instructions.firstEffective(b));
        int[] before = reached.get(pair);
        int[] common = variables;
        if (before != null) {
            common = new int[before.length];
            Arrays.setAll(common, i -> before[i] == variables[i] ? before[i] : UNPAIRED);
        }
        if (!Arrays.equals(before, common)) {
            reached.put(pair, common);
            unchecked.push(pair);
        }
    }

    /** Compares two instructions, and reaches those that come after them. */
    private boolean follow(AbstractInsnNode a, AbstractInsnNode b, int[] variables) {
        if (a instanceof JumpInsnNode jump && b instanceof JumpInsnNode other) {
            return followJumps(jump, other, variables);
        }
        if (Instructions.isSwitch(a) && Instructions.isSwitch(b)) {
            Map<@Nullable Integer, AbstractInsnNode> cases = Instructions.cases(a);
            Map<@Nullable Integer, AbstractInsnNode> others = Instructions.cases(b);
            cases.forEach((value, target) -> reach(target, others.getOrDefault(value, b), variables));
            return cases.keySet().equals(others.keySet());
        }
        if (!sameInstruction(a, b, variables)) {
            return false;
        }
        if (!Instructions.endsMethod(a.getOpcode())) {
            reach(
                    a.getNext(),
                    b.getNext(),
                    Instructions.isStore(a) ? afterStore(variables, (VarInsnNode) a, (VarInsnNode) b) : variables);
        }
        return true;
    }

    private boolean followJumps(JumpInsnNode a, JumpInsnNode b, int[] variables) {
        if (a.getOpcode() == Opcodes.GOTO || a.getOpcode() == Opcodes.JSR) {
            return a.getOpcode() == Opcodes.GOTO && b.getOpcode() == Opcodes.GOTO;
        }
        boolean sameSense = a.getOpcode() == b.getOpcode();
        if (!sameSense && Instructions.negation(a.getOpcode()) != b.getOpcode()) {
            return false;
        }
        reach(a.label, sameSense ? b.label : b.getNext(), variables);
        reach(a.getNext(), sameSense ? b.getNext() : b.label, variables);
        return true;
    }

    private static int[] afterStore(int[] variables, VarInsnNode a, VarInsnNode b) {
        int[] after = new int[variables.length];
        Arrays.setAll(after, i -> i == a.var ? b.var : variables[i] == b.var ? UNPAIRED : variables[i]);
        return after;
    }

    private boolean sameInstruction(AbstractInsnNode a, AbstractInsnNode b, int[] variables) {
        Object constant = Instructions.constant(a);
        if (constant != null) {
            return constant.equals(Instructions.constant(b));
        } else if (a instanceof MethodInsnNode call && b instanceof MethodInsnNode other) {
            return Objects.requireNonNullElseGet(
                    sameSynthetic(handle(call), handle(other)),
                    () -> Instructions.callee(call).equals(Instructions.callee(other)));
        } else if (a.getOpcode() != b.getOpcode()) {
            return false;
        } else if (a instanceof VarInsnNode variable) {
            return Instructions.isStore(a) || variables[variable.var] == ((VarInsnNode) b).var;
        } else if (a instanceof IincInsnNode increment && b instanceof IincInsnNode other) {
            return variables[increment.var] == other.var && increment.incr == other.incr;
        } else if (a instanceof FieldInsnNode field && b instanceof FieldInsnNode other) {
            return field.owner.equals(other.owner)
                    && field.name.equals(other.name)
                    && field.desc.equals(other.desc)
                    && sameSwitchMap(leftClasses, rightClasses, field, left);
        } else if (a instanceof InvokeDynamicInsnNode site) {
            return sameSite(site, (InvokeDynamicInsnNode) b);
        } else if (a instanceof TypeInsnNode type) {
            return type.desc.equals(((TypeInsnNode) b).desc);
        } else if (a instanceof MultiANewArrayInsnNode array && b instanceof MultiANewArrayInsnNode other) {
            return array.desc.equals(other.desc) && array.dims == other.dims;
        }
        return a instanceof IntInsnNode array ? array.operand == ((IntInsnNode) b).operand : a instanceof InsnNode;
    }

    /** A switch on an enum looks its case up in a table, which a synthetic class fills in. True of any other field. */
    static boolean sameSwitchMap(ClassSet leftClasses, ClassSet rightClasses, FieldInsnNode field, MethodNode reader) {
        if (!field.name.startsWith("$SwitchMap$")) {
            return true;
        }
        MethodNode a = leftClasses.method(field.owner, "<clinit>", "()V");
        MethodNode b = rightClasses.method(field.owner, "<clinit>", "()V");
        return a == reader || (a != null && b != null && same(leftClasses, a, rightClasses, b));
    }

    private static Handle handle(MethodInsnNode call) {
        return new Handle(Opcodes.H_INVOKESTATIC, call.owner, call.name, call.desc, call.itf);
    }

    /** Compares two synthetic methods by their code. Null if neither is synthetic. */
    private @Nullable Boolean sameSynthetic(Handle a, Handle b) {
        MethodNode first = leftClasses.syntheticMethod(a.getOwner(), a.getName(), a.getDesc());
        MethodNode second = rightClasses.syntheticMethod(b.getOwner(), b.getName(), b.getDesc());
        if (first == null && second == null) {
            return null;
        }
        return first != null && second != null && same(leftClasses, first, rightClasses, second);
    }

    private boolean sameSite(InvokeDynamicInsnNode a, InvokeDynamicInsnNode b) {
        if (!a.bsm.equals(b.bsm) || !a.name.equals(b.name) || a.bsmArgs.length != b.bsmArgs.length) {
            return false;
        }
        for (int i = 0; i < a.bsmArgs.length; i++) {
            Boolean synthetic = (a.bsmArgs[i] instanceof Handle first && b.bsmArgs[i] instanceof Handle second)
                    ? sameSynthetic(first, second)
                    : null;
            if (synthetic == null ? !a.bsmArgs[i].equals(b.bsmArgs[i]) : !synthetic) {
                return false;
            }
        }
        // From Java 19 on, javac turns objects into strings before it concatenates them.
        return a.name.equals("makeConcatWithConstants") || a.desc.equals(b.desc);
    }

    private boolean followHandlers(Pair pair, int[] variables) {

        List<TryCatchBlockNode> first = Instructions.handlers(left, pair.left);
        List<TryCatchBlockNode> second = Instructions.handlers(right, pair.right);
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            if (!Objects.equals(first.get(i).type, second.get(i).type)) {
                return false;
            }
            reach(first.get(i).handler, second.get(i).handler, variables);
        }
        return first.size() == second.size();
    }
}
