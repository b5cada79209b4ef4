package dev.tweakframe.clock;

import dev.tweakframe.internal.text.Texts;
import java.util.Optional;

/**
 * What {@link Clock#checkReplay(int)} found.
 *
 * <pre>{@code
 * clock.checkReplay(120).thenAccept(System.out::println);
 * }</pre>
 *
 * @param steps how many steps were to be run again
 * @param shortfall why those are fewer than were asked for, if they are
 * @param difference the first value in which the replay differed from the recording, if any did
 */
public record ReplayCheck(int steps, Optional<String> shortfall, Optional<Difference> difference) {
    /**
     * A value that a replay did not repeat.
     *
     * @param step the first step that left a different state
     * @param path the fields and indexes that lead to the value from the root, such as {@code enemies[3].life}
     * @param recorded the value in the recording, as text
     * @param replayed the value in the replay, as text
     */
    public record Difference(long step, String path, String recorded, String replayed) {}

    /** {@return the result in a sentence or two} */
    @Override
    public String toString() {
        String finding = difference
                .map(each -> "The replay differs in step " + each.step() + ", at " + each.path() + ": "
                        + each.recorded() + " was recorded, but the replay gave " + each.replayed() + ".")
                .orElse(
                        steps == 0
                                ? "Nothing was checked."
                                : "The replay of " + Texts.count(steps, "step", "steps")
                                        + " is the same as the recording.");
        return finding + shortfall.map(why -> " " + why).orElse("");
    }
}
