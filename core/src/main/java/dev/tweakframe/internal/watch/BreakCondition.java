package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.text.NumberText;

/** A condition on a watched value that pauses the clock. */
public record BreakCondition(Test test, double limit) {
    public enum Test {
        ABOVE("is above"),
        BELOW("is below"),
        EQUAL("equals"),
        CHANGED("changes"),
        NOT_FINITE("is NaN or infinite");

        private final String words;

        Test(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean hasLimit() {
            return this != CHANGED && this != NOT_FINITE;
        }
    }

    public BreakCondition {
        if (Double.isNaN(limit)) {
            throw new IllegalArgumentException("No value " + test.words() + " NaN. Use breakOnNaN().");
        }
    }

    public BreakCondition(Test test) {
        this(test, 0);
    }

    boolean holds(double value) {
        return switch (test) {
            case ABOVE -> value > limit;
            case BELOW -> value < limit;
            // The float 0.1 is not the double 0.1. But an int must not be taken for its neighbour.
            case EQUAL -> value == limit || (limit != (int) limit && value == (float) limit);
            case NOT_FINITE -> !Double.isFinite(value);
            case CHANGED -> false;
        };
    }

    /** Such as {@code is above 5}, or {@code is true} for a flag. */
    public String describe(boolean flag) {
        if (flag && test == Test.EQUAL) {
            return "is " + (limit != 0);
        }
        return test.hasLimit() ? test.words() + " " + NumberText.exact(limit) : test.words();
    }
}
