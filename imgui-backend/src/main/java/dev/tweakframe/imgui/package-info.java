/** The entry point: {@link dev.tweakframe.imgui.Overlay}. */
package dev.tweakframe.imgui;
