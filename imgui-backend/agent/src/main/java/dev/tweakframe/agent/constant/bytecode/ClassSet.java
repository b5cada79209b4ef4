package dev.tweakframe.agent.constant.bytecode;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of one source file from one compilation, each parsed when it is first needed. */
public final class ClassSet {
    private final Function<String, byte @Nullable []> classFiles;
    private final Function<byte[], ClassNode> parser;
    private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();

    /** {@code classFiles} gives null for a class that is not one of the set. */
    public ClassSet(Function<String, byte @Nullable []> classFiles) {
        this(classFiles, ClassSet::parse);
    }

    private ClassSet(Function<String, byte @Nullable []> classFiles, Function<byte[], ClassNode> parser) {
        this.classFiles = classFiles;
        this.parser = parser;
    }

    /** The same classes in a form whose code may be compared, but is no longer fit to run. */
    ClassSet forComparing() {
        return new ClassSet(classFiles, classFile -> DeadStores.removedFrom(parse(classFile)));
    }

    public @Nullable ClassNode find(String name) {
        return parsed.computeIfAbsent(
                        name,
                        unused -> Optional.ofNullable(classFiles.apply(name)).map(parser))
                .orElse(null);
    }

    static ClassNode parse(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        return type;
    }

    @Nullable
    MethodNode method(String owner, String name, String descriptor) {
        ClassNode type = find(owner);
        if (type != null) {
            for (MethodNode method : type.methods) {
                if (method.name.equals(name) && method.desc.equals(descriptor)) {
                    return method;
                }
            }
        }
        return null;
    }

    public @Nullable FieldNode field(String owner, String name) {
        ClassNode type = find(owner);
        if (type != null) {
            for (FieldNode field : type.fields) {
                if (field.name.equals(name)) {
                    return field;
                }
            }
        }
        return null;
    }

    /** A method that the compiler made up and named, such as a lambda's body or {@code access$000}; else null. */
    @Nullable
    MethodNode syntheticMethod(String owner, String name, String descriptor) {
        MethodNode method = name.indexOf('$') < 0 ? null : method(owner, name, descriptor);
        return method != null && isSynthetic(method.access) ? method : null;
    }

    static boolean isSynthetic(int access) {
        return (access & Opcodes.ACC_SYNTHETIC) != 0;
    }
}
