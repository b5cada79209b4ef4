/** The views of the scene tools: debug shapes, picking, handles, trails and the Scene window. */
package dev.tweakframe.imgui.internal.scene;
