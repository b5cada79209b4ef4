package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.BooleanValue;
import dev.tweakframe.internal.watch.Break;
import dev.tweakframe.internal.watch.RowWatches;
import dev.tweakframe.internal.watch.Trace;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The items that watch a value and break on it, for a row's context menu and for the plot's legend. */
final class WatchMenu {
    private static final List<Break> OF_NUMBERS =
            List.of(new Break(Break.Test.CHANGED), new Break(Break.Test.NOT_FINITE));
    private static final List<Break> OF_FLAGS =
            List.of(new Break(Break.Test.EQUAL, 1), new Break(Break.Test.EQUAL, 0), new Break(Break.Test.CHANGED));

    private final Ui ui;
    private final RowWatches rows;

    WatchMenu(Ui ui, RowWatches rows) {
        this.ui = ui;
        this.rows = rows;
    }

    void itemsFor(Node row, Runnable showPlots) {
        Trace trace = rows.of(row);
        if (trace != null) {
            itemsFor(trace);
            return;
        }
        Supplier<Trace> watch = () -> {
            if (!DialogModel.of(row).family().isAlive() || !RowWatches.canWatch(row)) {
                throw new Refusal("There is nothing to watch any more.");
            }
            return rows.watch(Target.of(row));
        };
        if (ui.menuItem("Watch", true)) {
            later(watch, made -> showPlots.run());
        }
        breakItems(row.control() instanceof BooleanValue, List.of(), watch);
    }

    void itemsFor(Trace trace) {
        if (ui.menuItem("Stop watching", true)) {
            ui.later(trace::close);
        }
        breakItems(trace.isFlag(), trace.breaks(), () -> trace);
    }

    private void breakItems(boolean flag, List<Break> armed, Supplier<Trace> watch) {
        List<Break> offered = flag ? OF_FLAGS : OF_NUMBERS;
        offered.forEach(rule -> toggle(rule, flag, armed.contains(rule), watch));
        armed.stream().filter(rule -> !offered.contains(rule)).forEach(rule -> toggle(rule, flag, true, watch));
        for (Break.Test test : Break.Test.values()) {
            if (!flag && test.hasLimit() && ui.menuItem(label(test.words() + "..."), true)) {
                ui.popup.open(new NumberPrompt(
                        ui, label(test.words()), limit -> later(watch, trace -> trace.add(new Break(test, limit)))));
            }
        }
    }

    private void toggle(Break rule, boolean flag, boolean armed, Supplier<Trace> watch) {
        String label = label(rule.describe(flag));
        if (ui.menuItem(label, label, "", armed, true)) {
            later(watch, armed ? trace -> trace.remove(rule) : trace -> trace.add(rule));
        }
    }

    private static String label(String condition) {
        return "Break when it " + condition;
    }

    private void later(Supplier<Trace> watch, Consumer<Trace> action) {
        ui.later(() -> {
            try {
                action.accept(watch.get());
            } catch (Refusal | IllegalStateException refused) {
                ui.notice(String.valueOf(refused.getMessage()));
            }
        });
    }
}
