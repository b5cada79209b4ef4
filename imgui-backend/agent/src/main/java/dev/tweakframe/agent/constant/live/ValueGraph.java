package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.model.Primitive;
import dev.tweakframe.agent.constant.model.Use;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The game's constants and literals with their present values, and which of them follow from which. Safe from any thread. */
public final class ValueGraph implements ConstantHooks.Linker {
    /** How long the values must be left alone before they become constants again. */
    private static final Duration SETTLING_TIME = Duration.ofSeconds(1);

    private final Map<String, LiveValue> byKey = new LinkedHashMap<>();
    private final StaticFieldUpdater staticFields = new StaticFieldUpdater();
    private final Set<String> changedClasses = ConcurrentHashMap.newKeySet();
    private final Set<LiveValue> unsettled = new HashSet<>();
    private final AtomicInteger edits = new AtomicInteger();
    private final AtomicInteger livenessChanges = new AtomicInteger();
    private long lastEditNanos;

    public ValueGraph(List<FileAnalysis> files) {
        for (FileAnalysis file : files) {
            for (Declaration declaration : file.declarations()) {
                byKey.put(declaration.key(), new LiveValue(file, declaration));
            }
        }
        for (FileAnalysis file : files) {
            file.uses().forEach(use -> addUse(use, file));
            file.staticFields().forEach(staticFields::add);
        }
        for (LiveValue value : byKey.values()) {
            Formula formula = value.declaration().formula();
            if (formula != null) {
                formula.references().distinct().forEach(reference -> addDependent(reference, value));
            }
        }
    }

    private void addUse(Use use, FileAnalysis file) {
        LiveValue used = byKey.get(use.of().key());
        if (used != null) {
            boolean stale = use.obstacle() == null && resolve(use.of()) == null;
            used.uses.add(new LiveValue.UseInFile(stale ? staleUse(use.of(), use.line()) : use, file));
        }
    }

    private void addDependent(Formula.Reference reference, LiveValue dependent) {
        LiveValue used = resolve(reference);
        if (used != null && dependent.declaration().obstacle() == null) {
            used.dependents.add(dependent);
        } else {
            addUse(staleUse(reference, dependent.declaration().span().line()), dependent.file());
        }
    }

    private static Use staleUse(Formula.Reference of, int line) {
        return new Use(of, line, "", "", false, Obstacle.DIFFERS);
    }

    /** Null if the code that holds the reference was compiled against another version of the declaration. */
    private @Nullable LiveValue resolve(Formula.Reference reference) {
        LiveValue value = byKey.get(reference.key());
        return value != null
                        && value.declaration().obstacle() == null
                        && value.declaration().compiled().equals(reference.compiled())
                ? value
                : null;
    }

    public Collection<LiveValue> values() {
        return byKey.values();
    }

    /** A number that grows with each edit and each write to the source. */
    public int edits() {
        return edits.get();
    }

    /** A number that grows whenever some use starts or stops being live. */
    int livenessChanges() {
        return livenessChanges.get();
    }

    /** Notes that the JVM has another version of a class than the one that was rewritten. */
    public void classChanged(String className) {
        changedClasses.add(className);
        livenessChanges.incrementAndGet();
    }

    @Nullable
    Obstacle obstacleOf(Use use) {
        return use.obstacle() == null && changedClasses.contains(use.className())
                ? Obstacle.CHANGED_AT_LOAD
                : use.obstacle();
    }

    @Override
    public synchronized CallSite link(Class<?> user, Class<?> type, String key, Object compiled) {
        Object typed = Primitive.forType(type).cast(compiled);
        LiveValue value = resolve(new Formula.Reference(key, typed));
        if (value == null) {
            return new ConstantCallSite(ValueSite.constant(typed));
        }
        staticFields.noteLoaded(user);
        if (value.site == null) {
            value.site = new ValueSite(value.value);
        }
        return value.site;
    }

    /** Sets a value and those that follow from it. Throws an {@link IllegalArgumentException} with a reason for the user. */
    public void set(LiveValue edited, Object value) {
        // Outside the lock, which a thread that is initialising the field's class may need.
        change(edited, value).forEach(Runnable::run);
    }

    private synchronized List<Runnable> change(LiveValue edited, Object value) {
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException("must be a finite number");
        }
        Formula formula = edited.formula();
        Object computed = formula == null ? null : formula.evaluate(this::present);
        // Undo and Reset put back a value that the formula gave earlier, and mean that it should follow again.
        boolean follows = value.equals(computed)
                || (edited.beforeOverride != null
                        && (value.equals(edited.beforeOverride)
                                || value.equals(edited.declaration().compiled())));
        Map<LiveValue, Object> changes = consequences(edited, computed != null && follows ? computed : value);
        Function<Formula.Reference, Object> after =
                reference -> changes.getOrDefault(resolve(reference), present(reference));
        List<Runnable> fieldUpdates = staticFields.updates(changes.keySet(), this::present, after);

        if (computed != null && follows != (edited.beforeOverride == null)) {
            edited.beforeOverride = follows ? null : computed;
            livenessChanges.incrementAndGet();
        }
        changes.forEach(this::store);
        lastEditNanos = System.nanoTime();
        edits.incrementAndGet();
        return fieldUpdates;
    }

    private Object present(Formula.Reference reference) {
        LiveValue value = resolve(reference);
        return value == null ? reference.compiled() : value.value;
    }

    /** The new value of everything that an edit reaches. */
    private Map<LiveValue, Object> consequences(LiveValue edited, Object value) {
        Set<LiveValue> outdated = new LinkedHashSet<>();
        addFollowers(edited, outdated);
        Map<LiveValue, Object> changes = new HashMap<>(Map.of(edited, value));
        outdated.remove(edited);
        List.copyOf(outdated).forEach(follower -> recompute(follower, outdated, changes));
        changes.forEach(ValueGraph::requireNoDivisionByZero);
        return changes;
    }

    private static void addFollowers(LiveValue value, Set<LiveValue> followers) {
        for (LiveValue dependent : value.dependents) {
            if (dependent.followsFormula() && followers.add(dependent)) {
                addFollowers(dependent, followers);
            }
        }
    }

    private Object recompute(LiveValue value, Set<LiveValue> outdated, Map<LiveValue, Object> changes) {
        if (outdated.remove(value)) {
            try {
                changes.put(value, Objects.requireNonNull(value.formula()).evaluate(reference -> {
                    LiveValue operand = resolve(reference);
                    return operand == null ? reference.compiled() : recompute(operand, outdated, changes);
                }));
            } catch (ArithmeticException e) {
                throw new IllegalArgumentException(value.name() + " would divide by zero", e);
            }
        }
        return changes.getOrDefault(value, value.value);
    }

    /** A drag passes through zero easily, and the exception would end the game. */
    private static void requireNoDivisionByZero(LiveValue value, Object next) {
        for (LiveValue.UseInFile place : value.uses) {
            if (place.use().divisor()
                    && ((Number) next).longValue() == 0
                    && !next.equals(value.declaration().compiled())) {
                throw new IllegalArgumentException(
                        place.file().fileName() + ":" + place.use().line() + " would divide by zero");
            }
        }
    }

    private void store(LiveValue value, Object next) {
        if (value.site != null && !next.equals(value.value)) {
            value.site.change(next);
            if (unsettled.add(value) && unsettled.size() == 1) {
                Thread settler = new Thread(this::settleWhenStill, "tweakframe-constants");
                settler.setDaemon(true);
                settler.start();
            }
        }
        value.value = next;
    }

    private synchronized void settleWhenStill() {
        try {
            for (long left; (left = lastEditNanos + SETTLING_TIME.toNanos() - System.nanoTime()) > 0; ) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        unsettled.forEach(value -> Objects.requireNonNull(value.site).settle(value.value));
        unsettled.clear();
    }

    /** Notes that the source now has a plain number in the place of a value's literal or formula. */
    public synchronized void wrote(LiveValue value, Object written) {
        value.written = written;
        value.beforeOverride = null;
        livenessChanges.incrementAndGet();
        edits.incrementAndGet();
    }
}
