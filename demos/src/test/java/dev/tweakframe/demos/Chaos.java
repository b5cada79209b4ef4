package dev.tweakframe.demos;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.spec.Bindings;
import dev.tweakframe.spec.Spec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** Data that another thread keeps changing, with callbacks that sometimes throw. That thread stays within the limits. */
final class Chaos implements AutoCloseable {
    static final String PLANNED = "a planned fault";

    static final class Germ {
        @Tweak(min = -5, max = 5)
        volatile float charge;

        @Tweak(min = 0, max = 9, step = 2)
        volatile int age;

        final Vector3f position = new Vector3f();
        Object payload = "text";
    }

    static final class Dish {
        final List<Germ> list = new ArrayList<>();
        final Map<Integer, Germ> map = new HashMap<>();

        /** Not a TreeSet: two writers can link that into a cycle, in which the JDK's own methods never return. */
        final Set<Integer> set = new ConcurrentSkipListSet<>();

        final Deque<Germ> queue = new ArrayDeque<>();
        Germ single = new Germ();
        int[] array = new int[3];
        Curve growth = Curve.of(0, 0, 0.5f, 1, 1, 0);
        Gradient stain = Gradient.of(0, 1, 0, 0, 1, 1, 0, 0, 1, 1);
    }

    final List<String> violations = new CopyOnWriteArrayList<>();

    private final Dish dish = new Dish();
    private final Germ[] germs = Stream.generate(Germ::new).limit(40).toArray(Germ[]::new);
    private final Queue<Runnable> edits = new ConcurrentLinkedQueue<>();
    private final Random faults;
    private final Thread thread;
    private volatile double level;
    private volatile boolean closed;

    Chaos(long seed) {
        faults = new Random(seed);
        for (Germ germ : germs) {
            germ.position.set(faults.nextFloat(-16, 16), faults.nextFloat(-10, 10), 0);
        }
        thread = new Thread(() -> churn(new Random(seed)), "chaos");
        thread.setDaemon(true);
        thread.start();
    }

    void open(Overlay overlay) {
        overlay.inspect("Dish", dish);
        overlay.open("Racing", fields());
        overlay.open(
                "Queued",
                fields().applyHandler(apply -> {
                            maybeThrow();
                            apply.change();
                        })
                        .executor(edits::add));
    }

    private Spec fields() {
        return Spec.of(
                field("Level", Bindings.ofDouble(() -> level, this::setLevel))
                        .range(-1, 1)
                        .onChange(change -> maybeThrow())
                        .onApply(change -> maybeThrow()),
                field(
                        "Flaky",
                        Bindings.ofInt(
                                () -> faults.nextInt(2000) == 0 ? Integer.parseInt(PLANNED) : 1,
                                value -> maybeThrow())),
                field("Germ", Bindings.ofObject(Germ.class, () -> dish.single, null)),
                field("Pick", 0)
                        .options(() ->
                                IntStream.range(0, dish.map.size() % 8).boxed().toList())
                        .shownWhen(() -> level > -0.9),
                button("Throw", this::maybeThrow).enabledWhen(() -> level < 0.9));
    }

    private void setLevel(double value) {
        if (!(Math.abs(value) <= 1)) {
            violations.add("level " + value);
        }
        level = value;
        maybeThrow();
    }

    private void maybeThrow() {
        if (faults.nextInt(40) == 0) {
            throw new IllegalStateException(PLANNED);
        }
    }

    void checkLimits() {
        for (Germ germ : germs) {
            if (!(Math.abs(germ.charge) <= 5) || germ.age < 0 || germ.age > 9) {
                violations.add("charge " + germ.charge + ", age " + germ.age);
            }
        }
    }

    private void churn(Random random) {
        while (!closed) {
            for (Runnable edit = edits.poll(); edit != null; edit = edits.poll()) {
                edit.run();
            }
            try {
                change(random, germs[random.nextInt(germs.length)], random.nextInt(40));
            } catch (RuntimeException racedWithAnEdit) {
                dish.set.clear();
            }
            LockSupport.parkNanos(300_000);
        }
    }

    private void change(Random random, Germ germ, int key) {
        switch (random.nextInt(12)) {
            case 0 -> dish.list.add(random.nextInt(dish.list.size() + 1), germ);
            case 1 ->
                dish.list
                        .subList(Math.min(key, dish.list.size()), dish.list.size())
                        .clear();
            case 2 -> dish.map.put(key, germ);
            case 3 -> dish.map.remove(key);
            case 4 -> dish.set.add(key);
            case 5 -> dish.set.remove(key);
            case 6 -> dish.queue.add(germ);
            case 7 -> dish.queue.removeIf(each -> random.nextInt(4) == 0);
            case 8 -> dish.single = key == 0 ? null : key < 4 ? germ : dish.single;
            case 9 -> dish.array = key < 8 ? new int[key] : dish.array;
            case 10 ->
                germ.payload = List.of("text", 1.5, germ, dish, new int[2]).get(key % 5);
            default -> {
                germ.charge = random.nextFloat(-5, 5);
                level = key == 0 ? random.nextDouble(-1, 1) : level;
            }
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
