/** Puts the scene tools together, and offers them to the program, in the Scene window and in the menus of rows. */
package dev.tweakframe.internal.scene;
