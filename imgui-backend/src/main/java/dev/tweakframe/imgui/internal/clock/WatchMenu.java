package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.BooleanControl;
import dev.tweakframe.internal.watch.BreakCondition;
import dev.tweakframe.internal.watch.RowWatches;
import dev.tweakframe.internal.watch.WatchedValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The items that watch a value and break on it, for a row's context menu and for the plot's legend. */
final class WatchMenu {
    private static final List<BreakCondition> OF_NUMBERS = List.of(
            new BreakCondition(BreakCondition.Test.CHANGED), new BreakCondition(BreakCondition.Test.NOT_FINITE));
    private static final List<BreakCondition> OF_FLAGS = List.of(
            new BreakCondition(BreakCondition.Test.EQUAL, 1),
            new BreakCondition(BreakCondition.Test.EQUAL, 0),
            new BreakCondition(BreakCondition.Test.CHANGED));

    private final Ui ui;
    private final RowWatches rows;

    WatchMenu(Ui ui, RowWatches rows) {
        this.ui = ui;
        this.rows = rows;
    }

    void itemsFor(RowNode row, Runnable showPlots) {
        WatchedValue watched = rows.of(row);
        if (watched != null) {
            itemsFor(watched);
            return;
        }
        Supplier<WatchedValue> watch = () -> {
            if (!DialogModel.of(row).topDialog().isAlive() || !RowWatches.canWatch(row)) {
                throw new Refusal("There is nothing to watch any more.");
            }
            return rows.watch(EditTarget.of(row));
        };
        if (ui.menuItem("Watch", true)) {
            later(watch, made -> showPlots.run());
        }
        breakItems(row.control() instanceof BooleanControl, List.of(), watch);
    }

    void itemsFor(WatchedValue watched) {
        if (ui.menuItem("Stop watching", true)) {
            ui.later(watched::close);
        }
        breakItems(watched.isFlag(), watched.breaks(), () -> watched);
    }

    private void breakItems(boolean flag, List<BreakCondition> armed, Supplier<WatchedValue> watch) {
        List<BreakCondition> offered = flag ? OF_FLAGS : OF_NUMBERS;
        offered.forEach(rule -> toggle(rule, flag, armed.contains(rule), watch));
        armed.stream().filter(rule -> !offered.contains(rule)).forEach(rule -> toggle(rule, flag, true, watch));
        for (BreakCondition.Test test : BreakCondition.Test.values()) {
            if (!flag && test.hasLimit() && ui.menuItem(label(test.words() + "..."), true)) {
                ui.popup.open(new NumberPrompt(ui, label(test.words()), limit -> addBreak(watch, test, limit)));
            }
        }
    }

    private void addBreak(Supplier<WatchedValue> watch, BreakCondition.Test test, double limit) {
        if (Double.isNaN(limit)) {
            throw new Refusal("NaN has a break of its own");
        }
        later(watch, watched -> watched.add(new BreakCondition(test, limit)));
    }

    private void toggle(BreakCondition rule, boolean flag, boolean armed, Supplier<WatchedValue> watch) {
        String label = label(rule.describe(flag));
        if (ui.menuItem(label, label, "", armed, true)) {
            later(watch, armed ? watched -> watched.remove(rule) : watched -> watched.add(rule));
        }
    }

    private static String label(String condition) {
        return "Break when it " + condition;
    }

    private void later(Supplier<WatchedValue> watch, Consumer<WatchedValue> action) {
        ui.later(() -> {
            try {
                action.accept(watch.get());
            } catch (Refusal | IllegalStateException refused) {
                ui.notice(String.valueOf(refused.getMessage()));
            }
        });
    }
}
