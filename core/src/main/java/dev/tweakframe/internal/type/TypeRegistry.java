package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.TypeDescription.Form;
import java.nio.Buffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes each class once, from what the program and the support for its engine have said about it. The program's
 * word wins over the built-in one, and a later word over an earlier one. Safe from any thread.
 */
public final class TypeRegistry {
    private final Map<Class<?>, TypeDescription> descriptions = new ConcurrentHashMap<>();
    private final TypeRules programRules = new TypeRules(descriptions::clear);
    private final TypeRules builtInRules = new TypeRules(descriptions::clear);
    private final EngineSupport engines;

    /** {@code notices} is told when a part of the support for an engine has to be switched off. */
    public TypeRegistry(Consumer<String> notices) {
        engines = new EngineSupport(builtInRules, notices);
        builtInRules.mark(AutoCloseable.class, Trait.RESOURCE);
    }

    /** Where the program adds its own types. */
    public Editors editors() {
        return programRules;
    }

    /** Describes a class. After the first time it allocates nothing. */
    public TypeDescription describe(Class<?> type) {
        TypeDescription known = descriptions.get(type);
        return known != null ? known : describeAnew(type);
    }

    private synchronized TypeDescription describeAnew(Class<?> type) {
        engines.installFor(type);
        List<TypeRules> rules = List.of(programRules, builtInRules);
        ContainerView view = first(rules, each -> each.views(type));
        TypeDescription description = new TypeDescription(
                Members.of(type).simpleName(),
                formOf(type),
                Set.copyOf(builtInRules.traits(type).toList()),
                rules.stream().flatMap(each -> each.editors(type)).toList(),
                view,
                first(rules, each -> each.components(type)),
                false,
                rules.stream().flatMap(each -> each.afterEdit(type)).toList());
        descriptions.put(type, description);
        return description;
    }

    private static <T> @Nullable T first(List<TypeRules> rules, Function<TypeRules, Stream<T>> matching) {
        return rules.stream().flatMap(matching).findFirst().orElse(null);
    }

    private static Form formOf(Class<?> type) {
        if (type.isPrimitive() || JdkTypes.isImmutable(type)) {
            return Form.IMMUTABLE;
        } else if (OwnClasses.contains(type)) {
            return Form.OWN;
        } else if (type.isArray() || Buffer.class.isAssignableFrom(type)) {
            return Form.INDEXED;
        } else if (Map.class.isAssignableFrom(type)) {
            return Form.MAP;
        } else if (Collection.class.isAssignableFrom(type)) {
            // Any other Iterable may never end, or be used up by looking, so it is shown by its members.
            return List.class.isAssignableFrom(type) && RandomAccess.class.isAssignableFrom(type)
                    ? Form.INDEXED
                    : Form.COLLECTION;
        }
        Members members = Members.of(type);
        return members.closedHint() != null && members.all().isEmpty() ? Form.CLOSED : Form.OBJECT;
    }
}
