package dev.tweakframe.internal.spec;

import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Describes a field. A spec lists these, and an auto dialog makes one for each member and element.
 *
 * @param segment what the field adds to the path of its parent; empty if it is not part of any path
 * @param slot where a value lives, or the object that a button acts on
 */
public record FieldDefinition(
        Kind kind, String label, String segment, Slot slot, List<FieldDefinition> children, Attributes attributes) {
    private static final Slot NOTHING = ValueSlot.constant(null);

    public enum Kind {
        VALUE,
        TEXT,
        BUTTON,
        CUSTOM,
        GROUP,
        TABS,
        /** Fields that share a line. */
        LINE
    }

    public static FieldDefinition value(String label, String segment, Slot slot, Attributes attributes) {
        return new FieldDefinition(Kind.VALUE, label, segment, slot, List.of(), attributes);
    }

    public static FieldDefinition of(Kind kind, String label) {
        return of(kind, label, "", List.of());
    }

    public static FieldDefinition of(Kind kind, String label, String segment, List<FieldDefinition> children) {
        return new FieldDefinition(kind, label, segment, NOTHING, children, Attributes.NONE);
    }

    public static FieldDefinition button(String label, Slot subject, BiConsumer<Object, Dialog> action) {
        return new FieldDefinition(
                Kind.BUTTON, label, "", subject, List.of(), Attributes.NONE.with(Attribute.ACTION, action));
    }

    public <V> FieldDefinition with(Attribute<V> attribute, V value) {
        return with(attributes.with(attribute, value));
    }

    public FieldDefinition with(Attributes attributes) {
        return new FieldDefinition(kind, label, segment, slot, children, attributes);
    }

    public FieldDefinition with(Slot slot) {
        return new FieldDefinition(kind, label, segment, slot, children, attributes);
    }

    public FieldDefinition labelled(String label) {
        return new FieldDefinition(kind, label, segment, slot, children, attributes);
    }

    public boolean has(Attribute<?> attribute) {
        return attributes.has(attribute);
    }

    /** This field with its value, limits and options each {@linkplain Slot#pin pinned}. */
    public FieldDefinition pinned() {
        return new FieldDefinition(kind, label, segment, slot.pin(), children, attributes.withSlots(Slot::pin));
    }

    /** The error for a malformed field, which names it. */
    public IllegalArgumentException malformed(String cause) {
        return new IllegalArgumentException("Field " + Texts.quote(label) + ": " + cause);
    }
}
