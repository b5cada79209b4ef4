/** How the overlay shares a window with the program: its input, its visibility and its size. */
package dev.tweakframe.imgui.host;
