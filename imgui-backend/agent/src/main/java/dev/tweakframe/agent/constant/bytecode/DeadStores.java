package dev.tweakframe.agent.constant.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Removes the stores of constants that nothing reads, from a class that is only compared. javac stores a local constant
 * such as {@code final float half = 0.5f} only when it is asked for debug information.
 */
final class DeadStores {
    private DeadStores() {}

    static ClassNode removedFrom(ClassNode type) {
        for (MethodNode method : type.methods) {
            List<AbstractInsnNode> dead = new ArrayList<>();
            for (AbstractInsnNode instruction : method.instructions) {
                if (Instructions.isStore(instruction)
                        && Instructions.constant(instruction.getPrevious()) != null
                        && !isRead(method, (VarInsnNode) instruction)) {
                    dead.add(instruction.getPrevious());
                    dead.add(instruction);
                }
            }
            dead.forEach(method.instructions::remove);
        }
        return type;
    }

    private static boolean isRead(MethodNode method, VarInsnNode store) {
        Set<AbstractInsnNode> visited = new HashSet<>();
        Deque<AbstractInsnNode> open = new ArrayDeque<>(List.of(store.getNext()));
        while (!open.isEmpty()) {
            AbstractInsnNode at = open.pop();
            int variable =
                    at instanceof VarInsnNode access ? access.var : at instanceof IincInsnNode add ? add.var : -1;
            if (variable == store.var && !Instructions.isStore(at)) {
                return true;
            } else if (variable != store.var && visited.add(at)) {
                addSuccessors(method, at, open);
            }
        }
        return false;
    }

    private static void addSuccessors(MethodNode method, AbstractInsnNode at, Deque<AbstractInsnNode> open) {
        Instructions.handlers(method, at).forEach(block -> open.push(block.handler));
        if (at instanceof JumpInsnNode jump) {
            open.push(jump.label);
        }
        if (Instructions.isSwitch(at)) {
            Instructions.cases(at).values().forEach(open::push);
        } else if (at.getOpcode() != Opcodes.GOTO && !Instructions.endsMethod(at.getOpcode()) && at.getNext() != null) {
            open.push(at.getNext());
        }
    }
}
