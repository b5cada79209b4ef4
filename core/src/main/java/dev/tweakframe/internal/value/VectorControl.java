package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.NumberFields;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.VectorComponents;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.NumberText;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector or a colour: a few numbers in one row. */
public class VectorControl extends TupleControl<NumberControl> {
    private final Attributes attributes;
    private final List<String> names;
    private final List<NumberControl> parts;
    private final boolean color;

    public VectorControl(Slot slot, Attributes attributes) {
        super(slot);
        color = attributes.has(Attribute.COLOR);
        this.attributes = attributes;
        names = attributes.get(Attribute.COMPONENTS, List.of());
        parts = numbers(slot);
        if (color && parts.size() != 3 && parts.size() != 4) {
            throw new Refusal("a colour has 3 or 4 components, not " + parts.size());
        }
    }

    public final boolean isColor() {
        return color;
    }

    /** The members that the components are, or none if they are elements or bytes. */
    public final List<String> names() {
        return names;
    }

    @Override
    public final List<NumberControl> parts() {
        return parts;
    }

    /** Whether each component means something without the others, so that a tweak may hold only some. */
    public boolean hasIndependentParts() {
        return true;
    }

    /** What each component adds to the vector's path: {@code x}, or {@code [0]} if it has no name. */
    public final List<String> partSegments() {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> names.isEmpty() ? PathSyntax.index(i) : PathSyntax.name(names.get(i)))
                .toList();
    }

    /** Whether another control edits the same components of the same object, in place. */
    public final boolean editsSameObjectAs(@Nullable ValueControl other) {
        try {
            Object own = slot.read();
            return other instanceof VectorControl vector
                    && vector.names.equals(names)
                    && vector.slot.read() == own
                    && !(own instanceof Number || Records.isRecord(own));
        } catch (RuntimeException gone) {
            return false;
        }
    }

    /** The numbers that the row shows. */
    public List<NumberControl> shown() {
        return parts;
    }

    /** The edit that sets one of the {@link #shown} numbers. */
    public Object editOfShown(int index, Number value) {
        return editOf(index, value);
    }

    @Override
    protected final List<NumberControl> partsOf(Slot whole) {
        return numbers(whole);
    }

    private List<NumberControl> numbers(Slot whole) {
        List<NumberControl> numbers = new ArrayList<>();
        for (Slot part : VectorComponents.of(whole, names)) {
            NumberType type = NumberType.of(part.valueType());
            if (type == null) {
                throw new Refusal("its component " + part.position() + " is not a number");
            }
            Attributes shape = attributes.only(Attribute.OF_NUMBERS);
            numbers.add(new NumberControl(part, type, color ? shape.over(channel(type)) : shape));
        }
        return List.copyOf(numbers);
    }

    // No upper limit for floats: a light may well be brighter than white.
    private static Attributes channel(NumberType type) {
        Attributes channel =
                Attributes.NONE.with(Attribute.MIN, ValueSlot.constant(0)).with(Attribute.COLOR, true);
        return type.isWhole() ? channel.with(Attribute.MAX, ValueSlot.constant(255)) : channel;
    }

    @Override
    protected final @Nullable Object duplicate(Object whole) {
        if (Records.isRecord(whole) || whole instanceof Number) {
            return whole;
        }
        if (whole.getClass().isArray()) {
            return Array.newInstance(whole.getClass().getComponentType(), parts.size());
        }
        return NumberFields.copy(whole);
    }

    @Override
    protected final Object convert(Object input) {
        if (Types.boxed(slot.valueType()).isInstance(input) && !(input instanceof BigDecimal)) {
            return read(numbers(ValueSlot.constant(input)));
        }
        if (color && input instanceof String text) {
            return merge(read(), fromHex(text.strip()));
        }
        List<?> given = input instanceof List<?> list ? list : List.of();
        if (given.size() != parts.size()) {
            String wanted = "a list of " + parts.size() + " numbers";
            throw input instanceof List
                    ? new Refusal("expected " + wanted + ", not of " + given.size())
                    : expected(wanted, input);
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> given.get(i) == null && hasIndependentParts()
                        ? null
                        : parts.get(i).accept(given.get(i)))
                .toList();
    }

    @Override
    public final Object parse(String text) {
        String bare = text.strip().replaceAll("^[\\[(]|[\\])]$", "").strip();
        if (color && bare.startsWith("#")) {
            return fromHex(bare);
        }
        return convert(List.of(bare.split("\\s*[,;]\\s*|\\s+", parts.size() + 1)));
    }

    /** The edit for {@code #f80}, {@code #ff8800} or {@code #ff8800c0}. One with no alpha leaves the alpha alone. */
    private Object fromHex(String text) {
        if (!text.matches("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})")) {
            throw expected("a colour such as #ff8800", text);
        }
        String hex = text.length() < 7 ? text.substring(1).replaceAll("\\p{XDigit}", "$0$0") : text.substring(1);
        // Not rounded: libGDX cuts a channel's fraction off, and would turn 0.5333 into 87 and not 88.
        return fromChannels(
                i -> 2 * i < hex.length() ? Integer.parseInt(hex, 2 * i, 2 * i + 2, 16) / 255.0 : Double.NaN,
                DoubleUnaryOperator.identity());
    }

    /** A sampled channel of a colour, from 0 to 1. */
    public final float channel(int index) {
        if (index >= parts.size()) {
            return 1;
        }
        NumberControl part = parts.get(index);
        return (float) (part.type().isWhole() ? part.sampled() / 255 : part.sampled());
    }

    /** The edit that sets a colour's channels, each from 0 to 1, or NaN to leave it alone. */
    public final Object fromChannels(IntToDoubleFunction channels) {
        // Four decimals are finer than 1/255, and read better than a float's seven digits.
        return fromChannels(channels, channel -> Math.rint(channel * 1e4) / 1e4);
    }

    private Object fromChannels(IntToDoubleFunction channels, DoubleUnaryOperator rounding) {
        List<@Nullable Object> edit = new ArrayList<>();
        for (NumberControl part : parts) {
            double channel = channels.applyAsDouble(edit.size());
            double value = part.type().isWhole() ? Math.rint(channel * 255) : rounding.applyAsDouble(channel);
            edit.add(Double.isNaN(channel) ? null : part.accept(value));
        }
        return edit;
    }

    @Override
    public void check(@Nullable Object edit) {
        forEach(parts, edit, ValueControl::check);
    }

    @Override
    public final String format(@Nullable Object value) {
        return list(value).stream()
                .map(part -> part instanceof Number number ? NumberText.exact(number) : "null")
                .collect(Collectors.joining(", "));
    }
}
