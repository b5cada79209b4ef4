package dev.tweakframe.agent.constant.bytecode;

import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.GameClass;
import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.source.GameClassPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the classes of one source file read their constants live. It has three versions of them: the game's, those
 * compiled from the source as it is, and those compiled from the source with a {@link Marker} around each use. Where a
 * method of the game does the same as the second version, the source is current, and the third version takes its place.
 * No instruction is ever matched to a constant by its value.
 */
public final class ClassRewriter {
    /** HotSpot only interprets a method with more bytes of code than this. */
    private static final int HUGE_METHOD = 8000;

    /** What became of a use. {@code readOnce} and {@code obstacle} are as in {@link Use}. */
    public record Outcome(
            String className, String readOnce, @Nullable Obstacle obstacle) {
        /** Code such as a field's initialiser is compiled into several methods. */
        Outcome and(Outcome other) {
            return obstacle != null ? this : other;
        }
    }

    private final Map<String, byte[]> gameFiles = new HashMap<>();
    private final ClassSet game = new ClassSet(gameFiles::get).forComparing();
    private final ClassSet plain;
    private final ClassSet marked;
    private final Initialisers initialisers;
    private final IntFunction<Formula.Reference> uses;
    private final Map<Integer, Outcome> outcomes = new HashMap<>();
    private final List<GameClass> classes = new ArrayList<>();

    /** The maps hold class files by internal name. {@code uses} tells what the marker with each number reads. */
    public ClassRewriter(
            GameClassPath classPath,
            Map<String, byte[]> plainFiles,
            Map<String, byte[]> markedFiles,
            IntFunction<Formula.Reference> uses) {
        this.uses = uses;
        plain = new ClassSet(plainFiles::get).forComparing();
        marked = new ClassSet(markedFiles::get);
        initialisers = new Initialisers(marked, markedFiles.keySet());
        Set<String> names = new TreeSet<>(plainFiles.keySet());
        names.addAll(markedFiles.keySet());
        names.forEach(name -> gameFiles.computeIfAbsent(name, classPath::classFile));
        for (String name : names) {
            byte[] original = gameFiles.get(name);
            classes.add(new GameClass(name, original == null ? "" : Hashes.of(original), rewrite(name, original)));
        }
    }

    public List<GameClass> classes() {
        return classes;
    }

    /** Null for a use in code that can never run, such as that after {@code if (false)}. */
    public @Nullable Outcome outcome(int use) {
        return outcomes.get(use);
    }

    /** The classes as the game has them. */
    public ClassSet gameClasses() {
        return game;
    }

    private byte @Nullable [] rewrite(String name, byte @Nullable [] original) {
        ClassNode source = marked.find(name);
        List<MethodSwap> swaps = new ArrayList<>();
        for (MethodNode method : source == null ? List.<MethodNode>of() : source.methods) {
            MethodSwap swap = ClassSet.isSynthetic(method.access) ? null : new MethodSwap(marked, name, method);
            if (swap != null
                    && swap.withLambdas().stream()
                            .anyMatch(each -> !markersIn(each).isEmpty())) {
                Obstacle obstacle = isTooOld(game.find(name)) ? Obstacle.OLD_CLASS : swap.obstacle(game, plain);
                note(name, swap, obstacle);
                if (obstacle == null) {
                    swaps.add(swap);
                }
            }
        }
        while (original != null && !swaps.isEmpty()) {
            ClassNode target = ClassSet.parse(original);
            swaps.forEach(swap -> swap.applyTo(target, game, uses));
            if (target.version == Opcodes.V1_6) {
                target.version = Opcodes.V1_7; // the first with invokedynamic
            }
            ClassWriter writer = new ClassWriter(0);
            target.accept(writer);
            byte[] rewritten = writer.toByteArray();
            List<MethodSwap> tooLarge = grownTooLarge(swaps, original, rewritten);
            if (tooLarge.isEmpty()) {
                return rewritten;
            }
            tooLarge.forEach(swap -> note(name, swap, Obstacle.TOO_LARGE));
            swaps.removeAll(tooLarge);
        }
        return null;
    }

    /** A class for Java 6 can be relabelled as one for Java 7 if it has the stack map frames that 7 demands. */
    private static boolean isTooOld(@Nullable ClassNode type) {
        if (type == null || (type.version & 0xFFFF) > Opcodes.V1_6) {
            return false;
        }
        return type.version != Opcodes.V1_6
                || type.methods.stream()
                        .map(method -> List.of(method.instructions.toArray()))
                        .anyMatch(code -> code.stream().anyMatch(JumpInsnNode.class::isInstance)
                                && code.stream().noneMatch(FrameNode.class::isInstance));
    }

    private static List<MethodSwap> grownTooLarge(List<MethodSwap> swaps, byte[] original, byte[] rewritten) {
        Map<String, Integer> before = CodeSizes.of(original);
        Map<String, Integer> after = CodeSizes.of(rewritten);
        return swaps.stream()
                .filter(swap -> {
                    String method = swap.method().name + swap.method().desc;
                    return !method.startsWith("<clinit>")
                            && before.getOrDefault(method, 0) <= HUGE_METHOD
                            && after.getOrDefault(method, 0) > HUGE_METHOD;
                })
                .toList();
    }

    private void note(String className, MethodSwap swap, @Nullable Obstacle obstacle) {
        for (MethodNode method : swap.withLambdas()) {
            Outcome outcome = new Outcome(className, initialisers.when(method), obstacle);
            markersIn(method).forEach(use -> outcomes.merge(use, outcome, Outcome::and));
        }
    }

    private static List<Integer> markersIn(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .map(Marker::number)
                .filter(number -> number >= 0)
                .toList();
    }

    /**
     * Adds the lambdas that the rewritten class has to a new version of it. The JVM refuses a debugger's hot swap that
     * would remove a method.
     */
    public static byte[] withLambdasOf(byte[] rewritten, byte[] replacement) {
        ClassNode target = ClassSet.parse(replacement);
        ClassSet.parse(rewritten).methods.stream()
                .filter(method -> method.name.endsWith(MethodSwap.LAMBDA_SUFFIX))
                .forEachOrdered(target.methods::add);
        ClassWriter writer = new ClassWriter(0);
        target.accept(writer);
        return writer.toByteArray();
    }
}
