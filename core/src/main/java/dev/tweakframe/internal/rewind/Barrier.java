package dev.tweakframe.internal.rewind;

/**
 * The oldest step that it is safe to go back to.
 *
 * @param reason what would go wrong before it, and what the program can do about that
 */
public record Barrier(long step, String reason) {}
