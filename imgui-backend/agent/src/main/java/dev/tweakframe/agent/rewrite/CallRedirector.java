package dev.tweakframe.agent.rewrite;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;

/** Points calls of some static methods, and method references to them, at others with the same descriptor. */
final class CallRedirector {
    /** A static method, in the JVM's notation. */
    record Method(String owner, String name, String descriptor) {}

    /** The tag of a constant pool entry that names a method of a class. */
    private static final int METHOD_REFERENCE = 10;

    private final Map<Method, Method> replacements;
    private final Set<String> names;

    CallRedirector(Map<Method, Method> replacements) {
        this.replacements = replacements;
        names = replacements.keySet().stream().map(Method::name).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a class uses one of the methods. It reads only the constant pool, since most classes do not. */
    boolean appliesTo(ClassReader classFile) {
        char[] buffer = new char[classFile.getMaxStringLength()];
        for (int index = 1; index < classFile.getItemCount(); index++) {
            int entry = classFile.getItem(index); // 0 for the second half of a long or a double
            if (entry > 0 && classFile.readByte(entry - 1) == METHOD_REFERENCE) {
                int nameAndType = classFile.getItem(classFile.readUnsignedShort(entry + 2));
                String name = classFile.readUTF8(nameAndType, buffer);
                if (names.contains(name)
                        && replacements.containsKey(new Method(
                                classFile.readClass(entry, buffer),
                                name,
                                classFile.readUTF8(nameAndType + 2, buffer)))) {
                    return true;
                }
            }
        }
        return false;
    }

    ClassVisitor before(ClassVisitor next) {
        return new ClassVisitor(ASM9, next) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return new Redirecting(super.visitMethod(access, name, descriptor, signature, exceptions));
            }
        };
    }

    private final class Redirecting extends MethodVisitor {
        Redirecting(MethodVisitor next) {
            super(ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            Method called = new Method(owner, name, descriptor);
            Method target = opcode == INVOKESTATIC ? replacements.getOrDefault(called, called) : called;
            super.visitMethodInsn(opcode, target.owner(), target.name(), descriptor, isInterface);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            Object[] redirected = arguments.clone();
            // A serialisable lambda checks the name of its target as it is read back.
            for (int i = 0; i < redirected.length && bootstrap.getName().equals("metafactory"); i++) {
                if (redirected[i] instanceof Handle handle) {
                    Method target = replacements.get(new Method(handle.getOwner(), handle.getName(), handle.getDesc()));
                    if (target != null) {
                        redirected[i] =
                                new Handle(H_INVOKESTATIC, target.owner(), target.name(), target.descriptor(), false);
                    }
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, redirected);
        }
    }
}
