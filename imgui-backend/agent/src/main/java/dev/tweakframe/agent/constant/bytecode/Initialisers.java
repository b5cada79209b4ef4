package dev.tweakframe.agent.constant.bytecode;

import dev.tweakframe.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the methods that run only while an object is made or a class is loaded. */
final class Initialisers {
    /** The methods that call each private one. A null stands for a method reference, which may be called at any time. */
    private final Map<MethodNode, List<@Nullable MethodNode>> callers = new HashMap<>();

    private final Map<MethodNode, ClassNode> owners = new HashMap<>();

    Initialisers(ClassSet classes, Collection<String> names) {
        for (String name : names) {
            ClassNode type = Objects.requireNonNull(classes.find(name));
            for (MethodNode method : type.methods) {
                owners.put(method, type);
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction instanceof MethodInsnNode call && names.contains(call.owner)) {
                        note(classes.method(call.owner, call.name, call.desc), method);
                    } else if (instruction instanceof InvokeDynamicInsnNode site) {
                        for (Object argument : site.bsmArgs) {
                            if (argument instanceof Handle target) {
                                note(classes.method(target.getOwner(), target.getName(), target.getDesc()), null);
                            }
                        }
                    }
                }
            }
        }
    }

    private void note(@Nullable MethodNode callee, @Nullable MethodNode caller) {
        if (callee != null && (callee.access & Opcodes.ACC_PRIVATE) != 0) {
            callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(caller);
        }
    }

    /** For example {@code when a Bob is made}; empty if the method may run at other times. */
    String when(MethodNode method) {
        Set<String> times = new HashSet<>();
        collect(method, new HashSet<>(), times);
        return times.size() == 1 ? times.iterator().next() : "";
    }

    private void collect(@Nullable MethodNode method, Set<MethodNode> visited, Set<String> times) {
        if (method == null) {
            times.add("");
        } else if (method.name.startsWith("<")) {
            ClassNode type = Objects.requireNonNull(owners.get(method));
            boolean once = method.name.equals("<clinit>") || (type.access & Opcodes.ACC_ENUM) != 0;
            times.add(
                    once
                            ? "when " + nameOf(type) + " is loaded"
                            : "when " + Texts.withArticle(nameOf(type)) + " is made");
        } else if (visited.add(method)) {
            callers.getOrDefault(method, Collections.singletonList(null))
                    .forEach(caller -> collect(caller, visited, times));
        }
    }

    /** An anonymous class is called after what it extends or implements. */
    private static String nameOf(ClassNode type) {
        String name = simpleName(type.name);
        return !name.isEmpty() ? name : simpleName(type.interfaces.isEmpty() ? type.superName : type.interfaces.get(0));
    }

    private static String simpleName(String internalName) {
        return internalName.replaceFirst(".*[/$]\\d*", "");
    }
}
