/** Curves and colour gradients that a user can edit, and that a game can evaluate in every frame without allocating. */
package dev.tweakframe.curve;
