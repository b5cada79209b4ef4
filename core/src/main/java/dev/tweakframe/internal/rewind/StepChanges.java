package dev.tweakframe.internal.rewind;

import java.util.List;

/**
 * What one step changed.
 *
 * @param changes the first few, nearest to the root first
 * @param total how many values changed in all
 */
public record StepChanges(long step, List<Change> changes, int total) {
    /** One value, before and after the step. */
    public record Change(String path, String before, String after) {}
}
