package dev.tweakframe.agent.constant.model;

import org.jspecify.annotations.Nullable;

/**
 * A place in the code that reads a declaration.
 *
 * @param of the declaration, and the value that this place was compiled with
 * @param className the internal name of the class that holds the code; empty if the use is not live
 * @param readOnce when the code runs if that is only in an initialiser, such as {@code when a Bob is made}; else empty
 * @param divisor whether a whole number is divided by it, so that zero would throw
 * @param obstacle why an edit does not reach it; null if it does
 */
public record Use(
        Formula.Reference of,
        int line,
        String className,
        String readOnce,
        boolean divisor,
        @Nullable Obstacle obstacle) {}
