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
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class CollectionBenchmark {
    @Param({"array", "list", "map"})
    public String kind;

    private Frames frames;

    /** The dialog, scrolled to the middle. */
    @State(Scope.Thread)
    public static class Open {
        @Param({"100", "1000000"})
        public int size;

        @Setup
        public void open(CollectionBenchmark benchmark) {
            benchmark.frames.overlay.inspect("Values", benchmark.collection(size));
            benchmark.frames.scroll(size / 2);
        }
    }

    /** A million elements, and no dialog yet. */
    @State(Scope.Thread)
    public static class Closed {
        Object collection;

        @Setup
        public void fill(CollectionBenchmark benchmark) {
            collection = benchmark.collection(1_000_000);
        }

        @Setup(Level.Invocation)
        public void close(CollectionBenchmark benchmark) {
            benchmark.frames.overlay.dialog("Values").ifPresent(Dialog::close);
            benchmark.frames.frame();
        }
    }

    @Setup
    public void start() {
        frames = new Frames();
        Frames.sizeLikeBaseline(frames.overlay, "Values");
    }

    private Object collection(int size) {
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
        frames.frame();
    }

    @Benchmark
    public void first(Closed closed) {
        frames.overlay.inspect("Values", closed.collection);
        frames.frame();
    }

    @TearDown
    public void stop() {
        frames.close();
    }
}
