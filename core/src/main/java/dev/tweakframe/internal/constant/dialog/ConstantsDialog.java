package dev.tweakframe.internal.constant.dialog;

import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.DialogDefinition;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.preset.Presets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The Constants dialog of one overlay. It keeps its tweaks, and takes presets, while it is closed. On the frame's thread. */
public final class ConstantsDialog {
    public static final String WRITE_TO_SOURCE = "Write to source";

    /** Room for a line of source, a number and a note such as "read when a Fighter is made". */
    private static final int WIDTH = 520;

    private final SourceDiff diff;
    private boolean diffRequested;

    private ConstantsDialog(Dialogs dialogs, Tweaks tweaks, Executor frameThread, Executor fileThread) {
        List<FieldDefinition> fields = new ArrayList<>();
        fields.add(FieldDefinition.button(
                WRITE_TO_SOURCE + "...", ValueSlot.constant(this), (self, dialog) -> diffRequested = true));
        fields.addAll(new ConstantRows(LiveConstants.all()).fields());
        DialogDefinition definition = DialogDefinition.of(FieldDefinition.of(FieldDefinition.Kind.GROUP, "", "", fields)
                .with(Attribute.WIDTH, WIDTH)
                .with(Attribute.LAZY, true));
        DialogModel dialog = dialogs.open(LiveConstants.DIALOG_KEY, definition);
        dialogs.keepWhile(each -> each == dialog);
        diff = new SourceDiff(frameThread, fileThread, dialogs::notice, written -> {
            // The source has the value now, so a preset must not go on overriding later edits of the source.
            RowNode row = new PathResolver(dialog.root()).find(written.path());
            Optional.ofNullable(row).map(tweaks::of).ifPresent(tweaks::forget);
        });
    }

    /**
     * Opens the dialog if the agent has found constants, and has the agent's preset loaded and saved if it has one.
     *
     * @return null if there are no constants
     */
    public static @Nullable ConstantsDialog open(
            Dialogs dialogs, Tweaks tweaks, Presets presets, Executor frameThread, Executor fileThread) {
        Collection<ConstantSlot> slots = LiveConstants.all();
        ConstantsDialog opened = slots.isEmpty() ? null : new ConstantsDialog(dialogs, tweaks, frameThread, fileThread);
        Path preset = LiveConstants.preset();
        if (preset != null) {
            slots.forEach(slot -> slot.showCompiled(true));
            try {
                presets.autosave(preset);
            } finally {
                slots.forEach(slot -> slot.showCompiled(false));
            }
        }
        return opened;
    }

    public SourceDiff diff() {
        return diff;
    }

    /** Whether the dialog's button was pressed since this was last asked. */
    public boolean takeDiffRequest() {
        boolean requested = diffRequested;
        diffRequested = false;
        return requested;
    }
}
