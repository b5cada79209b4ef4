/**
 * Keeps a copy of an object graph as words, and the changes to that copy from step to step.
 *
 * <p>{@link dev.tweakframe.internal.rewind.graph.ObjectTable} holds the copy. In each step,
 * {@link dev.tweakframe.internal.rewind.graph.ChangeTracker} compares every known object with its words, and appends
 * the exclusive or of old and new words to a log. Such a delta turns the copy of one step into that of the next, and
 * also back, so {@link dev.tweakframe.internal.rewind.graph.History} can move the copy to any step without touching
 * the program's objects. Only {@link dev.tweakframe.internal.rewind.graph.Restorer} writes to those.
 */
package dev.tweakframe.internal.rewind.graph;
