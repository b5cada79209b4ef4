package dev.tweakframe.agent.rewrite;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.tweakframe.agent.boot.GlfwHooks;
import dev.tweakframe.agent.boot.Hooks;
import dev.tweakframe.agent.rewrite.CallRedirector.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Makes LWJGL's GLFW functions call {@link GlfwHooks}. Each keeps its code under a new name, and becomes:
 *
 * <pre>{@code
 * public static int glfwGetKey(long window, int key) {
 *     return Hooks.glfw != null ? Hooks.glfw.glfwGetKey(window, key) : original$glfwGetKey(window, key);
 * }
 * }</pre>
 */
final class GlfwRewriter extends ClassVisitor {
    static final String GLFW = "org/lwjgl/glfw/GLFW";
    static final String CALLBACKS = "org/lwjgl/glfw/Callbacks";

    /** Each hooked function, and the method that has its original code. */
    static final Map<Method, Method> ORIGINALS = Arrays.stream(GlfwHooks.class.getMethods())
            .filter(hook -> hook.getName().contains("glfw"))
            .map(hook -> new Method(
                    hook.getName().equals("glfwFreeCallbacks") ? CALLBACKS : GLFW,
                    hook.getName(),
                    Type.getMethodDescriptor(hook)))
            .collect(Collectors.toUnmodifiableMap(
                    hooked -> hooked,
                    hooked -> new Method(hooked.owner(), "original$" + hooked.name(), hooked.descriptor())));

    private static final String HOOKS = Type.getInternalName(Hooks.class);
    private static final Type GLFW_HOOKS = Type.getType(GlfwHooks.class);

    private final String owner;

    GlfwRewriter(String owner, ClassVisitor next) {
        super(ASM9, next);
        this.owner = owner;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        Method original = ORIGINALS.get(new Method(owner, name, descriptor));
        MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
        if (original != null) {
            writeDispatch(code, name, original);
            return super.visitMethod(access | ACC_SYNTHETIC, original.name(), descriptor, signature, exceptions);
        }
        return owner.equals(GLFW) && name.equals("<clinit>") ? announceAtEnd(code) : code;
    }

    private static void writeDispatch(MethodVisitor code, String name, Method original) {
        String descriptor = original.descriptor();
        int returnOpcode = Type.getReturnType(descriptor).getOpcode(IRETURN);
        Label notHooked = new Label();
        code.visitCode();
        code.visitFieldInsn(GETSTATIC, HOOKS, "glfw", GLFW_HOOKS.getDescriptor());
        code.visitJumpInsn(IFNULL, notHooked);
        code.visitFieldInsn(GETSTATIC, HOOKS, "glfw", GLFW_HOOKS.getDescriptor());
        loadArguments(code, descriptor);
        code.visitMethodInsn(INVOKEINTERFACE, GLFW_HOOKS.getInternalName(), name, descriptor, true);
        code.visitInsn(returnOpcode);
        code.visitLabel(notHooked);
        code.visitFrame(F_SAME, 0, null, 0, null);
        loadArguments(code, descriptor);
        code.visitMethodInsn(INVOKESTATIC, original.owner(), original.name(), descriptor, false);
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private static void loadArguments(MethodVisitor code, String descriptor) {
        int slot = 0;
        for (Type argument : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(argument.getOpcode(ILOAD), slot);
            slot += argument.getSize();
        }
    }

    private static MethodVisitor announceAtEnd(MethodVisitor initialiser) {
        return new MethodVisitor(ASM9, initialiser) {
            @Override
            public void visitInsn(int opcode) {
                if (opcode == RETURN) {
                    visitLdcInsn(Type.getObjectType(GLFW));
                    visitMethodInsn(INVOKESTATIC, HOOKS, "glfwLoaded", "(Ljava/lang/Class;)V", false);
                }
                super.visitInsn(opcode);
            }
        };
    }
}
