package dev.tweakframe.internal.constant.dialog;

import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.SourceLine;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays out the Constants dialog: packages, their classes, each class's named constants, and then its methods' literals. */
final class ConstantRows {
    /** A game with no more named constants than this shows them all at once. */
    private static final int MAX_SHOWN_AT_FIRST = 12;

    /** The rows of one class. */
    private static final class ClassRows {
        final List<FieldDefinition> constants = new ArrayList<>();
        final Map<String, List<FieldDefinition>> literalsByMember = new LinkedHashMap<>();
        final Map<String, ClassRows> nested = new TreeMap<>();
    }

    private final Map<String, ClassRows> packages = new TreeMap<>();
    private int namedConstants;

    ConstantRows(Collection<ConstantSlot> slots) {
        slots.forEach(this::add);
    }

    private void add(ConstantSlot slot) {
        ClassRows rows = packages.computeIfAbsent(slot.packageName(), unused -> new ClassRows());
        for (String name : slot.className().split("\\.", -1)) {
            rows = rows.nested.computeIfAbsent(name, unused -> new ClassRows());
        }
        SourceLine line = slot.line();
        Attributes tooltip = Attributes.NONE.with(Attribute.TOOLTIP, slot.place() + "\n" + line.text());
        if (slot.member().isEmpty()) {
            rows.constants.add(FieldDefinition.value(slot.name(), slot.segment(), slot, tooltip));
            namedConstants++;
        } else {
            rows.literalsByMember
                    .computeIfAbsent(slot.member(), unused -> new ArrayList<>())
                    .add(FieldDefinition.value(line.label(), slot.segment(), slot, tooltip));
        }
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

    private List<FieldDefinition> classes(ClassRows outer, String prefix) {
        List<FieldDefinition> classes = new ArrayList<>();
        outer.nested.forEach((name, rows) -> {
            List<FieldDefinition> children = new ArrayList<>(rows.constants);
            children.addAll(classes(rows, ""));
            rows.literalsByMember.forEach(
                    (member, literals) -> children.add(group(member, PathSyntax.name(member), literals, false)));
            classes.add(
                    group(name, prefix + name, children, namedConstants <= MAX_SHOWN_AT_FIRST && hasConstants(rows)));
        });
        return classes;
    }

    private static boolean hasConstants(ClassRows rows) {
        return !rows.constants.isEmpty() || rows.nested.values().stream().anyMatch(ConstantRows::hasConstants);
    }

    private static FieldDefinition group(String label, String segment, List<FieldDefinition> children, boolean open) {
        FieldDefinition group = FieldDefinition.of(FieldDefinition.Kind.GROUP, label, segment, children);
        return open ? group : group.with(Attribute.COLLAPSED, true);
    }
}
