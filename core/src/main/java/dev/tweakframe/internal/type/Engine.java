package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.spec.Fields;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rules for one engine's classes, such as those in {@link LibGdx}. Classes are named without the engine's
 * package prefix. The rules for a class are registered when that class is first seen, so no class is loaded early.
 */
final class Engine {
    private record StaticMember(String className, String member) {}

    private final String prefix;
    private final ClassLoader loader;
    private final TypeRules rules;
    private final Consumer<String> notices;
    private final Map<String, List<Consumer<Class<Object>>>> waiting = new HashMap<>();
    private final List<StaticMember> simulationStatics = new ArrayList<>();

    Engine(String prefix, ClassLoader loader, TypeRules rules, Consumer<String> notices) {
        this.prefix = prefix;
        this.loader = loader;
        this.rules = rules;
        this.notices = notices;
    }

    /** The same contract through which a program adds its own types. */
    Editors editors() {
        return rules;
    }

    /** {@code support} throws an {@link IllegalArgumentException} if this version of the class lacks a member that it needs. */
    void with(String name, Consumer<Class<Object>> support) {
        waiting.computeIfAbsent(prefix + name, unused -> new ArrayList<>()).add(support);
    }

    void meet(Class<?> type) {
        for (Consumer<Class<Object>> support :
                Objects.requireNonNullElse(waiting.remove(type.getName()), List.<Consumer<Class<Object>>>of())) {
            try {
                support.accept(Types.cast(type));
            } catch (IllegalArgumentException | LinkageError e) {
                notices.accept(
                        "A part of the support for " + type.getName() + " is off in this version. " + e.getMessage());
            }
        }
    }

    void vector(String name, String... members) {
        with(name, type -> rules.vector(type, members));
    }

    void color(String name) {
        with(name, type -> rules.color(type, "r", "g", "b", "a"));
    }

    void quaternion(String name) {
        String[] members = {"x", "y", "z", "w"};
        with(name, type -> {
            TypeRules.requireNumbers(type, members, 4, 4);
            rules.register(
                    type,
                    (label, value) ->
                            Fields.field(label, value).components(members).rotation());
        });
    }

    void mark(String name, Trait trait) {
        with(name, type -> rules.add(rules.traits, type, trait));
    }

    /** Says that a resource has been freed once a member has a value. */
    void freedWhen(String name, String member, Object value) {
        with(name, type -> {
            Field field = Members.of(type).require(member);
            rules.add(rules.freedTests, type, resource -> value.equals(Members.read(field, resource)));
        });
    }

    /** Names the array in which a hash table files its keys; or, with null, says that its order does not depend on that. */
    void hashedKeys(String name, @Nullable String member) {
        with(
                name,
                type -> rules.add(
                        rules.hashedKeys, type, Optional.ofNullable(member).map(Members.of(type)::require)));
    }

    /** Names a static field that every simulation depends on. Not every version needs to have it. */
    void simulationStatic(String name, String member) {
        simulationStatics.add(new StaticMember(name, member));
    }

    Stream<Field> simulationStatics() {
        return simulationStatics.stream().flatMap(each -> {
            try {
                return Stream.ofNullable(Members.of(Class.forName(prefix + each.className, false, loader))
                        .find(each.member));
            } catch (ClassNotFoundException | LinkageError notInThisVersion) {
                return Stream.empty();
            }
        });
    }
}
