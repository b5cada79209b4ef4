package dev.tweakframe.agent.constant.write;

import dev.tweakframe.agent.constant.live.LiveValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What Write to source would do to one file.
 *
 * @param values the value that each constant would get
 * @param lines the lines that would change
 * @param refusal why the file cannot be written, as a sentence with the cure; empty if it can
 */
public record FileChange(Path file, Map<LiveValue, Object> values, List<ChangedLine> lines, String refusal) {
    /** {@code before} has several lines where a formula that spans them is replaced. */
    public record ChangedLine(int number, String before, String after) {}
}
