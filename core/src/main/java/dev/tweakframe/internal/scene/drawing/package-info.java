/** Debug drawing: the pens, the layers, and the buffers that carry shapes from a step to the frame. */
package dev.tweakframe.internal.scene.drawing;
