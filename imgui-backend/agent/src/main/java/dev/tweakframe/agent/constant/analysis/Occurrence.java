package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Obstacle;
import org.jspecify.annotations.Nullable;

/** A literal or a constant's name in a source text, on its way to becoming a {@link Use}. */
final class Occurrence {
    /** Offsets in the text, or lines, with the end excluded. */
    record Range(int start, int end) {
        boolean contains(int position) {
            return position >= start && position < end;
        }
    }

    final Formula.Reference of;
    final Range range;
    final int line;

    /** The lines of the method, field or initialiser that it is in. */
    final Range memberLines;

    /** Whether it is part of a constant condition, which lets the compiler drop code. */
    final boolean inCondition;

    /** The constant string that it is part of, as in {@code "v" + VERSION}, unless more is appended to that. */
    final @Nullable Range inString;

    final boolean divisor;

    /** Why it gets no marker. */
    @Nullable
    Obstacle obstacle;

    Occurrence(
            Formula.Reference of,
            Range range,
            int line,
            Range memberLines,
            boolean inCondition,
            @Nullable Range inString,
            boolean divisor) {
        this.of = of;
        this.range = range;
        this.line = line;
        this.memberLines = memberLines;
        this.inCondition = inCondition;
        this.inString = inString;
        this.divisor = divisor;
    }
}
