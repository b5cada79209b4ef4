package dev.tweakframe.demos.bench;

import dev.tweakframe.Dialog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** An auto dialog on a collection of floats. */
@SuppressWarnings("NullAway.Init")
public class CollectionBenchmark {
    /** The dialog, scrolled to the middle. */
    @State(Scope.Thread)
    public static class Open {
        @Param({"array", "list", "map"})
        public String kind;

        @Param({"100", "1000000"})
        public int size;

        HeadlessFrames frames;

        @Setup
        public void open() {
            frames = new HeadlessFrames();
            HeadlessFrames.sizeLikeBaseline(frames.overlay, "Values");
            frames.overlay.inspect("Values", collection(kind, size));
            frames.scroll(size / 2);
        }

        @TearDown
        public void close() {
            frames.close();
        }
    }

    /** A million elements, and no dialog yet. */
    @State(Scope.Thread)
    public static class Closed {
        @Param({"array", "list", "map"})
        public String kind;

        HeadlessFrames frames;
        Object collection;

        @Setup
        public void fill() {
            frames = new HeadlessFrames();
            HeadlessFrames.sizeLikeBaseline(frames.overlay, "Values");
            collection = collection(kind, 1_000_000);
        }

        @Setup(Level.Invocation)
        public void closeDialog() {
            frames.overlay.dialog("Values").ifPresent(Dialog::close);
            frames.frame();
        }

        @TearDown
        public void close() {
            frames.close();
        }
    }

    private static Object collection(String kind, int size) {
        float[] array = new float[size];
        List<Float> list = new ArrayList<>();
        Map<Integer, Float> map = new HashMap<>();
        for (int i = 0; i < size; i++) {
            array[i] = i % 1000 / 1000f;
            list.add(array[i]);
            map.put(i, array[i]);
        }
        return Objects.requireNonNull(
                Map.of("array", array, "list", list, "map", map).get(kind));
    }

    @Benchmark
    public void steady(Open open) {
        open.frames.frame();
    }

    @Benchmark
    public void first(Closed closed) {
        closed.frames.overlay.inspect("Values", closed.collection);
        closed.frames.frame();
    }
}
