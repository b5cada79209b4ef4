package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.PathSyntax;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A named constant or a literal that the agent has made editable. There is one slot for each, which all dialogs share.
 * The agent's object is a {@code Supplier} and a {@code Consumer} of the value, and a {@code Function} that gives the
 * attributes that are asked for here. A value that it will not take is an {@code IllegalArgumentException}.
 */
public final class ConstantSlot extends Slot {
    private final Function<String, @Nullable Object> attributes;
    private final Supplier<Object> getter;
    private final Consumer<Object> setter;
    private final Class<?> type;

    /** The value to show in place of the real one, until the next write. */
    private volatile @Nullable Object shown;

    ConstantSlot(Object constant) {
        attributes = Types.cast(constant);
        getter = Types.cast(constant);
        setter = Types.cast(constant);
        type = attribute("type", Class.class);
    }

    private <T> T attribute(String name, Class<T> type) {
        return type.cast(Objects.requireNonNull(attributes.apply(name), name));
    }

    /** Empty for the unnamed package. */
    public String packageName() {
        return attribute("package", String.class);
    }

    /** The class without its package, such as {@code Drop.Rules}. */
    public String className() {
        return attribute("class", String.class);
    }

    /** The method that a literal is in; empty for a named constant. */
    public String member() {
        return attribute("member", String.class);
    }

    /** A field's name, or a {@link LiteralName}. */
    public String name() {
        return attribute("name", String.class);
    }

    /** The last segment of its path. */
    public String segment() {
        return member().isEmpty() ? name() : PathSyntax.key(name());
    }

    /** Its path in a preset. That of a named constant is its qualified name. */
    public String path() {
        StringBuilder path = new StringBuilder(groupPath());
        PathSyntax.append(path, segment());
        return path.toString();
    }

    /** The path of its class, or of a literal's method. */
    String groupPath() {
        StringBuilder path = new StringBuilder(packageName());
        PathSyntax.append(path, className());
        PathSyntax.append(path, member().isEmpty() ? "" : PathSyntax.name(member()));
        return path.toString();
    }

    /** Whether its source is an expression, which it follows until it is given a value of its own. */
    public boolean isDerived() {
        return attribute("derived", Boolean.class);
    }

    /** Its line of source, as it was when the game started. */
    public SourceLine line() {
        return new SourceLine(
                attribute("text", String.class), attribute("start", Integer.class), attribute("end", Integer.class));
    }

    /** For example {@code Bob.java:27}. */
    public String place() {
        return attribute("file", String.class) + ":" + attribute("line", Integer.class);
    }

    /**
     * The agent applies its preset before there is an overlay. While an overlay loads the same preset, its slots show the
     * compiled values, so that undo and Reset know those as the values before the tweaks.
     */
    public void showCompiled(boolean compiled) {
        shown = compiled ? attributes.apply("compiled") : null;
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public Object read() {
        Object compiled = shown;
        return compiled != null ? compiled : getter.get();
    }

    @Override
    public boolean isWritable() {
        return lockReason() == null;
    }

    @Override
    public void write(@Nullable Object value) {
        if (!isWritable() || value == null) {
            throw new Refusal(Objects.requireNonNullElse(lockReason(), "it needs a value"));
        }
        try {
            setter.accept(value);
            shown = null;
        } catch (IllegalArgumentException refused) {
            throw Refusal.from(refused);
        }
    }

    @Override
    public @Nullable String lockReason() {
        return (String) attributes.apply("lock");
    }

    @Override
    public @Nullable String note() {
        return (String) attributes.apply("note");
    }

    @Override
    public @Nullable String noteDetail() {
        return (String) attributes.apply("detail");
    }
}
