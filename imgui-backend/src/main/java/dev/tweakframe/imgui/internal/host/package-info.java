/** The layer under the overlay: where its ImGui frame comes from and where it goes. */
package dev.tweakframe.imgui.internal.host;
