/** Samples values into bounded buffers, and tests them against break conditions. */
package dev.tweakframe.internal.watch;
