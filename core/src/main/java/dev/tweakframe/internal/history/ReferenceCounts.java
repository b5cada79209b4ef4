package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeDescription.Form;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Counts the references to each object that the auto dialogs can reach, to recognise selections and pools. It walks the
 * graph once, when it is first asked, so use an instance within one frame only.
 */
public final class ReferenceCounts {
    private static final int MAX_OBJECTS = 100_000;
    private static final Pattern POOL_NAME = Pattern.compile("(?i).*(pool|free|spare|recycl|unused|inactive).*");

    /** How one object is referred to. */
    private static final class Uses {
        int references;
        boolean listedWithItsClass;
        boolean inPool;
    }

    private record Visit(Object object, boolean isPool) {}

    /** A member that can refer to an object, and whether its name says that it holds a pool. */
    private record ReferenceMember(Field field, boolean isStatic, boolean isPool) {}

    private static final ClassValue<List<ReferenceMember>> REFERENCE_MEMBERS = new ClassValue<>() {
        @Override
        protected List<ReferenceMember> computeValue(Class<?> type) {
            return Members.of(type).all().stream()
                    .filter(field -> Types.zero(field.getType()) == null)
                    .map(field -> new ReferenceMember(
                            field,
                            Members.isStatic(field),
                            POOL_NAME.matcher(field.getName()).matches()))
                    .toList();
        }
    };

    private final Dialogs dialogs;
    private final TypeRegistry types;
    private final IdentityHashMap<Object, Uses> uses = new IdentityHashMap<>();
    private final Queue<Visit> unvisited = new ArrayDeque<>();
    private final Map<Class<?>, Uses> firstOfClass = new HashMap<>();
    private boolean taken;

    public ReferenceCounts(Dialogs dialogs, TypeRegistry types) {
        this.dialogs = dialogs;
        this.types = types;
    }

    /**
     * Whether a path that led to {@code before} has only been pointed at another existing object. {@code ownReferences}
     * is how many of the references to {@code now} are those of the path in question.
     */
    boolean isSelection(Object now, int ownReferences, @Nullable Object before) {
        Uses ofNow = usesOf(now);
        return ofNow.listedWithItsClass
                || (before != null && ofNow.references > ownReferences && usesOf(before).references > 0);
    }

    /** Whether an object is of a class that is pooled, or lies in something that is called a pool. */
    boolean isPooled(Object object) {
        return types.describe(object.getClass()).is(Trait.POOLED) || usesOf(object).inPool;
    }

    private Uses usesOf(Object object) {
        if (!taken) {
            taken = true;
            dialogs.inspectedObjects().forEach(root -> enqueue(root, false));
            while (!unvisited.isEmpty() && uses.size() < MAX_OBJECTS) {
                visit(unvisited.remove());
            }
        }
        return uses.getOrDefault(object, new Uses());
    }

    private Uses enqueue(Object object, boolean isPool) {
        Uses known = uses.get(object);
        if (known == null) {
            known = new Uses();
            uses.put(object, known);
            unvisited.add(new Visit(object, isPool));
        }
        return known;
    }

    private void visit(Visit visit) {
        Object object = visit.object;
        TypeDescription type = types.describe(object.getClass());
        try {
            if (object instanceof Object[] array) {
                visitElements(Arrays.asList(array), visit.isPool);
            } else if (object instanceof Collection<?> collection) {
                visitElements(collection, visit.isPool);
            } else if (object instanceof Map<?, ?> map) {
                visitElements(map.values(), visit.isPool);
            } else if (type.form() == Form.OBJECT || object instanceof Class) {
                visitMembers(object, type.is(Trait.POOL) || (visit.isPool && type.view() != null));
            }
        } catch (RuntimeException changedMeanwhile) {
            return;
        }
    }

    private void visitElements(Collection<?> elements, boolean isPool) {
        firstOfClass.clear();
        Iterator<?> each = elements.iterator();
        for (int i = 0; i < MAX_OBJECTS && each.hasNext(); i++) {
            Object element = each.next();
            if (element != null && !Types.isSimple(element)) {
                Uses ofElement = enqueue(element, false);
                ofElement.references++;
                ofElement.inPool |= isPool;
                Uses first = firstOfClass.putIfAbsent(element.getClass(), ofElement);
                if (first != null && first != ofElement) {
                    first.listedWithItsClass = true;
                    ofElement.listedWithItsClass = true;
                }
            }
        }
    }

    private void visitMembers(Object object, boolean isPool) {
        Class<?> type = object instanceof Class<?> statics ? statics : object.getClass();
        List<ReferenceMember> members = REFERENCE_MEMBERS.get(type);
        for (int i = 0; i < members.size(); i++) {
            ReferenceMember member = members.get(i);
            Object value = member.isStatic == (object == type) ? Members.read(member.field, object) : null;
            if (value != null && !Types.isSimple(value) && !(value instanceof Class)) {
                enqueue(value, isPool || member.isPool).references++;
            }
        }
    }
}
