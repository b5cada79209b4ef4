/** Loads Dear ImGui, and shares its process-wide state with whoever else uses it. */
package dev.tweakframe.imgui.internal.host.context;
