package dev.tweakframe.internal.type;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.inspect.Editor;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.type.TypeDescription.Form;
import dev.tweakframe.internal.type.TypeRules.Rule;
import dev.tweakframe.spec.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes each class once, from the rules that the program and the engine support have registered. The program's
 * rules override the built-in ones, and a later rule overrides an earlier one. Safe from any thread.
 */
public final class TypeRegistry {
    private final Map<Class<?>, TypeDescription> descriptions = new ConcurrentHashMap<>();
    private final TypeRules programRules = new TypeRules(this::forgetDescriptions);
    private final TypeRules builtInRules = new TypeRules(() -> {});
    private final EngineSupport engines;
    private final ContainerView entityCollections = new ContainerView(
            Collection.class, Object.class, Object.class, entities -> EntityMap.of((Collection<?>) entities, this));

    /** {@code notices} is told when a part of the support for an engine has to be switched off. */
    public TypeRegistry(Consumer<String> notices) {
        engines = new EngineSupport(builtInRules, notices);
        builtInRules.add(builtInRules.traits, AutoCloseable.class, Trait.RESOURCE);
        JdkEditors.registerWith(builtInRules);
        builtInRules.register(
                Curve.class,
                (label, curve) -> Fields.field(label, curve.as(String.class, Curve::toString, Curve::parse)));
        builtInRules.register(
                Gradient.class,
                (label, gradient) ->
                        Fields.field(label, gradient.as(String.class, Gradient::toString, Gradient::parse)));
    }

    /** Where the program adds its own types. */
    public Editors editors() {
        return programRules;
    }

    /** Shows a collection of {@linkplain Trait#ENTITY entities} as a map, in which each has a name of its own. */
    public ContainerView entityCollections() {
        return entityCollections;
    }

    /** Whether a class is from an engine or a library that Tweakframe knows, and so not the game's own. */
    public static boolean isEngineClass(Class<?> type) {
        return EngineSupport.covers(type);
    }

    /** The static fields that every simulation depends on, such as a shared random generator, of the engines met so far. */
    public synchronized List<Field> simulationStatics() {
        return engines.simulationStatics();
    }

    /** Describes a class. After the first time it allocates nothing. */
    public TypeDescription describe(Class<?> type) {
        TypeDescription known = descriptions.get(type);
        return known != null ? known : describeAnew(type);
    }

    private synchronized void forgetDescriptions() {
        descriptions.clear();
    }

    private synchronized TypeDescription describeAnew(Class<?> type) {
        engines.installFor(type);
        Form form = formOf(type);
        ContainerView view = values(type, rules -> rules.views).findFirst().orElse(null);
        TypeDescription description = new TypeDescription(
                Members.of(type).simpleName(),
                form,
                values(type, rules -> rules.traits).collect(Collectors.toUnmodifiableSet()),
                editorsOf(type),
                view,
                view != null ? addsMembers(type, view.base()) : addsToJdkContainer(type, form),
                values(type, rules -> rules.afterEdit).toList(),
                values(type, rules -> rules.freedTests).findFirst().orElse(null),
                values(type, rules -> rules.hashedKeys)
                        .findFirst()
                        .flatMap(field -> field)
                        .orElse(null));
        descriptions.put(type, description);
        return description;
    }

    private <T> Stream<T> values(Class<?> type, Function<TypeRules, List<Rule<T>>> kind) {
        return Stream.of(programRules, builtInRules)
                .flatMap(rules -> matching(type, kind.apply(rules)))
                .map(Rule::value);
    }

    private static <T> Stream<Rule<T>> matching(Class<?> type, List<Rule<T>> rules) {
        return rules.stream().filter(rule -> rule.base().isAssignableFrom(type));
    }

    private List<Editor<?>> editorsOf(Class<?> type) {
        Stream<Rule<Editor<?>>> builtIn =
                matching(type, builtInRules.editors).filter(rule -> builtInEditorSuits(type, rule.base()));
        return Stream.concat(matching(type, programRules.editors), builtIn)
                .<Editor<?>>map(Rule::value)
                .toList();
    }

    /**
     * An editor for a class of the JDK calls its methods, which the program's subclass could override. One for an engine's
     * class would hide the members that a subclass adds. Those for JOML serve subclasses, since stored paths rely on that.
     */
    private static boolean builtInEditorSuits(Class<?> type, Class<?> base) {
        if (JdkTypes.owns(base)) {
            return Types.isFromJdk(type);
        }
        return base.getPackageName().equals("org.joml") || !addsMembers(type, base);
    }

    private static boolean addsToJdkContainer(Class<?> type, Form form) {
        if (type.isArray()
                || type.isInterface()
                || (form != Form.INDEXED && form != Form.COLLECTION && form != Form.MAP)) {
            return false;
        }
        Class<?> base = type;
        while (!Types.isFromJdk(base)) {
            base = base.getSuperclass();
        }
        // The members of a class that implements a collection from scratch are only the storage of its elements.
        return base != Object.class && !Modifier.isAbstract(base.getModifiers()) && addsMembers(type, base);
    }

    private static boolean addsMembers(Class<?> type, Class<?> base) {
        return Members.of(type).all().stream().anyMatch(field -> isAdded(field, base));
    }

    /** Whether a member is one that the program has added in a subclass of {@code base}, and does not hide. */
    public static boolean isAdded(Field field, Class<?> base) {
        Class<?> declarer = field.getDeclaringClass();
        Tweak tweak = field.getAnnotation(Tweak.class);
        boolean hidden = field.getName().startsWith("_") || (tweak != null && tweak.hidden());
        return !hidden
                && !Members.isStatic(field)
                && !base.isInterface()
                && !declarer.isAssignableFrom(base)
                && !JdkTypes.owns(declarer)
                && !(isEngineClass(declarer) && isEngineClass(base));
    }

    private static Form formOf(Class<?> type) {
        if (type.isPrimitive() || JdkTypes.isImmutable(type)) {
            return Form.IMMUTABLE;
        } else if (OwnClasses.contains(type)) {
            return Form.OWN;
        }
        return formOfContainer(type).orElseGet(() -> {
            Members members = Members.of(type);
            return members.closedHint() != null && members.all().isEmpty() ? Form.CLOSED : Form.OBJECT;
        });
    }

    /** Empty for a class that is no array, buffer, collection or map. Any other {@code Iterable} may never end. */
    public static Optional<Form> formOfContainer(Class<?> type) {
        if (type.isArray()
                || Buffer.class.isAssignableFrom(type)
                || (List.class.isAssignableFrom(type) && RandomAccess.class.isAssignableFrom(type))) {
            return Optional.of(Form.INDEXED);
        } else if (Map.class.isAssignableFrom(type)) {
            return Optional.of(Form.MAP);
        }
        return Collection.class.isAssignableFrom(type) ? Optional.of(Form.COLLECTION) : Optional.empty();
    }
}
