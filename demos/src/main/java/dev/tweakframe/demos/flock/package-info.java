/** The simulation of the flock demo. It knows nothing of Tweakframe. */
package dev.tweakframe.demos.flock;
