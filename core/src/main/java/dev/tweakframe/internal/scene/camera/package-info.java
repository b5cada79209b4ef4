/** The scene's camera and viewport, and the projection from the world to the screen. */
package dev.tweakframe.internal.scene.camera;
