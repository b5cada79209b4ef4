package dev.tweakframe.agent;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Set;

/** What the agent needs of the JDK beyond its API. The packages are opened to the agent alone, never to the game. */
final class JdkInternals {
    private final Object unsafe;
    private final Method defineClass;
    private final MethodHandle shouldBeInitialized;

    JdkInternals(Instrumentation instrumentation) throws ReflectiveOperationException {
        Set<Module> agent = Set.of(getClass().getModule());
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of("jdk.internal.misc", agent),
                Map.of("java.lang", agent), // For StackLocals.
                Set.of(),
                Map.of());
        Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
        unsafe = type.getMethod("getUnsafe").invoke(null);
        defineClass = type.getMethod(
                "defineClass",
                String.class,
                byte[].class,
                int.class,
                int.class,
                ClassLoader.class,
                ProtectionDomain.class);
        shouldBeInitialized = MethodHandles.lookup()
                .bind(unsafe, "shouldBeInitialized", MethodType.methodType(boolean.class, Class.class));
    }

    void defineInBootLoader(String name, byte[] classFile) throws ReflectiveOperationException {
        defineClass.invoke(unsafe, name, classFile, 0, classFile.length, null, null);
    }

    /** Whether a class's static initialiser has run to its end. */
    boolean isInitialised(Class<?> type) {
        try {
            return !(boolean) shouldBeInitialized.invokeExact(type);
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
