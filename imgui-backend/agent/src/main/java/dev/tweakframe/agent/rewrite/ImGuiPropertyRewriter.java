package dev.tweakframe.agent.rewrite;

import static org.objectweb.asm.Opcodes.ASM9;

import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;

/**
 * Gives the agent's copy of imgui-java its own system properties for finding the native library. A game with its own
 * imgui-java may set the usual ones, and one library file cannot serve two class loaders.
 */
public final class ImGuiPropertyRewriter extends ClassVisitor {
    /** What is put before the names {@code imgui.library.path} and {@code imgui.library.name}. */
    public static final String PREFIX = "tweakframe.agent.";

    static final String IMGUI = "imgui/ImGui";

    ImGuiPropertyRewriter(ClassVisitor next) {
        super(ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        return new MethodVisitor(ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitLdcInsn(Object value) {
                boolean property = value instanceof String text && text.startsWith("imgui.library.");
                super.visitLdcInsn(property ? PREFIX + value : value);
            }
        };
    }
}
