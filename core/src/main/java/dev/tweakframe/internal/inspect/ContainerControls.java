package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.Control;
import java.util.Collection;
import java.util.Map;
import java.util.RandomAccess;
import java.util.regex.Pattern;

/** Chooses how to open an object that no editor claims. */
final class ContainerControls {
    private static final Pattern OWN_PACKAGES = Pattern.compile("dev\\.tweakframe\\.(imgui\\.)?internal\\..*");

    private ContainerControls() {}

    static Control controlFor(RowNode node, FieldDefinition field) {
        Object value = field.slot().read();
        if (value == null) {
            return Control.Plain.NULL;
        }
        if (!field.has(Attribute.ELEMENTS) && ClassRows.addsToCollection(value)) {
            return ObjectBranch.of(node, field);
        }
        IndexedAccess sequence = IndexedAccess.of(value);
        if (sequence != null && (sequence != IndexedAccess.LIST || value instanceof RandomAccess)) {
            return new IndexedBranch(node, field, sequence);
        }
        if (value instanceof Map) {
            return new MapBranch(node, field);
        }
        // Any other Iterable may never end, or be used up by looking, so it is shown by its fields.
        if (value instanceof Collection) {
            return new CollectionBranch(node, field);
        }
        if (value instanceof Class<?> type) {
            // Reading statics runs a class's initialiser, so that is done only for the class that was asked for.
            return node.isRoot()
                    ? ObjectBranch.ofStatics(node, field, type)
                    : new Control.Opaque("Class", "Inspect the class itself to see its static members.");
        }
        Members members = Members.of(value.getClass());
        if (isOwn(value.getClass())) {
            return new Control.Opaque(members.simpleName(), "This is a part of Tweakframe.");
        }
        String hint = members.closedHint();
        if (hint != null && members.all().isEmpty()) {
            return new Control.Opaque(members.simpleName(), hint);
        }
        return ObjectBranch.of(node, field);
    }

    private static boolean isOwn(Class<?> type) {
        return OWN_PACKAGES.matcher(type.getPackageName()).matches();
    }
}
