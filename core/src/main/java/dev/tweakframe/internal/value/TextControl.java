package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import org.jspecify.annotations.Nullable;

/** A string or a character, perhaps with suggestions. */
public final class TextControl extends ValueControl {
    private final boolean character;
    private final boolean masked;
    private final @Nullable Choices suggestions;
    private @Nullable String sampled;

    public TextControl(Slot slot, Attributes attributes) {
        super(slot);
        character = Types.boxed(slot.valueType()) == Character.class;
        masked = attributes.has(Attribute.MASKED);
        suggestions = attributes.has(Attribute.CHOICES) ? new Choices(attributes) : null;
    }

    public @Nullable String sampled() {
        return sampled;
    }

    public @Nullable Choices suggestions() {
        return suggestions;
    }

    @Override
    public void sample() {
        if (slot.type() == char.class) {
            char now = (char) slot.readLong();
            if (sampled == null || sampled.length() != 1 || sampled.charAt(0) != now) {
                sampled = String.valueOf(now);
            }
        } else {
            show(slot.read());
        }
        if (suggestions != null) {
            suggestions.sample();
        }
    }

    @Override
    public void show(@Nullable Object edit) {
        if (!(edit instanceof Character now) || sampled == null || sampled.length() != 1 || sampled.charAt(0) != now) {
            sampled = edit == null ? null : edit.toString();
        }
    }

    @Override
    protected Object convert(Object input) {
        // A BigDecimal is edited as text, and a person may well write it into a preset as a number.
        boolean numeric = input instanceof Number && slot instanceof ConvertedSlot;
        if (!(input instanceof CharSequence || input instanceof Character || numeric)) {
            throw expected("text", input);
        }
        String text = input.toString();
        if (character && text.length() != 1) {
            throw expected("one character", text);
        }
        return character ? (Object) text.charAt(0) : text;
    }

    @Override
    public @Nullable Object toPresetValue(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    @Override
    public String format(@Nullable Object value) {
        return masked ? "••••" : String.valueOf(value);
    }

    @Override
    public boolean isSecret() {
        return masked;
    }
}
