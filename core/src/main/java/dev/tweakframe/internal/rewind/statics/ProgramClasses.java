package dev.tweakframe.internal.rewind.statics;

import dev.tweakframe.internal.type.JdkTypes;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the program's code from the classes of the recorded objects to the other classes that it uses. A Kotlin
 * {@code object} or a class of global settings can only be found so, since no field refers to it.
 */
final class ProgramClasses {
    /** Reading this many takes a few tenths of a second, once. */
    private static final int MOST_CLASSES = 300;

    private static final int DEEPEST_CALL = 4;

    /** The method that compilers add to an enum, for its initialiser to call. */
    private static final String LISTS_ENUM_CONSTANTS = "$values";

    /** The packages and classes whose methods do nothing but make or compute a value. */
    private static final Pattern PURE = Pattern.compile(
            "kotlin\\.(jvm|collections|properties|enums|LazyKt).*"
                    + "|java\\.util\\.(concurrent\\.atomic\\.\\w+|\\w*(List|Map|Set|Deque|Queue|Random)|Arrays|Objects|Collections)"
                    + "|java\\.lang\\.(Object|Record|Enum|String\\w*|Math|Boolean|Character|Byte|Short|Integer|Long|Float|Double)");

    private final Set<Class<?>> found = new HashSet<>();
    private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();
    private final Map<Class<?>, Boolean> harmless = new HashMap<>();
    private final Set<String> assignedStatics = new HashSet<>();

    static boolean belongsToProgram(Class<?> type) {
        return !type.isArray() && !JdkTypes.owns(type) && !TypeRegistry.isEngineClass(type);
    }

    /** Returns the program's classes that have not been found before, among this one and all that its code leads to. The test is also asked about the engine classes that they use. */
    List<Class<?>> findFrom(Class<?> start, Predicate<Class<?>> isWanted) {
        List<Class<?>> result = new ArrayList<>();
        Consumer<Class<?>> add = type -> {
            if (!JdkTypes.owns(type)
                    && isWanted.test(type)
                    && belongsToProgram(type)
                    && found.size() < MOST_CLASSES
                    && found.add(type)) {
                result.add(type);
            }
        };
        add.accept(start.isHidden() ? start.getNestHost() : start);
        for (int i = 0; i < result.size(); i++) {
            Class<?> type = result.get(i);
            Stream.ofNullable(type.getSuperclass()).forEach(add);
            if (isBeside(type, start)) {
                usedClassNames(type).stream()
                        .flatMap(name -> load(name, type).stream())
                        .forEach(add);
            }
        }
        return result;
    }

    /** The code of another jar is some library's, and is not followed further. */
    private static boolean isBeside(Class<?> type, Class<?> other) {
        return Objects.equals(
                type.getProtectionDomain().getCodeSource(),
                other.getProtectionDomain().getCodeSource());
    }

    private Set<String> usedClassNames(Class<?> type) {
        Set<String> names = new LinkedHashSet<>();
        fileOf(type)
                .ifPresent(file -> file.usesByMethod().forEach((method, uses) -> {
                    for (ClassFile.Use use : uses) {
                        names.add(use.owner());
                        if (use.opcode() == ClassFile.PUT_STATIC && !method.equals(ClassFile.INITIALIZER)) {
                            assignedStatics.add(use.owner() + "." + use.name());
                        }
                    }
                }));
        return names;
    }

    /** Whether code that has been read assigns to a static field after its class is initialised. */
    boolean isAssigned(Field field) {
        return assignedStatics.contains(field.getDeclaringClass().getName() + "." + field.getName());
    }

    /**
     * Whether it makes no difference when a class is initialised. Reading a static field initialises its class, and Java
     * offers no way to ask whether that has happened already. An initialiser that loads a texture must not be run early.
     */
    boolean initializesHarmlessly(@Nullable Class<?> type) {
        if (type == null || JdkTypes.owns(type)) {
            return true;
        }
        Boolean known = harmless.putIfAbsent(type, true);
        if (known != null) {
            return known;
        }
        boolean result = initializesHarmlessly(type.getSuperclass()) && isHarmless(type, ClassFile.INITIALIZER, 0);
        harmless.put(type, result);
        return result;
    }

    private boolean isHarmless(Class<?> type, String method, int depth) {
        ClassFile file = fileOf(type).orElse(null);
        if (file == null || depth > DEEPEST_CALL) {
            return false;
        }
        List<ClassFile.Use> uses = file.usesByMethod().get(method);
        return uses == null
                ? method.equals(ClassFile.INITIALIZER)
                : uses.stream().allMatch(use -> isHarmless(use, type, depth));
    }

    private boolean isHarmless(ClassFile.Use use, Class<?> user, int depth) {
        if (use.opcode() == ClassFile.GET_FIELD
                || use.opcode() == ClassFile.PUT_FIELD
                || use.name().equals("desiredAssertionStatus")
                || use.name().equals(LISTS_ENUM_CONSTANTS)
                || PURE.matcher(use.owner()).matches()) {
            return true;
        } else if (use.opcode() == ClassFile.GET_STATIC || use.opcode() == ClassFile.PUT_STATIC) {
            return depth == 0 && use.owner().equals(user.getName());
        }
        Class<?> owner = load(use.owner(), user).orElse(null);
        return (use.opcode() == ClassFile.INVOKE_SPECIAL || use.opcode() == ClassFile.INVOKE_STATIC)
                && owner != null
                && !JdkTypes.owns(owner)
                && initializesHarmlessly(owner)
                && isHarmless(owner, use.name() + use.descriptor(), depth + 1);
    }

    /** Lets go of the class files that have been read. */
    void forgetFiles() {
        files.clear();
    }

    private Optional<ClassFile> fileOf(Class<?> type) {
        return files.computeIfAbsent(type, each -> Optional.ofNullable(ClassFile.of(each)));
    }

    private static Optional<Class<?>> load(String name, Class<?> user) {
        try {
            return Optional.of(Class.forName(name, false, user.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError optionalDependency) {
            return Optional.empty();
        }
    }
}
