package dev.tweakframe.clock;

import java.util.List;
import java.util.Optional;

/**
 * What {@link Clock#rewind(int)} did.
 *
 * <pre>{@code
 * clock.rewind(120).shortfall().ifPresent(System.out::println);
 * }</pre>
 *
 * @param steps how many steps it went back
 * @param shortfall why those are fewer than were asked for, if they are
 * @param uncaptured a line for each place that does not show the past, with the reason
 */
public record Rewound(int steps, Optional<String> shortfall, List<String> uncaptured) {
    /** Copies the list. */
    public Rewound {
        uncaptured = List.copyOf(uncaptured);
    }
}
