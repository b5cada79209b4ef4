package dev.tweakframe.internal.scene;

/**
 * The window, in ImGui's screen coordinates.
 *
 * @param pixelsPerUnit how many framebuffer pixels one unit of those coordinates is
 */
public record ScreenArea(float left, float top, float width, float height, float pixelsPerUnit) {}
