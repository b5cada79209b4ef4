package dev.tweakframe;

import org.jspecify.annotations.Nullable;

/**
 * Decides whether an edit may be applied. It runs only for values within the field's limits.
 *
 * <pre>{@code
 * field("Name", "Ada").validate(change -> change.newValue().isBlank() ? "must not be blank" : null);
 * }</pre>
 *
 * @param <T> the field's type
 */
@FunctionalInterface
public interface Validator<T> {
    /**
     * Judges one edit.
     *
     * @param change the edit
     * @return the reason to refuse it, for the user to read, or null to accept it
     */
    @Nullable
    String refusal(Change<T> change);
}
