package dev.tweakframe.internal.spec;

import dev.tweakframe.Dialog;
import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The one field model: what a spec list writes out, and what an auto dialog makes of a member or an element.
 *
 * @param step what the field adds to the path of its parent; empty if it is not part of any path
 * @param slot where a value lives, or the object that a button acts on
 */
public record Definition(Kind kind, String label, String step, Slot slot, List<Definition> children, Options options) {
    private static final Slot NOTHING = Cell.constant(null);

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

    public static Definition value(String label, String step, Slot slot, Options options) {
        return new Definition(Kind.VALUE, label, step, slot, List.of(), options);
    }

    public static Definition of(Kind kind, String label) {
        return of(kind, label, "", List.of());
    }

    public static Definition of(Kind kind, String label, String step, List<Definition> children) {
        return new Definition(kind, label, step, NOTHING, children, Options.NONE);
    }

    public static Definition button(String label, Slot subject, BiConsumer<Object, Dialog> action) {
        return new Definition(Kind.BUTTON, label, "", subject, List.of(), Options.NONE.with(Option.ACTION, action));
    }

    public <V> Definition with(Option<V> option, V value) {
        return with(options.with(option, value));
    }

    public Definition with(Options options) {
        return new Definition(kind, label, step, slot, children, options);
    }

    public Definition with(Slot slot) {
        return new Definition(kind, label, step, slot, children, options);
    }

    public Definition labelled(String label) {
        return new Definition(kind, label, step, slot, children, options);
    }

    public boolean has(Option<?> option) {
        return options.has(option);
    }

    /** This field with its value, limits and options each {@linkplain Slot#pin pinned}. */
    public Definition pinned() {
        return new Definition(kind, label, step, slot.pin(), children, options.withSlots(Slot::pin));
    }

    /** The error for a malformed field, which names it. */
    public IllegalArgumentException malformed(String cause) {
        return new IllegalArgumentException("Field " + Texts.quote(label) + ": " + cause);
    }
}
