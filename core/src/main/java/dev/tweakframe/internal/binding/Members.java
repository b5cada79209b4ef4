package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The fields of a class and its superclasses, found and opened once. */
public final class Members {
    private static final ClassValue<Members> CACHE = new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
            return new Members(type);
        }
    };

    private final Class<?> type;
    private final List<Field> open = new ArrayList<>();
    private final List<Field> closed = new ArrayList<>();
    private final Map<String, Field> byName = new HashMap<>();
    private final String simpleName;
    private @Nullable String missing;

    private Members(Class<?> type) {
        this.type = type;
        String name = type.getSimpleName();
        simpleName = name.isEmpty() ? type.getName().substring(type.getName().lastIndexOf('.') + 1) : name;
        Deque<Class<?>> hierarchy = new ArrayDeque<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            hierarchy.push(each);
        }
        for (Class<?> each : hierarchy) {
            for (Field field : declaredFields(each)) {
                if (field.isSynthetic()) {
                    continue;
                }
                if (field.trySetAccessible()) {
                    open.add(field);
                    byName.put(field.getName(), field);
                } else {
                    closed.add(field);
                }
            }
        }
    }

    private Field[] declaredFields(Class<?> declarer) {
        try {
            return declarer.getDeclaredFields();
        } catch (NoClassDefFoundError optionalDependency) {
            missing = "Its members cannot be listed without the class "
                    + String.valueOf(optionalDependency.getMessage()).replace('/', '.') + ".";
            return new Field[0];
        }
    }

    public static Members of(Class<?> type) {
        return CACHE.get(type);
    }

    public String simpleName() {
        return simpleName;
    }

    /** The fields that can be read, inherited ones first. */
    public List<Field> all() {
        return Collections.unmodifiableList(open);
    }

    /** The field that Java code would reach by this name. */
    public @Nullable Field find(String name) {
        return byName.get(name);
    }

    public Field require(String name) {
        Field field = find(name);
        if (field != null) {
            return field;
        }
        String member = "member " + Texts.quote(name);
        for (Field each : closed) {
            if (each.getName().equals(name)) {
                throw new IllegalArgumentException(
                        "The " + member + " of " + simpleName + " is closed. " + howToOpen(each.getDeclaringClass()));
            }
        }
        throw new IllegalArgumentException(
                simpleName + " has no " + member + ". " + Texts.suggest(name, new TreeSet<>(byName.keySet())));
    }

    Field requireStatic(String name) {
        Field field = require(name);
        if (!isStatic(field)) {
            throw new IllegalArgumentException(
                    simpleName + "." + name + " is not static: bind it to an instance, not to the class");
        }
        return field;
    }

    /** Why some instance fields cannot be read, and how to reach them; null if all can. */
    public @Nullable String closedHint() {
        return closed.stream()
                .filter(field -> !isStatic(field) || type.isInterface())
                .findFirst()
                .map(field -> "The module system closes its fields. " + howToOpen(field.getDeclaringClass()))
                .orElse(missing);
    }

    private static String howToOpen(Class<?> type) {
        Module own = Members.class.getModule();
        return "To open it, run java with --add-opens " + type.getModule().getName() + "/" + type.getPackageName() + "="
                + (own.isNamed() ? own.getName() : "ALL-UNNAMED");
    }

    public static boolean isStatic(Field field) {
        return Modifier.isStatic(field.getModifiers());
    }

    public static int readInt(Field field, Object owner) {
        try {
            return field.getInt(owner);
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
    }

    public static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
    }
}
