/** Decides who gets each GLFW event, and carries the overlay's share to ImGui. */
package dev.tweakframe.imgui.internal.host.input;
