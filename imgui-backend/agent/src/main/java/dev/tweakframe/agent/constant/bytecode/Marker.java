package dev.tweakframe.agent.constant.bytecode;

import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Primitive;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The call that stands for a use of a constant in the marked source: {@code GRAVITY} becomes
 * {@code (tweakframe$.Marker.use(GRAVITY, 7))}, where 7 numbers the use in its file. The call is no constant, so javac
 * folds nothing around it and drops no branch because of it. It always compiles to two constants and the call, and those
 * three instructions then become one {@code invokedynamic}.
 */
public final class Marker {
    public static final String CLASS_NAME = "tweakframe$/Marker";

    /** The source of the class that is called. It is never run. */
    public static final String SOURCE = Stream.of(Primitive.values())
            .map(type -> "public static native " + type.type() + " use(" + type.type() + " value, int number);")
            .collect(Collectors.joining("", "package tweakframe$; public class Marker {", "}"));

    private static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(ConstantHooks.class),
            "link",
            MethodType.methodType(
                            CallSite.class,
                            MethodHandles.Lookup.class,
                            String.class,
                            MethodType.class,
                            String.class,
                            Object.class)
                    .toMethodDescriptorString(),
            false);

    private Marker() {}

    /** What goes before the expression. The cast gives {@code 40} in {@code float hitPoints = 40} the type float. */
    public static String opening(Primitive type) {
        return "(tweakframe$.Marker.use((" + type.type() + ") (";
    }

    public static String closing(int number) {
        return "), " + number + "))";
    }

    /** The number of the use that an instruction is the marker of, or -1. */
    static int number(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.owner.equals(CLASS_NAME)
                ? (Integer) Objects.requireNonNull(Instructions.constant(Instructions.previous(call)))
                : -1;
    }

    /** Replaces each marker in a method by a read of the live value. */
    static void link(MethodNode method, IntFunction<Formula.Reference> uses) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            int number = number(instruction);
            if (number < 0) {
                continue;
            }
            Formula.Reference use = uses.apply(number);
            AbstractInsnNode numberPush = Instructions.previous(instruction);
            AbstractInsnNode valuePush = Instructions.previous(numberPush);
            Object value = Instructions.constant(valuePush);
            Primitive type = Primitive.of(use.compiled());
            if (value == null || !type.cast(value).equals(use.compiled())) {
                throw new IllegalStateException("javac compiled " + use + " as " + value);
            }
            String descriptor = "()" + Type.getDescriptor(type.type());
            method.instructions.set(
                    valuePush, new InvokeDynamicInsnNode("live", descriptor, BOOTSTRAP, use.key(), value));
            method.instructions.remove(numberPush);
            method.instructions.remove(instruction);
        }
    }
}
