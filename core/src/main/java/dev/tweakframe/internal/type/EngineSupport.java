package dev.tweakframe.internal.type;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Installs the support for an engine when the first of its classes is met. No engine is a dependency. */
final class EngineSupport {
    /** By the prefix that the names of an engine's classes have. */
    private static final Map<String, Consumer<Engine>> INSTALLERS = Map.of(
            "com.badlogic.gdx.",
            LibGdx::install,
            "com.jme3.",
            JMonkeyEngine::install,
            "org.lwjgl.",
            engine -> engine.mark("system.Pointer$Default", Trait.NATIVE_HANDLE),
            "imgui.",
            engine -> engine.mark("binding.ImGuiStruct", Trait.NATIVE_HANDLE));

    private record Installation(String prefix, ClassLoader loader) {}

    private final Set<Installation> installed = new HashSet<>();
    private final TypeRules rules;
    private final Consumer<String> notices;

    EngineSupport(TypeRules rules, Consumer<String> notices) {
        this.rules = rules;
        this.notices = notices;
    }

    /** Installs the support for each engine that a class, or one of its supertypes, belongs to. */
    void installFor(@Nullable Class<?> type) {
        if (type == null || JdkTypes.owns(type)) {
            return;
        }
        INSTALLERS.forEach((prefix, installer) -> {
            if (type.getName().startsWith(prefix) && installed.add(new Installation(prefix, type.getClassLoader()))) {
                installer.accept(new Engine(prefix, type.getClassLoader(), rules, notices));
            }
        });
        installFor(type.getSuperclass());
        Arrays.stream(type.getInterfaces()).forEach(this::installFor);
    }
}
