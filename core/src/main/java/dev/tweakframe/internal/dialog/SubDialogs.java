package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ChoiceControl;
import java.util.Objects;

/** Opens what a row shows in a dialog of its own, whose paths go on from that row. */
final class SubDialogs {
    private final Dialogs dialogs;
    private int opened;

    SubDialogs(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    void open(RowNode row) {
        if (row.refreshFromRoot().control() instanceof Container container && container.held() != null) {
            // A record is edited by replacing it, so its dialog stays with the place and not with the object.
            open(
                    row,
                    container.held(),
                    Records.isRecord(container.held())
                            ? container.source().pinHolder()
                            : ValueSlot.constant(container.held()));
        }
    }

    /** An option has no row of its own, so its path goes through the member that lists the options. */
    void openOption(RowNode dropDown, Object option) {
        Slot options = dropDown.definition().attributes().get(Attribute.CHOICES);
        RowNode origin = dropDown;
        if (options instanceof MemberSlot companion
                && dropDown.parent() != null
                && dropDown.control() instanceof ChoiceControl choice
                && IndexedAccess.of(options.read()) != null) {
            String name = companion.field().getName();
            RowNode list = dropDown.parent()
                    .child(FieldDefinition.value(name, PathSyntax.name(name), options, Attributes.NONE), 0);
            origin = Objects.requireNonNullElse(
                    new PathResolver(list).find(PathSyntax.index(choice.indexOf(option))), dropDown);
        }
        open(origin, option, ValueSlot.constant(option));
    }

    private void open(RowNode origin, Object object, Slot slot) {
        if (dialogs.raiseDialogOf(object) == null) {
            String name = ObjectNames.of(object);
            FieldDefinition root = FieldDefinition.value(
                    name, "", slot, origin.declared().attributes().only(Attribute.OF_NUMBERS));
            dialogs.show(new DialogModel(
                    dialogs,
                    "sub-dialog " + ++opened,
                    DialogModel.of(origin).definition().showing(root, name),
                    origin));
        }
    }
}
