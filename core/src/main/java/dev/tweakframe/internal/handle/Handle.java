package dev.tweakframe.internal.handle;

/**
 * The base of a public type that only wraps an internal one, as {@code Field} wraps a {@code FieldDefinition}. The
 * program cannot reach the content, because
 * {@link Handles} is not exported to it.
 */
public abstract class Handle<C> {
    final C content;

    protected Handle(C content) {
        this.content = content;
    }
}
