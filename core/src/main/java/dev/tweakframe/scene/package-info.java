/** Draw, pick and drag in the program's own scene. Start at {@link dev.tweakframe.scene.Scene}. */
package dev.tweakframe.scene;
