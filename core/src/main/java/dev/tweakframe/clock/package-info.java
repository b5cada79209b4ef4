/** Pause, step, watch, break and rewind a running simulation. Start at {@link dev.tweakframe.clock.Clock}. */
package dev.tweakframe.clock;
