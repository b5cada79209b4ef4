package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editor;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.value.NumberType;
import dev.tweakframe.spec.Fields;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The rules about types that either the program or Tweakframe itself has registered. Each list has the latest rule
 * first.
 */
final class TypeRules implements Editors {
    /** Something that holds for a class and its subclasses. */
    record Rule<T>(Class<?> base, T value) {}

    final List<Rule<Editor<?>>> editors = new CopyOnWriteArrayList<>();
    final List<Rule<ContainerView>> views = new CopyOnWriteArrayList<>();
    final List<Rule<BiConsumer<Object, String>>> afterEdit = new CopyOnWriteArrayList<>();
    final List<Rule<Trait>> traits = new CopyOnWriteArrayList<>();
    final List<Rule<Predicate<Object>>> freedTests = new CopyOnWriteArrayList<>();
    final List<Rule<Optional<Field>>> hashedKeys = new CopyOnWriteArrayList<>();

    private final Runnable onChange;

    TypeRules(Runnable onChange) {
        this.onChange = onChange;
    }

    @Override
    public <T> Editors register(Class<T> type, Editor<T> editor) {
        return add(editors, type, Objects.requireNonNull(editor, "editor"));
    }

    @Override
    public Editors vector(Class<?> type, String... members) {
        requireNumbers(type, members, 1, 16);
        return register(type, (label, value) -> Fields.field(label, value).components(members));
    }

    @Override
    public Editors color(Class<?> type, String... members) {
        requireNumbers(type, members, 3, 4);
        return register(
                type,
                (label, value) -> Fields.field(label, value).components(members).color());
    }

    @Override
    public <T> Editors collection(
            Class<T> type, Class<?> elementType, Function<? super T, ? extends Collection<?>> view) {
        return add(views, type, new ContainerView(type, Object.class, elementType, Types.cast(view)));
    }

    @Override
    public <T> Editors map(
            Class<T> type, Class<?> keyType, Class<?> valueType, Function<? super T, ? extends Map<?, ?>> view) {
        return add(views, type, new ContainerView(type, keyType, valueType, Types.cast(view)));
    }

    @Override
    public <T> Editors entity(Class<T> type, Function<? super T, ? extends Iterable<?>> components) {
        Objects.requireNonNull(components, "components");
        add(traits, type, Trait.ENTITY);
        return map(type, String.class, Object.class, entity -> ComponentMap.of(() -> components.apply(entity)));
    }

    @Override
    public <T> Editors afterEdit(Class<T> type, BiConsumer<? super T, String> action) {
        return add(afterEdit, type, Types.cast(Objects.requireNonNull(action, "action")));
    }

    static void requireNumbers(Class<?> type, String[] members, int fewest, int most) {
        if (members.length < fewest || members.length > most) {
            throw new IllegalArgumentException(
                    type.getSimpleName() + ": name " + fewest + " to " + most + " members, not " + members.length);
        }
        for (String member : members) {
            if (NumberType.of(Members.of(type).require(member).getType()) == null) {
                throw new IllegalArgumentException(type.getSimpleName() + "." + member + " is not a number");
            }
        }
    }

    <T> Editors add(List<Rule<T>> rules, Class<?> type, T value) {
        rules.add(0, new Rule<>(Types.boxed(type), value));
        onChange.run();
        return this;
    }
}
