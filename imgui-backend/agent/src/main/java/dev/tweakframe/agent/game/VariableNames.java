package dev.tweakframe.agent.game;

import java.io.IOException;
import java.io.InputStream;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the names of local variables in a class file that was compiled with {@code -g}, as Maven and Gradle do. */
final class VariableNames {
    private final ClassValue<List<MethodNode>> methods = new ClassValue<>() {
        @Override
        protected List<MethodNode> computeValue(Class<?> type) {
            return methodsOf(type);
        }
    };

    /** The name that a slot has at the frame's line. The bytecode index would not do, since classes are rewritten. */
    Optional<String> of(StackFrame frame, int slot) {
        return methods.get(frame.getDeclaringClass()).stream()
                .filter(method -> method.name.equals(frame.getMethodName())
                        && method.desc.equals(frame.getDescriptor())
                        && method.localVariables != null)
                .flatMap(method -> method.localVariables.stream())
                .filter(variable -> variable.index == slot && isInScope(variable, frame.getLineNumber()))
                .map(variable -> variable.name)
                .findFirst();
    }

    private static boolean isInScope(LocalVariableNode variable, int line) {
        for (AbstractInsnNode at = variable.start; at != null && at != variable.end; at = at.getNext()) {
            if (at instanceof LineNumberNode number && number.line == line) {
                return true;
            }
        }
        return false;
    }

    private static List<MethodNode> methodsOf(Class<?> type) {
        try (InputStream classFile =
                type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            ClassNode parsed = new ClassNode();
            if (classFile != null) {
                new ClassReader(classFile).accept(parsed, ClassReader.SKIP_FRAMES);
            }
            return parsed.methods;
        } catch (IOException | IllegalArgumentException unreadable) {
            return List.of(); // Objects are then named after their classes.
        }
    }
}
