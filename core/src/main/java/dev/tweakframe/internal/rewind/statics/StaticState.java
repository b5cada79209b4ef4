package dev.tweakframe.internal.rewind.statics;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.type.JdkTypes;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what happens to each static field that a simulation may depend on.
 *
 * <p>A random generator is recorded: whoever else draws from it cannot tell that it was set back. A pool of a recorded
 * class is recorded, or a rewind would bring back an object that is still in the pool. Any other field may serve objects
 * outside the recording too, as a counter of ids does, so it is only watched.
 */
public final class StaticState {
    /** What is done with the findings. */
    public interface Findings {
        boolean isRecorded(Object object);

        void recordGenerator(Object generator, String label);

        void recordPool(Object pool, Class<?> elementType, String label);

        /** Something outside the recording has changed in a step. */
        void changedInStep(String place, String advice);

        /** Something outside the recording may change, but cannot be watched. */
        void mayChange(String place, String advice);
    }

    private static final Pattern SCRATCH_NAME =
            Pattern.compile("_?((tmp|temp|scratch)([A-Z_\\d].*)?|(TMP|TEMP|SCRATCH)([_\\d].*)?)");

    private static final int MOST_WATCHED_ENUM_CONSTANTS = 16;

    private static final String USE_OWN_GENERATOR =
            "a step drew from it, and it cannot be set back. Draw from a Random that the recorded objects hold";

    private final TypeRegistry types;
    private final Exclusions exclusions;
    private final Predicate<Class<?>> staticsAreRecorded;
    private final Findings findings;
    private final ProgramClasses program = new ProgramClasses();
    private final StaticWatcher watcher;
    private final MathRandomProbe mathRandom = new MathRandomProbe();
    private final ThreadLocalRandomProbe threadLocalRandom = new ThreadLocalRandomProbe();

    private final Set<Class<?>> recordedClasses = new HashSet<>();
    private final Set<Class<?>> examined = new HashSet<>();
    private final List<Field> pools = new ArrayList<>();
    private boolean stepIsRunning;
    private boolean mathRandomUsed;
    private boolean threadLocalRandomUsed;

    public StaticState(
            TypeRegistry types, Exclusions exclusions, Predicate<Class<?>> staticsAreRecorded, Findings findings) {
        this.types = types;
        this.exclusions = exclusions;
        this.staticsAreRecorded = staticsAreRecorded;
        this.findings = findings;
        Predicate<Object> accountedFor = object -> findings.isRecorded(object) || isNoState(object.getClass());
        watcher = new StaticWatcher(new Fingerprint(accountedFor), this::recordIfGenerator, this::changed);
    }

    /** Takes in a class that has been initialised, and the program's classes that its code uses. */
    public void classFound(Class<?> type) {
        if (JdkTypes.owns(type) || type.isArray() || isNoState(type) || !recordedClasses.add(type)) {
            return;
        }
        // Describing an engine's class also makes the engine's own generators known.
        List<Class<?>> used = program.findFrom(type, each -> !isNoState(each));
        for (Class<?> level = type; ProgramClasses.belongsToProgram(level); level = level.getSuperclass()) {
            examine(level);
        }
        for (Class<?> each : used) {
            if (program.initializesHarmlessly(each)) {
                examine(each);
            } else if (!examined.contains(each)) {
                staticsOf(each).filter(program::isAssigned).limit(1).forEach(this::cannotWatch);
            }
        }
        program.forgetFiles();
        types.simulationStatics().stream()
                .filter(field -> !exclusions.hasField(field))
                .forEach(this::recordIfGenerator);
        pools.removeIf(this::recordIfPoolIsInUse);
    }

    private boolean isNoState(Class<?> type) {
        TypeDescription description = types.describe(type);
        return description.form() == TypeDescription.Form.OWN
                || description.form() == TypeDescription.Form.IMMUTABLE
                || description.is(Trait.DEVICE_STATE)
                || exclusions.hasType(type);
    }

    private Stream<Field> staticsOf(Class<?> owner) {
        boolean withConstants = owner.isEnum() && isEnumWithState(owner);
        return Members.of(owner).all().stream()
                .filter(field -> field.getDeclaringClass() == owner && Members.isStatic(field))
                .filter(field -> (!field.isEnumConstant() || withConstants)
                        && !exclusions.hasField(field)
                        && !staticsAreRecorded.test(owner));
    }

    /** Such as a singleton that is written as an enum. The constants of a large enum would crowd out the other fields. */
    private static boolean isEnumWithState(Class<?> type) {
        List<Field> fields = Members.of(type).all().stream()
                .filter(field -> field.getDeclaringClass() == type)
                .toList();
        return fields.stream().filter(Field::isEnumConstant).count() <= MOST_WATCHED_ENUM_CONSTANTS
                && fields.stream()
                        .filter(field -> !Members.isStatic(field))
                        .anyMatch(field ->
                                !Modifier.isFinal(field.getModifiers()) || Types.zero(field.getType()) == null);
    }

    private void examine(Class<?> owner) {
        if (!examined.add(owner)) {
            return;
        }
        staticsOf(owner).forEach(field -> {
            Object value = read(field);
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            recordIfGenerator(field);
            if (value != null && types.describe(value.getClass()).is(Trait.POOL)) {
                pools.add(field);
            }
            boolean constant = isFinal && (value == null || isNoState(value.getClass()));
            if (!constant && !(isFinal && SCRATCH_NAME.matcher(field.getName()).matches())) {
                watcher.add(field);
            }
        });
    }

    private void recordIfGenerator(Field field) {
        Object value = field.getType().isPrimitive() ? null : read(field);
        boolean generator = value instanceof RandomGenerator
                ? !(value instanceof SecureRandom || value instanceof ThreadLocalRandom)
                : value != null && value.getClass().getName().endsWith("Random");
        if (generator && !findings.isRecorded(Objects.requireNonNull(value)) && !isNoState(value.getClass())) {
            findings.recordGenerator(value, MemberLookup.label(field));
        }
    }

    private boolean recordIfPoolIsInUse(Field field) {
        Object pool = read(field);
        if (pool == null) {
            return false;
        }
        Optional<Class<?>> elementType = Stream.of(
                        field.getGenericType(), pool.getClass().getGenericSuperclass())
                .filter(ParameterizedType.class::isInstance)
                .<Class<?>>map(type -> Types.raw(((ParameterizedType) type).getActualTypeArguments()[0]))
                .filter(element ->
                        element != Object.class && recordedClasses.stream().anyMatch(element::isAssignableFrom))
                .findFirst();
        elementType.ifPresent(type -> findings.recordPool(pool, type, MemberLookup.label(field)));
        return elementType.isPresent();
    }

    private static @Nullable Object read(Field field) {
        try {
            return field.get(null);
        } catch (IllegalAccessException | LinkageError initializerFailed) {
            return null;
        }
    }

    private void changed(Field field) {
        if (!exclusions.hasPlace(field.getDeclaringClass(), field)) {
            findings.changedInStep(
                    MemberLookup.label(field), "a step changed this static field. " + howToRecord(field));
        }
    }

    private void cannotWatch(Field field) {
        findings.mayChange(
                MemberLookup.label(field),
                "the program assigns to this static field. If a step does: " + howToRecord(field));
    }

    private static String howToRecord(Field field) {
        return "Record it with keep.also(" + field.getDeclaringClass().getSimpleName()
                + ".class), or from its row's menu";
    }

    public void beforeStep() {
        watcher.beforeStep();
        if (!mathRandomUsed) {
            mathRandom.beforeStep();
        }
        threadLocalRandom.beforeStep();
        stepIsRunning = true;
    }

    public void afterStep() {
        if (!stepIsRunning) {
            return;
        }
        stepIsRunning = false;
        if (!mathRandomUsed && mathRandom.wasUsedInStep()) {
            mathRandomUsed = true;
            findings.changedInStep("Math.random()", USE_OWN_GENERATOR);
        }
        if (!threadLocalRandomUsed && threadLocalRandom.wasUsedInStep()) {
            threadLocalRandomUsed = true;
            findings.changedInStep("ThreadLocalRandom, or Kotlin's default Random", USE_OWN_GENERATOR);
        }
        watcher.afterStep();
    }

    /** Returns what puts back the present values of the static variables that steps are known to change. */
    public Runnable saveVariables() {
        List<Runnable> putBack = watcher.changedVariables()
                .<Runnable>map(field -> {
                    Object value = read(field);
                    return () -> MemberLookup.write(field, null, value);
                })
                .toList();
        return () -> putBack.forEach(Runnable::run);
    }
}
