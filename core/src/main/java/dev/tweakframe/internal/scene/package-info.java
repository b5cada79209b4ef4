/** The model of the scene tools: the camera, debug drawing, picking, handles, trails and the preview. */
package dev.tweakframe.internal.scene;
