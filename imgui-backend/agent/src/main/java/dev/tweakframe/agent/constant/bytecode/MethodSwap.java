package dev.tweakframe.agent.constant.bytecode;

import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Obstacle;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** One method of the marked source with its lambdas, which together can take the place of a method of the game. */
final class MethodSwap {
    /** Ends the names of the lambda bodies that are added to a class. */
    static final String LAMBDA_SUFFIX = "$live";

    private final ClassSet marked;
    private final String owner;

    /** The method, and then the bodies of its lambdas. */
    private final List<MethodNode> methods = new ArrayList<>();

    private boolean serializable;

    MethodSwap(ClassSet marked, String owner, MethodNode method) {
        this.marked = marked;
        this.owner = owner;
        methods.add(method);
        for (int i = 0; i < methods.size(); i++) {
            for (AbstractInsnNode instruction : methods.get(i).instructions) {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    addLambda(site);
                }
            }
        }
    }

    private void addLambda(InvokeDynamicInsnNode site) {
        MethodNode body = lambdaBody(site);
        if (body != null && !methods.contains(body)) {
            methods.add(body);
            serializable |= site.bsm.getName().equals("altMetafactory")
                    && ((Integer) site.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
        }
    }

    private @Nullable MethodNode lambdaBody(InvokeDynamicInsnNode site) {
        return site.bsmArgs.length > 1
                        && site.bsmArgs[1] instanceof Handle target
                        && target.getOwner().equals(owner)
                ? marked.syntheticMethod(owner, target.getName(), target.getDesc())
                : null;
    }

    MethodNode method() {
        return methods.get(0);
    }

    List<MethodNode> withLambdas() {
        return methods;
    }

    /** Why this cannot replace the game's method, or null if it can. {@code plain} is the source compiled as it is. */
    @Nullable
    Obstacle obstacle(ClassSet game, ClassSet plain) {
        MethodNode expected = plain.method(owner, method().name, method().desc);
        MethodNode actual = game.method(owner, method().name, method().desc);
        if (expected == null
                || (game.find(owner) == null && Objects.requireNonNull(plain.find(owner)).outerClass != null)) {
            return Obstacle.OMITTED_CODE;
        } else if (actual == null || !MethodComparison.same(game, actual, plain, expected)) {
            return Obstacle.DIFFERS;
        } else if (!callsAllOf(expected, plain)) {
            return Obstacle.NEEDS_CONSTANT;
        } else if (serializable) {
            return Obstacle.SERIALIZABLE_LAMBDA;
        }
        for (MethodNode method : methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (!canLink(instruction, method, game)) {
                    return Obstacle.OMITTED_CODE;
                }
            }
        }
        return null;
    }

    /** A safeguard: an expression that is no longer constant must not have made javac choose another overload. */
    private boolean callsAllOf(MethodNode expected, ClassSet plain) {
        return callees().containsAll(new MethodSwap(plain, owner, expected).callees());
    }

    private Set<String> callees() {
        Set<String> callees = new HashSet<>();
        for (MethodNode method : methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && call.name.indexOf('$') < 0) {
                    callees.add(Instructions.callee(call));
                }
            }
        }
        return callees;
    }

    /** A branch that the compiler had dropped may need a class or a synthetic member that the game does not have. */
    private boolean canLink(AbstractInsnNode instruction, MethodNode method, ClassSet game) {
        if (instruction instanceof MethodInsnNode call && marked.method(call.owner, call.name, call.desc) != null) {
            return nameInGame(call, game) != null;
        } else if (instruction instanceof FieldInsnNode field && marked.field(field.owner, field.name) != null) {
            return game.field(field.owner, field.name) != null
                    && MethodComparison.sameSwitchMap(game, marked.forComparing(), field, method);
        }
        return true;
    }

    /** Compilers number their synthetic accessors as they go, so those are found by their code. */
    private @Nullable String nameInGame(MethodInsnNode call, ClassSet game) {
        MethodNode accessor = marked.syntheticMethod(call.owner, call.name, call.desc);
        ClassNode type = game.find(call.owner);
        if (accessor == null || type == null) {
            return game.method(call.owner, call.name, call.desc) == null ? null : call.name;
        }
        return type.methods.stream()
                .filter(each -> ClassSet.isSynthetic(each.access)
                        && (each.access & Opcodes.ACC_PRIVATE) == (accessor.access & Opcodes.ACC_PRIVATE)
                        && MethodComparison.same(game, each, marked, accessor))
                .map(each -> each.name)
                .findFirst()
                .orElse(null);
    }

    /** Gives the game's method this code, and adds the lambdas to its class. The marked classes stay as they are. */
    void applyTo(ClassNode target, ClassSet game, IntFunction<Formula.Reference> uses) {
        for (MethodNode method : methods) {
            MethodNode copy = linkedCopy(method, game, uses);
            String name = method == method() ? method.name : method.name + LAMBDA_SUFFIX;
            MethodNode old = target.methods.stream()
                    .filter(each -> each.name.equals(name) && each.desc.equals(method.desc))
                    .findFirst()
                    .orElse(null);
            if (old == null) {
                copy.name = name;
                target.methods.add(copy);
            } else {
                old.instructions = copy.instructions;
                old.tryCatchBlocks = copy.tryCatchBlocks;
                old.localVariables = copy.localVariables;
                old.visibleLocalVariableAnnotations = null;
                old.invisibleLocalVariableAnnotations = null;
                old.maxStack = copy.maxStack;
                old.maxLocals = copy.maxLocals;
            }
        }
    }

    private MethodNode linkedCopy(MethodNode method, ClassSet game, IntFunction<Formula.Reference> uses) {
        MethodNode copy = new MethodNode(method.access, method.name, method.desc, method.signature, null);
        method.accept(copy);
        for (AbstractInsnNode instruction : copy.instructions) {
            if (instruction instanceof MethodInsnNode call
                    && marked.syntheticMethod(call.owner, call.name, call.desc) != null) {
                call.name = nameInGame(call, game);
            } else if (instruction instanceof InvokeDynamicInsnNode site && lambdaBody(site) != null) {
                Handle body = (Handle) site.bsmArgs[1];
                site.bsmArgs = site.bsmArgs.clone();
                site.bsmArgs[1] = new Handle(
                        body.getTag(), owner, body.getName() + LAMBDA_SUFFIX, body.getDesc(), body.isInterface());
            }
        }
        Marker.link(copy, uses);
        return copy;
    }
}
