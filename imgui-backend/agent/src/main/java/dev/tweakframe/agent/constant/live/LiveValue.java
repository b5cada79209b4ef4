package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Primitive;
import dev.tweakframe.agent.constant.model.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named constant or a literal of the running game. {@link ValueGraph} makes all changes to it, under its lock. */
public final class LiveValue {
    /** A use, and the file that it is in. */
    record UseInFile(Use use, FileAnalysis file) {}

    private final FileAnalysis file;
    private final Declaration declaration;

    final List<UseInFile> uses = new ArrayList<>(1);

    /** The constants whose formulas read this one. */
    final List<LiveValue> dependents = new ArrayList<>(0);

    volatile Object value;

    /** Null until a use is linked. */
    @Nullable
    ValueSite site;

    /** What the formula gave when the user set another value; null while the value follows its formula. */
    volatile @Nullable Object beforeOverride;

    /** The value that Write to source last put into the file. From then on the declaration has no formula. */
    volatile @Nullable Object written;

    LiveValue(FileAnalysis file, Declaration declaration) {
        this.file = file;
        this.declaration = declaration;
        value = declaration.compiled();
    }

    public FileAnalysis file() {
        return file;
    }

    public Declaration declaration() {
        return declaration;
    }

    public Object value() {
        return value;
    }

    public Primitive type() {
        return Primitive.of(declaration.compiled());
    }

    /** The formula that the source has now, if any. */
    @Nullable
    Formula formula() {
        return written == null ? declaration.formula() : null;
    }

    boolean followsFormula() {
        return formula() != null && beforeOverride == null && declaration.obstacle() == null;
    }

    /** Whether the source must be changed for this value to survive a new compilation. */
    public boolean differsFromSource() {
        return formula() != null
                ? beforeOverride != null
                : !value.equals(Objects.requireNonNullElse(written, declaration.compiled()));
    }

    /** Whether this is a literal in a formula that Write to source has replaced by a number. */
    boolean isGoneFromSource() {
        return declaration.kind() == Declaration.Kind.LITERAL
                && !dependents.isEmpty()
                && dependents.get(0).written != null;
    }

    /** A field's name, or else its place in the source. */
    String name() {
        Declaration.Listing listing = declaration.listing();
        return listing != null && declaration.kind() == Declaration.Kind.FIELD
                ? listing.name()
                : "the constant at " + file.fileName() + ":"
                        + declaration.span().line();
    }
}
