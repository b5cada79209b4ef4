package dev.tweakframe.agent.constant.model;

import org.jspecify.annotations.Nullable;

/**
 * One class that is compiled from a source file.
 *
 * @param name the internal name
 * @param hash that of the class file on the class path; empty if there is none
 * @param rewritten the class file that reads its constants live; null if there is nothing to change
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record GameClass(String name, String hash, byte @Nullable [] rewritten) {}
