/**
 * Records an object graph after every step, and writes an earlier state back into the same objects. The clock uses it
 * through {@link dev.tweakframe.internal.rewind.Recorder}. The subpackages do the copying. The classes here decide how
 * far it is safe to go back, list what a rewind would miss, and answer questions about the past.
 */
package dev.tweakframe.internal.rewind;
