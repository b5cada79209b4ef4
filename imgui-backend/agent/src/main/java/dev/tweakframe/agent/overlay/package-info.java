/**
 * The part of the agent that uses the library and the game's LWJGL. It is loaded by the overlay's class loader.
 *
 * <p>Here and in the packages below, a call of a GLFW function runs LWJGL's original code, never the agent's hook.
 */
package dev.tweakframe.agent.overlay;
