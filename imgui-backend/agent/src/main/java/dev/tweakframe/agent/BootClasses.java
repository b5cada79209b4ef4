package dev.tweakframe.agent;

import dev.tweakframe.agent.load.IsolatedLoader;
import java.lang.instrument.Instrumentation;
import java.util.LinkedHashSet;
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
    private final JdkInternals jdk;

    private BootClasses(IsolatedLoader loader, JdkInternals jdk) {
        this.loader = loader;
        this.jdk = jdk;
        undefined = new LinkedHashSet<>(loader.bootClasses());
    }

    static void define(IsolatedLoader loader, JdkInternals jdk) throws ReflectiveOperationException {
        BootClasses classes = new BootClasses(loader, jdk);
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
        jdk.defineInBootLoader(name, classFile);
    }
}
