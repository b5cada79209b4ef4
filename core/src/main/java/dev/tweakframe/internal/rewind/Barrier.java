package dev.tweakframe.internal.rewind;

import org.jspecify.annotations.Nullable;

/**
 * The oldest step that it is safe to go back to.
 *
 * @param reason what would go wrong before it, and what the program can do about that
 * @param doubtfulType the type of the resource, if it is not known whether that has been freed
 */
public record Barrier(long step, String reason, @Nullable Class<?> doubtfulType) {}
