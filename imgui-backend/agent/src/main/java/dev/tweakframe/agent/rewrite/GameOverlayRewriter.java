package dev.tweakframe.agent.rewrite;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.tweakframe.agent.boot.Hooks;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Makes the factory methods of a game's own {@code Overlay} class call {@link Hooks#gameAttachedOverlay} first, so that the
 * agent's overlay has saved the preset before the game's loads it.
 */
final class GameOverlayRewriter extends ClassVisitor {
    static final String OVERLAY = "dev/tweakframe/imgui/Overlay";

    private static final int PUBLIC_STATIC = ACC_PUBLIC | ACC_STATIC;

    GameOverlayRewriter(ClassVisitor next) {
        super(ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
        if ((access & PUBLIC_STATIC) != PUBLIC_STATIC
                || !Type.getReturnType(descriptor).equals(Type.getObjectType(OVERLAY))) {
            return code;
        }
        return new MethodVisitor(ASM9, code) {
            @Override
            public void visitCode() {
                super.visitCode();
                visitMethodInsn(INVOKESTATIC, Type.getInternalName(Hooks.class), "gameAttachedOverlay", "()V", false);
            }
        };
    }
}
