/** Saves what was tuned, and loads it again. Start at {@link dev.tweakframe.preset.Presets}. */
package dev.tweakframe.preset;
