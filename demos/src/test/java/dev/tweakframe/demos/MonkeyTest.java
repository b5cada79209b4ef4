package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.demos.unmodified.UnmodifiedDemo;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.spec.Fields;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dyn4j.collision.broadphase.BroadphaseDetector;
import org.dyn4j.collision.continuous.TimeOfImpactDetector;
import org.dyn4j.collision.narrowphase.NarrowphaseDetector;
import org.dyn4j.dynamics.Settings;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * A {@link Monkey} on every demo, with {@link Chaos} beside it. For a long run: {@code -Dmonkey.frames=1000000}, and
 * {@code -Dmonkey.seed} for another one.
 */
class MonkeyTest {
    private static final Logger LOG = Logger.getLogger("dev.tweakframe");
    private static final int USUAL_FRAMES = 27_000;
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final int FRAMES = Integer.getInteger("monkey.frames", USUAL_FRAMES);
    private static final int DEMO_COUNT = Catalog.values().length + 1;
    private static final long SEED = Long.getLong("monkey.seed", 1);

    private static final String HAS_CONSTANTS = "The Constants dialog is open.";
    private static final Pattern FAULT = Pattern.compile("\\B(Exception|Error)\\b");

    /** The exceptions that are not the overlay's faults, and that it is right to show. */
    private static final Pattern EXPECTED = Pattern.compile(String.join(
            "|",
            Chaos.PLANNED,
            // A collection was caught in mid-change.
            "ConcurrentModification|IndexOutOfBounds|NoSuchElement",
            // The monkey has cleared a member that the physics engine needs.
            "Cannot invoke \"org\\.dyn4j",
            // An undo has run the handler of a demo that was started again since.
            "No field of \"Item\" is bound"));

    /**
     * The parts of dyn4j that the monkey is kept out of. An edit can turn the tree of bounding boxes into a cycle, and
     * the others say how many iterations a step may take, which could be made a billion.
     */
    private static final List<Class<?>> HANG_THE_ENGINE =
            List.of(BroadphaseDetector.class, Settings.class, NarrowphaseDetector.class, TimeOfImpactDetector.class);

    /** What dyn4j's own code has thrown, such as the {@code hashCode} of an object whose member the monkey has cleared. */
    private static final Set<String> THROWN_BY_THE_ENGINE = ConcurrentHashMap.newKeySet();

    @Test
    void nothingThatAUserDoesHarmsTheHost(@TempDir Path folder) {
        List<String> titles =
                Arrays.stream(Catalog.values()).map(Catalog::title).toList();
        String output = run(new Jvm().in(folder), titles);
        assertThat(output).contains("TABLE=", "REOPEN=");
        if (FRAMES > USUAL_FRAMES) {
            // A dialog often covers the object, so in a short run these may never succeed.
            assertThat(output).contains("PICK=", "HANDLE=");
        }
    }

    /** With {@code -Dmonkey.agent=JAR} it runs under the agent, and so has the Constants dialog too. */
    @Test
    void norTheGameThatTheAgentIsMadeFor(@TempDir Path folder) throws IOException {
        Jvm jvm = new Jvm().in(folder);
        String agent = System.getProperty("monkey.agent");
        if (agent != null) {
            jvm.option("-javaagent:" + agent + "=sources=" + copyOfSources(folder));
        }
        String output = run(jvm, List.of(UnmodifiedDemo.NAME));
        assertThat(output.contains(HAS_CONSTANTS)).isEqualTo(agent != null);
    }

    /** The monkey writes to the sources. */
    private static Path copyOfSources(Path folder) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("sources"));
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/unmodified"))) {
            for (Path source : sources.toList()) {
                Files.copy(source, copy.resolve(source.getFileName()));
            }
        }
        return copy;
    }

    private static String run(Jvm jvm, List<String> titles) {
        if (FRAMES <= USUAL_FRAMES) {
            jvm.option("-XX:TieredStopAtLevel=1"); // The optimising compiler would take as long as the run itself.
        }
        // A heap that is fixed and touched, so that growth of the process is growth of native memory.
        String output = jvm.option("-XX:+UseSerialGC")
                .option("-Xms400m")
                .option("-Xmx400m")
                .option("-XX:+AlwaysPreTouch")
                .option("-XX:-OmitStackTraceInFastThrow")
                .option("-Dmonkey.frames=" + FRAMES)
                .option("-Dmonkey.seed=" + SEED)
                .run(MonkeyTest.class, titles.toArray(String[]::new));
        System.out.println(output);
        assertThat(output)
                .doesNotContain("TROUBLE", " 0 edits")
                .contains(titles)
                .endsWith("exit 0");
        return output;
    }

    /** Takes the titles of the demos to run. */
    public static void main(String[] titles) throws IOException {
        LOG.setFilter(record -> {
            if (record.getThrown() != null && wasThrownIn("org.dyn4j.", record.getThrown())) {
                THROWN_BY_THE_ENGINE.add(Failures.describe(record.getThrown()));
                System.out.println("The engine threw in " + record.getThrown().getStackTrace()[0]);
            }
            boolean ours = record.getThrown() instanceof Error
                    || record.getMessage().matches("(Drawing the overlay|Tweakframe|File work|Dear ImGui).*");
            if (ours && !String.valueOf(record.getThrown()).contains(Chaos.PLANNED)) {
                System.out.println("TROUBLE " + record.getMessage());
                // A refusal has no stack trace of its own.
                new Exception("reported here", record.getThrown()).printStackTrace(System.out);
            }
            return false;
        });
        for (String title : titles) {
            long seed = SEED * 100 + title.hashCode();
            try (Driver user = new Driver();
                    Chaos chaos = new Chaos(seed)) {
                System.out.println(title + ":" + play(title, user, chaos, seed));
                chaos.violations.stream().limit(5).forEach(violation -> System.out.println("TROUBLE " + violation));
            }
        }
    }

    /** Returns the memory after each quarter of the run, and what the monkey did. */
    private static String play(String title, Driver user, Chaos chaos, long seed) throws IOException {
        Monkey monkey = new Monkey(user, seed, Files.createDirectory(Path.of(title)));
        for (Class<?> type : HANG_THE_ENGINE) {
            user.overlay().editors().register(Types.<Class<Object>>cast(type), (label, value) -> Fields.text(label));
        }
        Thread watchdog = exitIfStuck(user);
        Demo demo = start(title, user.overlay());
        user.overlay().dialog("Constants").ifPresent(dialog -> System.out.println(HAS_CONSTANTS));
        Set<String> seen = new HashSet<>();
        StringBuilder memory = new StringBuilder();
        for (int quarter = 1, acts = 0; quarter <= 4; acts++) {
            if (acts % 50 == 0) {
                chaos.open(user.overlay());
            }
            if (acts % 1000 == 999 || !update(demo)) {
                // A pinned row would keep the old demo's callbacks alive, beside the new one's dialogs.
                user.model().favourites().clear();
                user.model().dialogs().all().stream()
                        .filter(dialog -> !dialog.key().equals("Constants"))
                        .forEach(Dialog::close);
                demo = start(title, user.overlay());
            }
            monkey.act();
            chaos.checkLimits();
            user.sight().texts(null).stream()
                    .filter(text -> FAULT.matcher(text).find()
                            && !EXPECTED.matcher(text).find()
                            && THROWN_BY_THE_ENGINE.stream().noneMatch(text::contains)
                            && seen.add(text.replaceAll("\\d+", "")))
                    .forEach(text -> System.out.println("TROUBLE shown: " + text));
            if (user.frameCount() >= (long) FRAMES * quarter / 4 / DEMO_COUNT) {
                memory.append(memory());
                quarter++;
            }
        }
        watchdog.interrupt();
        return memory + " " + user.frameCount() + " frames, " + monkey.summary();
    }

    /** Makes a frame that never ends fail the test with its stack, where it would otherwise hang the build. */
    private static Thread exitIfStuck(Driver user) {
        Thread player = Thread.currentThread();
        Thread watchdog = new Thread(() -> {
            for (int before = -1; before != user.frameCount(); ) {
                before = user.frameCount();
                try {
                    Thread.sleep(PATIENCE.toMillis());
                } catch (InterruptedException finished) {
                    return;
                }
            }
            System.out.println("TROUBLE stuck in " + Arrays.toString(player.getStackTrace()));
            System.exit(1);
        });
        watchdog.setDaemon(true);
        watchdog.start();
        return watchdog;
    }

    /** A demo sets its camera as it draws, which it does not do here. So every demo gets one that looks at the origin. */
    private static Demo start(String title, Overlay overlay) {
        overlay.scene()
                .camera(
                        new Matrix4f().lookAt(3, 6, 22, 0, 0, 0, 0, 1, 0),
                        new Matrix4f().perspective(1, 1.6f, 0.1f, 100));
        Demo demo = Catalog.named(title).map(entry -> entry.start(overlay)).orElseGet(() -> startUnmodified(overlay));
        if (demo instanceof SandboxDemo physics) {
            // With all its bodies, the physics would take most of the run's time.
            physics.sandbox.clear();
            physics.sandbox.spawn(20, Sandbox.Shape.MIXED, 0.8);
        }
        return demo;
    }

    /** The game of the demo {@code unmodified}, without its window. Its classes are not public. */
    private static Demo startUnmodified(Overlay overlay) {
        Object hero = ReflectionSupport.newInstance(unmodifiedClass("Hero"));
        Object level = ReflectionSupport.newInstance(unmodifiedClass("Level"));
        Method move = ReflectionSupport.findMethod(hero.getClass(), "move", float.class, level.getClass())
                .orElseThrow();
        overlay.inspect(hero);
        overlay.inspect(level);
        return new Demo() {
            @Override
            public void update(double seconds) {
                ReflectionSupport.invokeMethod(move, hero, (float) seconds, level);
            }
        };
    }

    private static Class<?> unmodifiedClass(String name) {
        return ReflectionSupport.tryToLoadClass("unmodified." + name).getOrThrow(IllegalStateException::new);
    }

    /** The monkey edits the demos' insides too, and what it breaks there is no fault of the overlay. */
    private static boolean update(Demo demo) {
        try {
            demo.update(1 / 60.0);
            return true;
        } catch (RuntimeException broken) {
            if (wasThrownIn("dev.tweakframe.internal", broken)) {
                throw broken;
            }
            return false;
        }
    }

    private static boolean wasThrownIn(String packagePrefix, Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .limit(1)
                .anyMatch(top -> top.getClassName().startsWith(packagePrefix));
    }

    private static String memory() throws IOException {
        System.gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        Path status = Path.of("/proc/self/status");
        String resident =
                Files.exists(status) ? Files.readString(status).replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1") : "0";
        return String.format(
                Locale.ROOT, "  heap %.1f MB, process %d MB;", heap / 1e6, Long.parseLong(resident) / 1000);
    }
}
