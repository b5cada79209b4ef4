/** The paths of positions: their past, the future that a rewind has undone, and the preview. */
package dev.tweakframe.internal.scene.trail;
