/** Copies an object graph at every step, and writes a copy back into the same objects. */
package dev.tweakframe.internal.rewind;
