package dev.tweakframe.agent.constant.boot;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The two ways into the live constants from outside the agent: rewritten classes link their uses here, and any copy of
 * Tweakframe's core finds the constants here. It is defined by the boot loader, so it names only types of the JDK.
 */
public final class ConstantHooks {
    /** Links the uses of constants. */
    public interface Linker {
        /** {@code compiled} is the value as a class file holds it, so an {@code Integer} for a boolean. */
        CallSite link(Class<?> user, Class<?> type, String key, Object compiled);
    }

    private static volatile @Nullable Linker linker;
    private static volatile @Nullable Function<String, Object> catalog;

    private ConstantHooks() {}

    public static void install(Linker uses, Function<String, Object> constants) {
        linker = uses;
        catalog = constants;
    }

    /** The bootstrap method of every rewritten use. */
    public static CallSite link(MethodHandles.Lookup user, String name, MethodType type, String key, Object compiled) {
        return Objects.requireNonNull(linker).link(user.lookupClass(), type.returnType(), key, compiled);
    }

    /** Called by core through reflection. Null if the constants could not be started. */
    public static @Nullable Function<String, Object> catalog() {
        return catalog;
    }
}
