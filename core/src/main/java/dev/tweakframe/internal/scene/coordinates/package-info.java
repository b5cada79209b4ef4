/** Reads coordinates from the program's vectors, matrices and objects, and from the rows that show them. */
package dev.tweakframe.internal.scene.coordinates;
