/** The game of the jump demo: a course of blocks, a runner, sentries that watch it, and a camera to fly. */
package dev.tweakframe.demos.scene;
