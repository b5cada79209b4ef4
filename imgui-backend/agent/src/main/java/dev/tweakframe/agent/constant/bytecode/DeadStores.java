package dev.tweakframe.agent.constant.bytecode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Removes the stores that nothing reads, from a class that is only compared. Whether a compiler makes them depends on its
 * options: javac stores a local constant such as {@code final float half = 0.5f} only when it is asked for debug
 * information, and ecj drops a caught exception that is not used.
 */
final class DeadStores {
    private DeadStores() {}

    static ClassNode removedFrom(ClassNode type) {
        for (MethodNode method : type.methods) {
            Stream.of(method.instructions.toArray())
                    .filter(each -> Instructions.isStore(each) && !isRead(method, (VarInsnNode) each))
                    .toList()
                    .forEach(store -> remove(method.instructions, store));
        }
        return type;
    }

    private static void remove(InsnList code, AbstractInsnNode store) {
        if (Instructions.constant(store.getPrevious()) != null) {
            code.remove(store.getPrevious());
            code.remove(store);
        } else {
            boolean wide = store.getOpcode() == Opcodes.LSTORE || store.getOpcode() == Opcodes.DSTORE;
            code.set(store, new InsnNode(wide ? Opcodes.POP2 : Opcodes.POP));
        }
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
