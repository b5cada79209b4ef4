package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The constants that the agent has made editable; none if the program runs without it. The agent has its own class loader
 * and may be of another version, so it is found by name and speaks in types of the JDK: its catalog is a function from the
 * attribute names that are used here to their values. A later agent may add attributes, but must keep these.
 */
public final class LiveConstants {
    /** The key of the dialog, which presets hold the constants under. */
    public static final String DIALOG_KEY = "Constants";

    private static final String HOOKS = "dev.tweakframe.agent.constant.boot.ConstantHooks";
    private static final Function<String, @Nullable Object> CATALOG = findCatalog();

    /** The slots by the agent's objects, in the order of the sources. */
    private static final Map<Object, ConstantSlot> SLOTS = slots();

    private LiveConstants() {}

    private static Function<String, @Nullable Object> findCatalog() {
        try {
            Object catalog =
                    Class.forName(HOOKS, true, null).getMethod("catalog").invoke(null);
            return catalog != null ? Types.cast(catalog) : attribute -> null;
        } catch (ReflectiveOperationException noAgent) {
            return attribute -> null;
        }
    }

    private static Map<Object, ConstantSlot> slots() {
        Map<Object, ConstantSlot> slots = new LinkedHashMap<>();
        if (CATALOG.apply("constants") instanceof List<?> constants) {
            constants.forEach(constant -> slots.put(constant, new ConstantSlot(constant)));
        }
        return slots;
    }

    public static Collection<ConstantSlot> all() {
        return Collections.unmodifiableCollection(SLOTS.values());
    }

    /** The file of the agent's option {@code preset}, if it was given. */
    public static @Nullable Path preset() {
        return (Path) CATALOG.apply("preset");
    }

    /** Gives a number that grows with each edit of a constant and each write to the source. */
    public static IntSupplier edits() {
        return CATALOG.apply("edits") instanceof IntSupplier edits ? edits : () -> 0;
    }

    /** What Write to source would do now. It reads files. */
    public static List<SourceChange> changes() {
        List<Map<String, Object>> changes = Types.cast(Objects.requireNonNullElse(CATALOG.apply("changes"), List.of()));
        return changes.stream()
                .map(change -> SourceChange.of(change, SLOTS::get))
                .toList();
    }

    /** The slot that an auto dialog shows for a member: a live constant in place of a final field, if there is one. */
    public static Slot slotFor(MemberSlot member) {
        Field field = member.field();
        if (SLOTS.isEmpty() || !field.getType().isPrimitive() || !Modifier.isFinal(field.getModifiers())) {
            return member;
        }
        ConstantSlot constant = Index.FIELDS.get(field.getDeclaringClass().getCanonicalName() + "." + field.getName());
        return constant != null ? constant : Members.isStatic(field) ? new NotLiveSlot(member) : member;
    }

    /**
     * The path that a stored one has in today's sources. A literal's path holds its number, which may have been edited
     * since. Any other path, and one whose literal is gone or in doubt, is returned as it is.
     */
    public static String currentPath(String dialog, String storedPath) {
        LiteralName stored = SLOTS.isEmpty() || !dialog.equals(DIALOG_KEY) ? null : LiteralName.ofPath(storedPath);
        LiteralName current = stored == null ? null : stored.among(Index.literalsWith(stored.stem()));
        return current == null ? storedPath : current.toPath();
    }

    /** Without this, the row would advise the user to run with the agent. */
    private static final class NotLiveSlot extends MemberSlot {
        NotLiveSlot(MemberSlot member) {
            super(member.parent(), member.field());
        }

        @Override
        public String lockReason() {
            return "It is static final, and is a library's or is computed when its class is loaded.\n"
                    + "The Constants dialog has the numbers that the game's own sources compute it from.";
        }
    }

    /** Made when it is first needed. */
    private static final class Index {
        static final Map<String, ConstantSlot> FIELDS = new HashMap<>();

        /** By the part of their paths that comes before the name. */
        static final Map<String, List<ConstantSlot>> LITERALS = new HashMap<>();

        static {
            for (ConstantSlot slot : all()) {
                if (slot.member().isEmpty()) {
                    FIELDS.put(slot.path(), slot);
                } else {
                    LITERALS.computeIfAbsent(slot.groupPath(), unused -> new ArrayList<>())
                            .add(slot);
                }
            }
        }

        static List<LiteralName> literalsWith(String stem) {
            return LITERALS.getOrDefault(stem.substring(0, Math.max(0, stem.indexOf("[\""))), List.of()).stream()
                    .map(slot -> Objects.requireNonNull(LiteralName.ofPath(slot.path())))
                    .filter(name -> name.stem().equals(stem))
                    .toList();
        }
    }
}
