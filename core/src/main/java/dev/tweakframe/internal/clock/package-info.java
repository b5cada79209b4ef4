/** Decides when the simulation steps, and ties watches and rewind to those steps. */
package dev.tweakframe.internal.clock;
