package dev.tweakframe.internal.type;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Installs the support for an engine when the first of its classes is met. No engine is a dependency. */
final class EngineSupport {
    /** By the prefix that the names of an engine's classes have. */
    private static final Map<String, Consumer<Engine>> INSTALLERS = Map.of(
            "com.badlogic.gdx.", LibGdx::install,
            "com.badlogic.ashley.", Ashley::install,
            "com.jme3.", JMonkeyEngine::install,
            "org.dyn4j.", Dyn4j::install,
            "org.joml.", Joml::install,
            "kotlin.", KotlinLibrary::install,
            "org.lwjgl.", engine -> engine.mark("system.Pointer$Default", Trait.NATIVE_HANDLE),
            "imgui.", engine -> engine.mark("binding.ImGuiStruct", Trait.NATIVE_HANDLE));

    private record Installation(String prefix, ClassLoader loader) {}

    private final Map<Installation, Engine> engines = new LinkedHashMap<>();
    private final TypeRules rules;
    private final Consumer<String> notices;

    EngineSupport(TypeRules rules, Consumer<String> notices) {
        this.rules = rules;
        this.notices = notices;
    }

    static boolean covers(Class<?> type) {
        return INSTALLERS.keySet().stream().anyMatch(type.getName()::startsWith);
    }

    /** Installs the support for a class and its supertypes. Those come first, so that the rules for a subclass win. */
    void installFor(@Nullable Class<?> type) {
        if (type == null || JdkTypes.owns(type)) {
            return;
        }
        Arrays.stream(type.getInterfaces()).forEach(this::installFor);
        installFor(type.getSuperclass());
        INSTALLERS.forEach((prefix, installer) -> {
            if (type.getName().startsWith(prefix)) {
                engines.computeIfAbsent(new Installation(prefix, type.getClassLoader()), key -> {
                            Engine engine = new Engine(prefix, key.loader, rules, notices);
                            installer.accept(engine);
                            return engine;
                        })
                        .meet(type);
            }
        });
    }

    List<Field> simulationStatics() {
        return engines.values().stream().flatMap(Engine::simulationStatics).toList();
    }
}
