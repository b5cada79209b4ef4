package dev.tweakframe.curve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Colours along a line from 0 to 1, blended linearly between its stops. A gradient is immutable, so a member that is to be
 * edited must not be final.
 *
 * <pre>{@code
 * Gradient fire = Gradient.of(0, 1, 1, 0, 1, 1, 1, 0, 0, 0);
 * tint.set(fire.red(age), fire.green(age), fire.blue(age), fire.alpha(age));
 * }</pre>
 */
public final class Gradient {
    private static final String STOP = "stop";
    private static final int STRIDE = 5;

    private final Keyframes stops;

    private Gradient(Keyframes stops) {
        this.stops = stops;
    }

    /**
     * {@return a gradient whose stops are each given as position, red, green, blue and alpha}
     *
     * @throws IllegalArgumentException unless there are 1 to 256 finite stops, in the order of their positions
     */
    public static Gradient of(float... stops) {
        return new Gradient(new Keyframes(STRIDE, stops, STOP));
    }

    /**
     * {@return the gradient that {@link #toString()} has written, such as {@code "0 1 1 0 1; 1 1 0 0 0"}}
     *
     * @throws IllegalArgumentException if the text is no gradient
     */
    public static Gradient parse(String text) {
        return new Gradient(Keyframes.parse(STRIDE, text, STOP));
    }

    /** {@return the number of stops} */
    public int size() {
        return stops.size();
    }

    /** {@return the position of a stop} */
    public float position(int stop) {
        return stops.get(stop, 0);
    }

    /** {@return a channel of a stop: 0 for red, 1 for green, 2 for blue and 3 for alpha} */
    public float channel(int stop, int channel) {
        return stops.get(stop, 1 + Objects.checkIndex(channel, STRIDE - 1));
    }

    /** {@return the red at a position} Like the other channels, it allocates nothing. */
    public float red(float position) {
        return blend(position, 0);
    }

    /** {@return the green at a position} */
    public float green(float position) {
        return blend(position, 1);
    }

    /** {@return the blue at a position} */
    public float blue(float position) {
        return blend(position, 2);
    }

    /** {@return the alpha at a position} */
    public float alpha(float position) {
        return blend(position, 3);
    }

    private float blend(float position, int channel) {
        int left = stops.before(position);
        if (left < 0 || left == size() - 1) {
            return channel(Math.max(0, left), channel);
        }
        float t = (position - position(left)) / (position(left + 1) - position(left));
        return channel(left, channel) * (1 - t) + channel(left + 1, channel) * t;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gradient gradient && stops.equals(gradient.stops);
    }

    @Override
    public int hashCode() {
        return stops.hashCode();
    }

    @Override
    public String toString() {
        return stops.toString();
    }
}
