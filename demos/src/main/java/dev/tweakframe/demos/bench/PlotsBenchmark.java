package dev.tweakframe.demos.bench;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.menu;

import java.util.function.DoubleConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** What a steady frame allocates with menus, the clock and plots on, and with no escape analysis to hide any of it. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-XX:-DoEscapeAnalysis")
@SuppressWarnings("NullAway.Init")
public class PlotsBenchmark {
    private final ChangingFloats floats = new ChangingFloats(20);
    private final DoubleConsumer step = this::step;
    private HeadlessFrames frames;

    @Setup
    public void open() {
        frames = new HeadlessFrames();
        frames.overlay.menuBar(menu(
                "Dialogs",
                dialogItem("Values", floats.auto()).shortcut("Ctrl+1").ticked()));
        floats.watch(frames.overlay.clock());
    }

    private void step(double seconds) {
        floats.change();
    }

    @Benchmark
    public void frame() {
        frames.overlay.clock().advance(1 / 60.0, step);
        frames.frame();
    }

    @TearDown
    public void close() {
        frames.close();
    }
}
