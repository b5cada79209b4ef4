package dev.tweakframe.agent.game;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Tells the game's own classes from those of libraries, and collects the ones that have static state. */
public final class GameClasses {
    /** Folders in which Maven, Gradle and Ivy keep what they have downloaded. */
    private static final List<String> DOWNLOADS = List.of("/.m2/repository/", "/caches/modules-2/", "/.ivy2/");

    private static final Set<String> NOTHING_TO_EDIT =
            Set.of("Ljava/lang/String;", "Ljava/util/logging/Logger;", "Lorg/slf4j/Logger;");

    /** A class with static state whose initialiser has not been seen to finish. It does not keep its loader alive. */
    private static final class Candidate {
        final String name;
        final WeakReference<ClassLoader> loader;

        @Nullable
        WeakReference<Class<?>> type;

        Candidate(String name, ClassLoader loader) {
            this.name = name;
            this.loader = new WeakReference<>(loader);
        }
    }

    private final Instrumentation instrumentation;
    private final Predicate<Class<?>> initialised;
    private final Set<String> withSource;
    private final List<Candidate> justLoaded = new ArrayList<>();
    private final List<Candidate> waiting = new ArrayList<>();

    /** {@code withSource} names the classes in the source folders, which are the game's even in a library's package. */
    public GameClasses(Instrumentation instrumentation, Predicate<Class<?>> initialised, Set<String> withSource) {
        this.withSource = withSource;
        this.instrumentation = instrumentation;
        this.initialised = initialised;
    }

    /** Whether a class, named as in {@code java/lang/String}, is left with the real time while the game's is stopped. */
    public boolean keepsRealTime(String internalName) {
        return !withSource.contains(internalName) && Libraries.keepsRealTime(internalName);
    }

    boolean contain(Class<?> type) {
        return type.getClassLoader() != null && contain(type.getName().replace('.', '/'), type.getProtectionDomain());
    }

    private boolean contain(String internalName, @Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        URL location = source == null ? null : source.getLocation();
        String path = location == null ? "" : location.getPath();
        return withSource.contains(internalName)
                || (!Libraries.contain(internalName) && DOWNLOADS.stream().noneMatch(path::contains));
    }

    /** For a game on the module path: lets the overlay reach the private members of all modules beside a class's, but the JDK's. */
    public void open(Class<?> type, Module overlay) {
        ModuleLayer layer = type.getModule().getLayer();
        if (layer == null || type.getModule().isOpen(type.getPackageName(), overlay) || !contain(type)) {
            return;
        }
        for (Module module : layer.modules()) {
            if (!module.getName().startsWith("java.") && !module.getName().startsWith("jdk.")) {
                Map<String, Set<Module>> opens =
                        module.getPackages().stream().collect(Collectors.toMap(name -> name, name -> Set.of(overlay)));
                instrumentation.redefineModule(module, Set.of(), Map.of(), opens, Set.of(), Map.of());
            }
        }
    }

    /** Hears of a class that is about to be defined. Safe from any thread. */
    public void loading(ClassLoader loader, @Nullable ProtectionDomain domain, ClassReader classFile) {
        if (!contain(classFile.getClassName(), domain)) {
            return;
        }
        ClassNode header = new ClassNode();
        classFile.accept(header, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        if (header.fields.stream().anyMatch(GameClasses::isStaticState)) {
            synchronized (justLoaded) {
                justLoaded.add(new Candidate(header.name.replace('/', '.'), loader));
            }
        }
    }

    /** A final number is a constant, which has a dialog of its own. */
    private static boolean isStaticState(FieldNode field) {
        boolean primitive = field.desc.length() == 1;
        return (field.access & (ACC_STATIC | ACC_SYNTHETIC | ACC_ENUM)) == ACC_STATIC
                && ((field.access & ACC_FINAL) == 0 || !(primitive || NOTHING_TO_EDIT.contains(field.desc)));
    }

    /**
     * Passes on, once, each class with static state that the game has initialised. Reading a static of any other class
     * would run its initialiser before the game meant to. It allocates nothing while no class is new.
     */
    public synchronized void takeInitialised(Consumer<Class<?>> found) {
        synchronized (justLoaded) {
            while (!justLoaded.isEmpty()) {
                waiting.add(justLoaded.remove(justLoaded.size() - 1));
            }
        }
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Class<?> type = resolve(waiting.get(i));
            if (type == null) {
                waiting.remove(i);
            } else if (initialised.test(type)) {
                waiting.remove(i);
                found.accept(type);
            }
        }
    }

    private static @Nullable Class<?> resolve(Candidate candidate) {
        if (candidate.type == null) {
            try {
                candidate.type = new WeakReference<>(Class.forName(candidate.name, false, candidate.loader.get()));
            } catch (ClassNotFoundException | LinkageError definitionFailed) {
                return null;
            }
        }
        return candidate.type.get();
    }
}
