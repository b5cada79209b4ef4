package dev.tweakframe;

/**
 * One edit of one field, as its callbacks see it.
 *
 * <pre>{@code
 * field("Mass", 2.5f).onApply(change -> body.setMass(change.newValue()));
 * }</pre>
 *
 * @param label the field's label
 * @param oldValue the value before the edit
 * @param newValue the value that the user gave
 * @param <T> the field's type
 */
public record Change<T>(String label, T oldValue, T newValue) {}
