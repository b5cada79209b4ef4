/** Visibility, scale and fonts. */
package dev.tweakframe.imgui.internal.host.display;
