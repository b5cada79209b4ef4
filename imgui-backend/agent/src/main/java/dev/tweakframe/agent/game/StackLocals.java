package dev.tweakframe.agent.game;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the local variables of the methods on the calling thread's stack, through the JDK's internal
 * {@code LiveStackFrame}. The JVM gives only those that their method will still use.
 */
final class StackLocals {
    /** An object in one of a frame's variables. */
    record Local(StackFrame frame, int slot, Object value) {}

    private final StackWalker walker;
    private final Method getLocals;

    /** The package {@code java.lang} must be open to the agent. */
    StackLocals() throws ReflectiveOperationException {
        Class<?> liveFrame = Class.forName("java.lang.LiveStackFrame");
        Method getWalker = liveFrame.getMethod("getStackWalker", Set.class);
        getWalker.setAccessible(true);
        walker = (StackWalker) getWalker.invoke(null, EnumSet.of(StackWalker.Option.RETAIN_CLASS_REFERENCE));
        getLocals = liveFrame.getMethod("getLocals");
        getLocals.setAccessible(true);
    }

    /** From the outermost method inwards. A primitive comes as an object of a JDK class. */
    List<Local> read() throws ReflectiveOperationException {
        List<StackFrame> frames = walker.walk(stack -> stack.toList());
        List<Local> locals = new ArrayList<>();
        for (int i = frames.size() - 1; i >= 0; i--) {
            Object[] values = (Object[]) getLocals.invoke(frames.get(i));
            for (int slot = 0; slot < values.length; slot++) {
                if (values[slot] != null) {
                    locals.add(new Local(frames.get(i), slot, values[slot]));
                }
            }
        }
        return locals;
    }
}
