package dev.tweakframe.internal.constant.dialog;

import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.SourceLine;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lays out the Constants dialog: packages, their classes, each class's named constants, and then its methods' literals. */
final class ConstantRows {
    /** A game with no more named constants than this shows them all at once. */
    private static final int MAX_SHOWN_AT_FIRST = 12;

    /** A package or a class, and what is in it. */
    private static final class Scope {
        final List<ConstantSlot> slots = new ArrayList<>();
        final Map<String, Scope> nested = new TreeMap<>();
        boolean hasNamedConstants;
    }

    /** The rows of a class, made when it is first opened or searched. A large game has tens of thousands. */
    private static final class LazyRows extends AbstractList<FieldDefinition> {
        private final Supplier<List<FieldDefinition>> maker;
        private @Nullable List<FieldDefinition> rows;

        LazyRows(Supplier<List<FieldDefinition>> maker) {
            this.maker = maker;
        }

        private synchronized List<FieldDefinition> rows() {
            if (rows == null) {
                rows = maker.get();
            }
            return rows;
        }

        @Override
        public FieldDefinition get(int index) {
            return rows().get(index);
        }

        @Override
        public int size() {
            return rows().size();
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final Map<String, Scope> packages = new TreeMap<>();
    private int namedConstants;

    ConstantRows(Collection<ConstantSlot> slots) {
        slots.forEach(this::add);
    }

    private void add(ConstantSlot slot) {
        boolean named = slot.member().isEmpty();
        Scope scope = packages.computeIfAbsent(slot.packageName(), unused -> new Scope());
        for (String name : slot.className().split("\\.", -1)) {
            scope = scope.nested.computeIfAbsent(name, unused -> new Scope());
            scope.hasNamedConstants |= named;
        }
        scope.slots.add(slot);
        namedConstants += named ? 1 : 0;
    }

    /** The group of a package is no segment of a path. The segment of a top-level class is its qualified name. */
    List<FieldDefinition> fields() {
        List<FieldDefinition> fields = new ArrayList<>();
        String root = commonPackage();
        packages.forEach((name, content) -> {
            List<FieldDefinition> classes = classes(content, name.isEmpty() ? "" : name + ".");
            if (name.equals(root)) {
                fields.addAll(classes);
            } else {
                String label = name.substring(root.isEmpty() ? 0 : root.length() + 1);
                fields.add(group(label, "", classes, namedConstants <= MAX_SHOWN_AT_FIRST && packages.size() <= 3));
            }
        });
        return fields;
    }

    private String commonPackage() {
        String common = packages.keySet().iterator().next();
        for (String name : packages.keySet()) {
            while (!PathSyntax.leadsTo(common, name)) {
                common = common.substring(0, Math.max(0, common.lastIndexOf('.')));
            }
        }
        return common;
    }

    private List<FieldDefinition> classes(Scope outer, String prefix) {
        List<FieldDefinition> classes = new ArrayList<>();
        outer.nested.forEach((name, type) -> classes.add(group(
                name,
                prefix + name,
                new LazyRows(() -> rows(type)),
                namedConstants <= MAX_SHOWN_AT_FIRST && type.hasNamedConstants)));
        return classes;
    }

    private List<FieldDefinition> rows(Scope type) {
        Map<String, List<FieldDefinition>> byMember = new LinkedHashMap<>();
        type.slots.forEach(slot -> byMember.computeIfAbsent(slot.member(), unused -> new ArrayList<>())
                .add(row(slot)));
        List<FieldDefinition> rows = new ArrayList<>(Objects.requireNonNullElse(byMember.remove(""), List.of()));
        rows.addAll(classes(type, ""));
        byMember.forEach((member, literals) -> rows.add(group(member, PathSyntax.name(member), literals, false)));
        return rows;
    }

    private static FieldDefinition row(ConstantSlot slot) {
        SourceLine line = slot.line();
        return FieldDefinition.value(
                slot.member().isEmpty() ? slot.name() : line.label(),
                slot.segment(),
                slot,
                Attributes.NONE.with(Attribute.TOOLTIP, slot.place() + "\n" + line.text()));
    }

    private static FieldDefinition group(String label, String segment, List<FieldDefinition> children, boolean open) {
        FieldDefinition group = FieldDefinition.of(FieldDefinition.Kind.GROUP, label, segment, children);
        return open ? group : group.with(Attribute.COLLAPSED, true);
    }
}
