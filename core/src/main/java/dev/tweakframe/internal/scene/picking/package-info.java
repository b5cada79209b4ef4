/** Finds the object at a place on the screen, and opens its dialog. */
package dev.tweakframe.internal.scene.picking;
