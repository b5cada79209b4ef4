package dev.tweakframe.internal.constant;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What tells a literal from the others of its method, in a preset's path: {@code vel.x*=# @5d41402a = 0.9}. Stored presets
 * hold these names, so their form must never change.
 *
 * @param stem the statement without its numbers; then {@code no. 2} if this is not its first number; then, after an
 *     {@code @}, a hash of the condition or loop around it
 * @param value the number in the source
 * @param order empty unless other statements have the same stem: then a hash of them all, and which of them this is
 */
public record LiteralName(String stem, String value, String order) {
    private static final String VALUE = " = ";
    private static final String ORDER = " ~";

    public static LiteralName of(String shape, int number, String context, String value, String order) {
        String stem = shape + (number == 1 ? "" : " no. " + number) + (context.isEmpty() ? "" : " @" + context);
        return new LiteralName(stem, value, order);
    }

    /** Splits a name, or a path that ends in one: the path up to the name then counts as part of the stem. */
    public static @Nullable LiteralName ofPath(String path) {
        int value = path.lastIndexOf(VALUE);
        if (value < 0 || !path.endsWith("\"]")) {
            return null;
        }
        String[] rest =
                path.substring(value + VALUE.length(), path.length() - 2).split(ORDER, 2);
        return new LiteralName(path.substring(0, value), rest[0], rest.length == 1 ? "" : rest[1]);
    }

    /** The reverse of {@link #ofPath}. */
    String toPath() {
        return this + "\"]";
    }

    /**
     * Which of the literals with this stem a stored name means, now that the source may have been edited: the only one,
     * whatever its number is now, or else the only one with this number. Null if that is in doubt.
     */
    public @Nullable LiteralName among(List<LiteralName> sameStem) {
        if (sameStem.contains(this)) {
            return this;
        }
        List<LiteralName> candidates = sameStem.stream()
                .filter(other -> sameStem.size() == 1 || other.value.equals(value))
                .toList();
        return order.isEmpty() && candidates.size() == 1 ? candidates.get(0) : null;
    }

    @Override
    public String toString() {
        return stem + VALUE + value + (order.isEmpty() ? "" : ORDER + order);
    }
}
