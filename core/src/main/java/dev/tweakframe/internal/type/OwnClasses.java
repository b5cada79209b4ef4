package dev.tweakframe.internal.type;

import java.security.CodeSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells Tweakframe's own classes from the program's. */
final class OwnClasses {
    private static final String ROOT = "dev.tweakframe.";

    private OwnClasses() {}

    /**
     * The name alone does not settle it, since tests share our packages. Nor does the place that a class was loaded
     * from, since a program may be shaded into one jar with us.
     */
    static boolean contains(Class<?> type) {
        String name = type.getName();
        if (!name.startsWith(ROOT) || name.startsWith(ROOT + "demos.")) {
            return false;
        }
        return loadedTogether(type, OwnClasses.class) || loadedWithOverlay(type);
    }

    private static boolean loadedWithOverlay(Class<?> type) {
        try {
            return loadedTogether(type, Class.forName(ROOT + "imgui.Overlay", false, type.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError noBackEnd) {
            return false;
        }
    }

    private static boolean loadedTogether(Class<?> one, Class<?> other) {
        return Objects.equals(source(one), source(other));
    }

    private static @Nullable CodeSource source(Class<?> type) {
        return type.getProtectionDomain().getCodeSource();
    }
}
