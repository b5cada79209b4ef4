/** Tool windows and commands that a program adds to the Tools menu and the palette. */
package dev.tweakframe.imgui.tool;
