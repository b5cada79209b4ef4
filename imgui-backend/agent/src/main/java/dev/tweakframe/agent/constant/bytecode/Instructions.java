package dev.tweakframe.agent.constant.bytecode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Reads instructions in a way that hides the choices in which compilers differ. */
final class Instructions {
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final Set<String> OBJECT_METHODS = Set.of(
            "toString()Ljava/lang/String;",
            "hashCode()I",
            "equals(Ljava/lang/Object;)Z",
            "getClass()Ljava/lang/Class;");

    private Instructions() {}

    /** The next instruction that is no label, line number or frame. */
    static @Nullable AbstractInsnNode next(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }

    static AbstractInsnNode previous(AbstractInsnNode instruction) {
        AbstractInsnNode previous = instruction.getPrevious();
        while (previous.getOpcode() < 0) {
            previous = previous.getPrevious();
        }
        return previous;
    }

    /** The first instruction from a place on that does something, after any jumps. In an empty loop, its jump. */
    static AbstractInsnNode firstEffective(AbstractInsnNode from) {
        AbstractInsnNode at = from;
        for (int jumps = 0; ; ) {
            if (at.getOpcode() == Opcodes.GOTO && jumps++ < 100) {
                at = ((JumpInsnNode) at).label;
            } else if (at.getOpcode() <= Opcodes.NOP || preparesConcatenation(at)) {
                at = at.getNext();
            } else {
                return at;
            }
        }
    }

    /** Where javac calls {@code new StringBuilder().append(x)}, ecj has {@code new StringBuilder(String.valueOf(x))}. */
    private static boolean preparesConcatenation(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && ((call.owner.equals(BUILDER) && call.name.equals("<init>") && call.desc.equals("()V"))
                        || (call.owner.equals("java/lang/String")
                                && call.name.equals("valueOf")
                                && !call.desc.startsWith("([")));
    }

    /** The value that an instruction pushes, if it is a constant. */
    static @Nullable Object constant(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LdcInsnNode load) {
            return load.cst;
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            return ((IntInsnNode) instruction).operand;
        } else if (opcode < Opcodes.ICONST_M1 || opcode > Opcodes.DCONST_1) {
            return null;
        } else if (opcode <= Opcodes.ICONST_5) {
            return opcode - Opcodes.ICONST_0;
        } else if (opcode <= Opcodes.LCONST_1) {
            return (long) opcode - Opcodes.LCONST_0;
        } else if (opcode <= Opcodes.FCONST_2) {
            return (float) (opcode - Opcodes.FCONST_0);
        }
        return (double) (opcode - Opcodes.DCONST_0);
    }

    /** Equal for two calls of one method. */
    static String callee(MethodInsnNode call) {
        String signature = call.name + call.desc;
        if (call.owner.equals(BUILDER)
                && (call.name.equals("append") || signature.equals("<init>(Ljava/lang/String;)V"))) {
            return "append";
        } else if (call.getOpcode() != Opcodes.INVOKESPECIAL && OBJECT_METHODS.contains(signature)) {
            // Compilers name either Object or the receiver's type. Before Java 9, a null check was getClass().
            return call.name.equals("getClass") && isDiscarded(call) ? "null check" : signature;
        } else if (call.owner.equals("java/util/Objects") && call.name.equals("requireNonNull") && isDiscarded(call)) {
            return "null check";
        } else if (call.name.equals("iterator") && call.desc.startsWith("()")) {
            return call.getOpcode() + call.owner
                    + ".iterator"; // For a for-each loop, ecj ignores a narrower result type.
        }
        return call.getOpcode() + call.owner + '.' + signature;
    }

    private static boolean isDiscarded(MethodInsnNode call) {
        AbstractInsnNode next = next(call);
        return next != null && next.getOpcode() == Opcodes.POP;
    }

    /** The conditional jump that is taken exactly when another is not. */
    static int negation(int jump) {
        return jump >= Opcodes.IFNULL ? jump ^ 1 : ((jump + 1) ^ 1) - 1;
    }

    /** Where a switch goes for each value that does not go to its default, and under the key null where that goes. */
    static Map<@Nullable Integer, AbstractInsnNode> cases(AbstractInsnNode instruction) {
        Map<@Nullable Integer, AbstractInsnNode> cases = new HashMap<>();
        LabelNode otherwise;
        if (instruction instanceof TableSwitchInsnNode table) {
            otherwise = table.dflt;
            for (int i = 0; i < table.labels.size(); i++) {
                cases.put(table.min + i, firstEffective(table.labels.get(i)));
            }
        } else {
            LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) instruction;
            otherwise = lookup.dflt;
            for (int i = 0; i < lookup.labels.size(); i++) {
                cases.put(lookup.keys.get(i), firstEffective(lookup.labels.get(i)));
            }
        }
        AbstractInsnNode fallback = firstEffective(otherwise);
        cases.values().removeIf(target -> target == fallback);
        cases.put(null, fallback);
        return cases;
    }

    static boolean isSwitch(AbstractInsnNode instruction) {
        return instruction instanceof TableSwitchInsnNode || instruction instanceof LookupSwitchInsnNode;
    }

    static boolean endsMethod(int opcode) {
        return opcode == Opcodes.ATHROW || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN);
    }

    static boolean isStore(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.ISTORE && instruction.getOpcode() <= Opcodes.ASTORE;
    }

    /** The handlers that an exception from an instruction may go to, in the order in which they are tried. */
    static List<TryCatchBlockNode> handlers(MethodNode method, AbstractInsnNode instruction) {
        if (method.tryCatchBlocks.isEmpty() || !canThrow(instruction.getOpcode())) {
            return List.of();
        }
        InsnList code = method.instructions;
        int index = code.indexOf(instruction);
        return method.tryCatchBlocks.stream()
                .filter(block -> code.indexOf(block.start) <= index && index < code.indexOf(block.end))
                .toList();
    }

    /** Compilers differ in whether a try block covers the instructions that cannot throw. */
    private static boolean canThrow(int opcode) {
        return (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.CHECKCAST)
                || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
                || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
                || (opcode >= Opcodes.IDIV && opcode <= Opcodes.LREM);
    }
}
