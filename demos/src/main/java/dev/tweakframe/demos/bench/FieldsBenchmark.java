package dev.tweakframe.demos.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A frame with so many floats, from {@code newFrame} to {@code render}, with no GL. Ours include the menu bar. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class FieldsBenchmark {
    @Param({"20", "1000", "10000"})
    public int fields;

    @Param({"plain", "clipped", "managed", "auto"})
    public String way;

    private HeadlessFrames frames;
    private ChangingFloats floats;
    private Runnable content;

    @Setup
    public void open() {
        frames = new HeadlessFrames();
        floats = new ChangingFloats(fields);
        HeadlessFrames.sizeLikeBaseline(frames.overlay, "Values");
        frames.overlay.open("Values", way.equals("auto") ? floats.auto() : floats.managed());
        content = switch (way) {
            case "plain" -> floats::plain;
            case "clipped" -> floats::clipped;
            default -> frames.overlay::render;
        };
    }

    @Benchmark
    public void frame() {
        floats.change();
        frames.frame(content);
    }

    @TearDown
    public void close() {
        frames.close();
    }
}
