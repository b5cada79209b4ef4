/** Draws ImGui's output with OpenGL and leaves the host's state as it was. */
package dev.tweakframe.imgui.internal.host.gl;
