package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.text.NumberText;

/**
 * A break that fired.
 *
 * @param path the name of the watch, and of the component if it watches a vector
 */
public record BreakHit(WatchedValue watched, String path, BreakCondition cause, double value, long tick) {
    /** Such as {@code Speed = 7.5 (break when it is above 5)}. */
    public String describe() {
        return path + " = " + valueText() + " (break when it " + cause.describe(watched.isFlag()) + ")";
    }

    private String valueText() {
        if (watched.isFlag()) {
            return String.valueOf(value != 0);
        }
        // Widening a float adds digits that nobody put there.
        boolean wasFloat = value == (float) value && value != Math.rint(value);
        return wasFloat ? NumberText.exact((float) value) : NumberText.exact(value);
    }
}
