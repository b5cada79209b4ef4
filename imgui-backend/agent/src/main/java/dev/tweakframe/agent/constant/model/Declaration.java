package dev.tweakframe.agent.constant.model;

import org.jspecify.annotations.Nullable;

/**
 * A named constant, a number literal or an expression made of those, where the source gives its value.
 *
 * @param key what its uses call it: a field's qualified name, or else the file's class and the offset in the file
 * @param listing its place in the Constants dialog; null for a local constant or an expression, whose literals are listed
 * @param compiled its value in the source, in the type in which it is edited
 * @param formula how the value follows from other declarations; null if it is a single literal
 * @param span the characters that Write to source replaces
 * @param obstacle why it cannot be edited, if so
 */
public record Declaration(
        String key,
        Kind kind,
        @Nullable Listing listing,
        Object compiled,
        @Nullable Formula formula,
        Span span,
        @Nullable Obstacle obstacle) {

    public enum Kind {
        FIELD,
        /** A constant variable with no qualified name. */
        LOCAL,
        /** A constant expression in the code, such as {@code WIDTH / 2}. */
        EXPRESSION,
        LITERAL
    }

    /**
     * Where a declaration is listed.
     *
     * @param packageName empty for the unnamed package
     * @param className without the package, such as {@code Drop.Rules}
     * @param member a literal's method, such as {@code step(float)}; empty for a field
     * @param name a field's name, or what tells a literal from the others of its method
     */
    public record Listing(String packageName, String className, String member, String name) {}

    /**
     * Offsets are in characters.
     *
     * @param lineText the line, or the part of a long one that is around the span
     * @param column the offset of the span's start in {@code lineText}
     * @param afterReferenceCast whether a minus sign here would be read as a subtraction, as in {@code (Float) -1f}
     */
    public record Span(int start, int end, int line, String lineText, int column, boolean afterReferenceCast) {}

    public Declaration with(Obstacle reason) {
        return new Declaration(key, kind, listing, compiled, formula, span, reason);
    }

    public Declaration with(Listing place) {
        return new Declaration(key, kind, place, compiled, formula, span, obstacle);
    }
}
