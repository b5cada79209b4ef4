package dev.tweakframe.curve;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Points in the order of their first number, each with the same count of further numbers. It never changes. */
final class Keyframes {
    static final int MAX_COUNT = 256;

    private final int stride;
    private final float[] numbers;

    /** {@code what} is the name of one keyframe, for messages. */
    Keyframes(int stride, float[] numbers, String what) {
        if (numbers.length == 0 || numbers.length % stride != 0 || numbers.length > stride * MAX_COUNT) {
            throw new IllegalArgumentException(
                    "give 1 to " + MAX_COUNT + " " + what + "s of " + stride + " numbers each");
        }
        for (int i = 0; i < numbers.length; i++) {
            if (!Float.isFinite(numbers[i])) {
                throw new IllegalArgumentException("a " + what + " cannot hold " + numbers[i]);
            }
            if (i % stride == 0 && i > 0 && numbers[i] < numbers[i - stride]) {
                throw new IllegalArgumentException("the " + what + " at " + NumberText.exact(numbers[i])
                        + " must come before the one at " + NumberText.exact(numbers[i - stride]));
            }
        }
        this.stride = stride;
        this.numbers = numbers.clone();
    }

    /** Reads what {@link #toString} writes. */
    static Keyframes parse(int stride, String text, String what) {
        String[] keyframes = text.strip().split("\\s*;\\s*", -1);
        float[] numbers = new float[keyframes.length * stride];
        for (int i = 0; i < keyframes.length; i++) {
            String[] words = keyframes[i].split("\\s+", -1);
            if (words.length != stride) {
                throw new IllegalArgumentException("a " + what + " is " + stride + " numbers between semicolons, not "
                        + Texts.quote(keyframes[i]));
            }
            for (int j = 0; j < stride; j++) {
                try {
                    numbers[i * stride + j] = NumberText.parse(words[j]).floatValue();
                } catch (Refusal refusal) {
                    throw new IllegalArgumentException(refusal.reason(), refusal);
                }
            }
        }
        return new Keyframes(stride, numbers, what);
    }

    int size() {
        return numbers.length / stride;
    }

    float get(int keyframe, int number) {
        return numbers[Objects.checkIndex(keyframe, size()) * stride + Objects.checkIndex(number, stride)];
    }

    /** The last keyframe at or before a position; -1 if there is none, or if the position is NaN. */
    int before(float position) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (numbers[middle * stride] <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Keyframes keyframes && Arrays.equals(numbers, keyframes.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> (i == 0 ? "" : i % stride == 0 ? "; " : " ") + NumberText.exact(numbers[i]))
                .collect(Collectors.joining());
    }
}
