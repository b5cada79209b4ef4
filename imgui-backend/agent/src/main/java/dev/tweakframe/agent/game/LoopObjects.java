package dev.tweakframe.agent.game;

import dev.tweakframe.agent.game.StackLocals.Local;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a game's loop holds, by name: the engine's application object, and the local variables of the game's
 * methods on the stack. It keeps none of them alive. Safe from any thread.
 */
public final class LoopObjects {
    private final VariableNames variableNames = new VariableNames();
    private final Map<String, WeakReference<Object>> objects = new LinkedHashMap<>();
    private final GameClasses gameClasses;
    private final Consumer<String> report;
    private final Consumer<Class<?>> opener;
    private @Nullable StackLocals stack;

    /** {@code opener} makes the private members of a class accessible to the overlay, which has another class loader. */
    public LoopObjects(GameClasses gameClasses, Consumer<String> report, Consumer<Class<?>> opener) {
        this.gameClasses = gameClasses;
        this.opener = opener;
        this.report = report;
    }

    public synchronized int count() {
        return objects.size();
    }

    /** In the order in which they were first seen. */
    public synchronized List<String> names() {
        return List.copyOf(objects.keySet());
    }

    public synchronized @Nullable Object get(String name) {
        WeakReference<Object> object = objects.get(name);
        return object == null ? null : object.get();
    }

    /** Looks at the calling thread's stack. A variable that now holds another object keeps its name. */
    public synchronized void readStack() {
        Map<String, Object> found = new LinkedHashMap<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Local> locals = locals();
        for (Local local : locals) {
            Object application = Engines.applicationOf(local.value());
            if (application != null && seen.add(application)) {
                add(found, "application", application);
            }
        }
        for (Local local : locals) {
            if (gameClasses.contain(local.frame().getDeclaringClass())
                    && isWorthShowing(local.value())
                    && seen.add(local.value())) {
                add(found, nameOf(local), local.value());
            }
        }
        found.forEach((name, object) -> {
            opener.accept(object.getClass());
            objects.put(name, new WeakReference<>(object));
        });
    }

    private List<Local> locals() {
        try {
            if (stack == null) {
                stack = new StackLocals();
            }
            return stack.read();
        } catch (ReflectiveOperationException | RuntimeException e) {
            report.accept("This JVM does not show the variables of the game's loop (" + e
                    + "), so only statics are offered. Run the game on an OpenJDK from 17 to 25 to see them.");
            return List.of();
        }
    }

    private static void add(Map<String, Object> found, String name, Object object) {
        String free = name;
        for (int number = 2; found.containsKey(free); number++) {
            free = name + number;
        }
        found.put(free, object);
    }

    private boolean isWorthShowing(Object value) {
        Class<?> type = value.getClass();
        if (type.isArray()) {
            return type != String[].class; // The arguments of main.
        }
        boolean plumbing = type.isHidden()
                || type.getName().startsWith("java.")
                || type.getName().startsWith("jdk.")
                || type.getName().startsWith("sun.")
                || type.getName().startsWith("imgui.")
                || (type.getName().startsWith("org.lwjgl.") && !gameClasses.contain(type));
        return !plumbing || value instanceof Collection || value instanceof Map;
    }

    /** The variable's name, or for {@code this} and without debug information, {@code world} for a {@code World}. */
    private String nameOf(Local local) {
        return variableNames
                .of(local.frame(), local.slot())
                .filter(name -> !name.equals("this"))
                .orElseGet(() -> afterClass(local.value().getClass()));
    }

    private static String afterClass(Class<?> type) {
        String name = type.getSimpleName().replace("[]", "s");
        return name.isEmpty() ? "object" : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
