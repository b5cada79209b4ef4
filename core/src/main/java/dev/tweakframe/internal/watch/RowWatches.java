package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import dev.tweakframe.internal.value.BooleanControl;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.VectorControl;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes watches from rows, and finds the watch of a row. Such a watch stays with the object that its row showed, so it
 * is sampled while the row is out of view, and it ends when its dialog is closed for good.
 */
public final class RowWatches implements Dialogs.Listener {
    private final Watches watches;
    private final Consumer<String> notices;

    public RowWatches(Watches watches, Consumer<String> notices) {
        this.watches = watches;
        this.notices = notices;
    }

    public static boolean canWatch(RowNode row) {
        Control control = row.control();
        return row.failure() == null
                && (control instanceof NumberControl
                        || control instanceof BooleanControl
                        || control instanceof VectorControl);
    }

    public @Nullable WatchedValue of(RowNode row) {
        List<WatchedValue> traces = watches.all();
        for (int i = 0; i < traces.size(); i++) {
            WatchOrigin origin = traces.get(i).origin();
            if (origin != null && origin.isShownBy(row)) {
                return traces.get(i);
            }
        }
        return null;
    }

    /** The watch of a row that {@link #canWatch} takes. It is made if there is none. */
    public WatchedValue watch(EditTarget target) {
        WatchedValue known = of(target.row());
        if (known != null) {
            return known;
        }
        WatchOrigin origin = new WatchOrigin(target.pinned().declared().slot(), target);
        return watches.add(name(target.row()), source(target.pinned().control()).from(origin));
    }

    private static String name(RowNode row) {
        DialogModel dialog = DialogModel.of(row);
        String path = dialog.parent() == null ? RowPaths.caption(row) : row.path();
        return dialog.topDialog().title() + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
    }

    private static WatchSource source(Control control) {
        if (control instanceof BooleanControl flag) {
            return WatchSource.ofSlot(flag.slot(), true);
        }
        if (control instanceof NumberControl number) {
            return new WatchSource(List.of(part("", number)), false, null);
        }
        VectorControl vector = (VectorControl) control;
        List<WatchSource.Part> parts = IntStream.range(0, vector.parts().size())
                .mapToObj(i -> part(
                        vector.names().isEmpty()
                                ? "[" + i + "]"
                                : "." + vector.names().get(i),
                        vector.parts().get(i)))
                .toList();
        return new WatchSource(parts, false, null);
    }

    /** An angle is plotted, and compared with a limit, in the degrees that its row shows. */
    private static WatchSource.Part part(String suffix, NumberControl number) {
        DoubleUnaryOperator toShown = number.unit().equals("°") ? Math::toDegrees : DoubleUnaryOperator.identity();
        return new WatchSource.Part(suffix, number.slot()::readDouble, number.slot(), toShown);
    }

    @Override
    public void released(DialogModel topDialog) {
        for (WatchedValue watched : watches.all()) {
            WatchOrigin origin = watched.origin();
            if (origin != null && origin.isIn(topDialog)) {
                watched.close();
                notices.accept("Stopped watching " + Texts.quote(watched.name()) + ": its dialog was closed");
            }
        }
    }
}
