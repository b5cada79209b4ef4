package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editor;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.value.NumberType;
import dev.tweakframe.spec.Fields;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one party, the program or Tweakframe itself, has said about types. The latest rule comes first. */
final class TypeRules implements Editors {
    private record Rule<T>(Predicate<Class<?>> appliesTo, T value) {}

    private final List<Rule<Editor<?>>> editors = new CopyOnWriteArrayList<>();
    private final List<Rule<ContainerView>> views = new CopyOnWriteArrayList<>();
    private final List<Rule<Function<Object, Iterable<?>>>> components = new CopyOnWriteArrayList<>();
    private final List<Rule<BiConsumer<Object, String>>> afterEdit = new CopyOnWriteArrayList<>();
    private final List<Rule<Trait>> traits = new CopyOnWriteArrayList<>();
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

    void mark(Class<?> type, Trait trait) {
        add(traits, type, trait);
    }

    private static void requireNumbers(Class<?> type, String[] members, int fewest, int most) {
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

    private <T> Editors add(List<Rule<T>> rules, Class<?> type, T value) {
        rules.add(0, new Rule<>(Types.boxed(type)::isAssignableFrom, value));
        onChange.run();
        return this;
    }

    Stream<Editor<?>> editors(Class<?> type) {
        return matching(editors, type);
    }

    Stream<ContainerView> views(Class<?> type) {
        return matching(views, type);
    }

    Stream<Function<Object, Iterable<?>>> components(Class<?> type) {
        return matching(components, type);
    }

    Stream<BiConsumer<Object, String>> afterEdit(Class<?> type) {
        return matching(afterEdit, type);
    }

    Stream<Trait> traits(Class<?> type) {
        return matching(traits, type);
    }

    private static <T> Stream<T> matching(List<Rule<T>> rules, Class<?> type) {
        return rules.stream().filter(rule -> rule.appliesTo.test(type)).map(Rule::value);
    }
}
