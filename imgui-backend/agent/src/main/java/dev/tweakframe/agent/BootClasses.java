package dev.tweakframe.agent;

import dev.tweakframe.agent.load.IsolatedLoader;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassReader;

/**
 * Defines the classes that rewritten code calls in the boot loader, where every class loader of the game finds them.
 *
 * <p>{@link Instrumentation#appendToBootstrapClassLoaderSearch} would need a temporary jar, and makes the JVM print a
 * warning and give up part of its class data sharing.
 */
final class BootClasses {
    private final IsolatedLoader loader;
    private final Set<String> undefined;
    private final Object unsafe;
    private final Method defineClass;

    private BootClasses(IsolatedLoader loader) throws ReflectiveOperationException {
        this.loader = loader;
        undefined = new LinkedHashSet<>(loader.bootClasses());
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
    }

    static void define(IsolatedLoader loader, Instrumentation instrumentation) throws ReflectiveOperationException {
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of("jdk.internal.misc", Set.of(loader.getUnnamedModule())),
                Map.of(),
                Set.of(),
                Map.of());
        BootClasses classes = new BootClasses(loader);
        for (String name : Set.copyOf(classes.undefined)) {
            classes.defineWithSupertypes(name);
        }
    }

    /** The boot loader cannot look for a supertype by itself, so that must be defined first. */
    private void defineWithSupertypes(String name) throws ReflectiveOperationException {
        if (!undefined.remove(name)) {
            return;
        }
        byte[] classFile = Objects.requireNonNull(loader.classFile(name));
        ClassReader header = new ClassReader(classFile);
        defineWithSupertypes(header.getSuperName().replace('/', '.'));
        for (String implemented : header.getInterfaces()) {
            defineWithSupertypes(implemented.replace('/', '.'));
        }
        defineClass.invoke(unsafe, name, classFile, 0, classFile.length, null, null);
    }
}
