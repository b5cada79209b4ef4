package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.BooleanValue;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.NumberValue;
import dev.tweakframe.internal.value.VectorValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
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

    public static boolean canWatch(Node row) {
        Control control = row.control();
        return row.failure() == null
                && (control instanceof NumberValue
                        || control instanceof BooleanValue
                        || control instanceof VectorValue);
    }

    public @Nullable Trace of(Node row) {
        List<Trace> traces = watches.all();
        for (int i = 0; i < traces.size(); i++) {
            Origin origin = traces.get(i).origin();
            if (origin != null && origin.isShownBy(row)) {
                return traces.get(i);
            }
        }
        return null;
    }

    /** The watch of a row that {@link #canWatch} takes. It is made if there is none. */
    public Trace watch(Target target) {
        Trace known = of(target.row());
        if (known != null) {
            return known;
        }
        Origin origin = new Origin(target.pinned().declared().slot(), target);
        return watches.add(name(target.row()), source(target.pinned().control()).from(origin));
    }

    private static String name(Node row) {
        DialogModel dialog = DialogModel.of(row);
        String path = dialog.parent() == null ? Paths.caption(row) : row.path();
        return dialog.family().title() + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
    }

    private static Source source(Control control) {
        if (control instanceof BooleanValue flag) {
            return Source.ofFlag(flag.slot()::readBoolean);
        }
        if (control instanceof NumberValue number) {
            return Source.ofNumber(reader(number));
        }
        VectorValue vector = (VectorValue) control;
        List<Source.Part> parts = IntStream.range(0, vector.parts().size())
                .mapToObj(i -> new Source.Part(
                        vector.names().isEmpty()
                                ? "[" + i + "]"
                                : "." + vector.names().get(i),
                        reader(vector.parts().get(i))))
                .toList();
        return new Source(parts, false, null);
    }

    /** An angle is plotted, and compared with a limit, in the degrees that its row shows. */
    private static DoubleSupplier reader(NumberValue number) {
        DoubleSupplier stored = number.slot()::readDouble;
        return number.unit().equals("°") ? () -> Math.toDegrees(stored.getAsDouble()) : stored;
    }

    @Override
    public void released(DialogModel family) {
        for (Trace trace : watches.all()) {
            Origin origin = trace.origin();
            if (origin != null && origin.isIn(family)) {
                trace.close();
                notices.accept("Stopped watching " + Texts.quote(trace.name()) + ": its dialog was closed");
            }
        }
    }
}
