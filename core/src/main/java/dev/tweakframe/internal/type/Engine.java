package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Types;
import java.util.function.Consumer;

/** An engine that the program has loaded. Its classes are named without the prefix that they all share. */
final class Engine {
    private final String prefix;
    private final ClassLoader loader;
    private final TypeRules rules;
    private final Consumer<String> notices;

    Engine(String prefix, ClassLoader loader, TypeRules rules, Consumer<String> notices) {
        this.prefix = prefix;
        this.loader = loader;
        this.rules = rules;
        this.notices = notices;
    }

    /**
     * Says something about one of the engine's classes. A class that is not there needs no support. If the class lacks a
     * member that is asked for, this part of the support stays off and the user is told.
     */
    void with(String name, Consumer<Class<Object>> support) {
        try {
            support.accept(Types.cast(Class.forName(prefix + name, false, loader)));
        } catch (ClassNotFoundException notInThisVersion) {
            return;
        } catch (IllegalArgumentException | LinkageError e) {
            notices.accept("This version of " + prefix + name + " is not supported, so it is shown as a plain object. "
                    + e.getMessage());
        }
    }

    void mark(String name, Trait trait) {
        with(name, type -> rules.mark(type, trait));
    }
}
