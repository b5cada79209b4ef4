/** Which handles a row can have, and how a drag of one becomes edits. */
package dev.tweakframe.internal.scene.handle;
