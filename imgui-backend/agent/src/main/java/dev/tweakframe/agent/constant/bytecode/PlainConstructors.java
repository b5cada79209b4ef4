package dev.tweakframe.agent.constant.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells the constructors that only fill in the numbers of a mutable object, such as a vector. The agent may call those without harm. */
public final class PlainConstructors {
    private static final int MAX_CALL_DEPTH = 3;

    private PlainConstructors() {}

    public static boolean isPlain(ClassSet classes, String className, String descriptor) {
        ClassNode type = classes.find(className);
        return type != null
                && type.fields.stream()
                        .noneMatch(
                                field -> (field.access & (Opcodes.ACC_FINAL | Opcodes.ACC_STATIC)) == Opcodes.ACC_FINAL)
                && isPlain(classes, className, classes.method(className, "<init>", descriptor), MAX_CALL_DEPTH);
    }

    private static boolean isPlain(ClassSet classes, String className, @Nullable MethodNode method, int depth) {
        if (method == null || method.instructions.size() == 0 || depth < 0) {
            return false;
        }
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            boolean plain;
            if (instruction instanceof MethodInsnNode call) {
                plain = call.owner.equals(className)
                        ? isPlain(classes, className, classes.method(className, call.name, call.desc), depth - 1)
                        : call.owner.equals("java/lang/Object") && call.name.equals("<init>");
            } else if (instruction instanceof FieldInsnNode field) {
                plain = opcode >= Opcodes.GETFIELD && field.owner.equals(className) && field.desc.length() == 1;
            } else {
                plain = opcode <= Opcodes.RETURN; // arithmetic, jumps and local variables
            }
            if (!plain) {
                return false;
            }
        }
        return true;
    }
}
