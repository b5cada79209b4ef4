/** The editors of curves and gradients. They reach the model only through the public {@code CustomControl} contract. */
package dev.tweakframe.imgui.internal.curve;
