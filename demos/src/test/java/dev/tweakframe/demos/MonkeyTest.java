package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A {@link Monkey} on every demo, with {@link Chaos} beside it. For a long run: {@code -Dmonkey.frames=1000000}, and
 * {@code -Dmonkey.seed} for another one.
 */
class MonkeyTest {
    private static final Logger LOG = Logger.getLogger("dev.tweakframe");
    private static final int FRAMES = Integer.getInteger("monkey.frames", 27_000);
    private static final long SEED = Long.getLong("monkey.seed", 1);

    /** What the overlay may show of exceptions: the planned ones, and a collection caught in mid-change. */
    private static final Pattern EXPECTED =
            Pattern.compile("(?s).*(" + Chaos.PLANNED + "|ConcurrentModification|IndexOutOfBounds|NoSuchElement).*");

    @Test
    void nothingThatAUserDoesHarmsTheHost(@TempDir Path folder) {
        // A heap that is fixed and touched, so that growth of the process is growth of native memory.
        String output = new Jvm()
                .in(folder)
                .option("-Xms400m")
                .option("-Xmx400m")
                .option("-XX:+AlwaysPreTouch")
                .option("-XX:-OmitStackTraceInFastThrow")
                .option("-Dmonkey.frames=" + FRAMES)
                .option("-Dmonkey.seed=" + SEED)
                .run(MonkeyTest.class);
        System.out.println(output);
        assertThat(output)
                .doesNotContain("TROUBLE", " 0 edits")
                .contains(Arrays.stream(Catalog.values()).map(Catalog::title).toList())
                .endsWith("exit 0");
    }

    public static void main(String[] arguments) throws IOException {
        LOG.setFilter(record -> {
            if (!String.valueOf(record.getThrown()).contains(Chaos.PLANNED)
                    && record.getMessage().matches("(Drawing the overlay|Tweakframe|File work|Dear ImGui).*")) {
                System.out.println("TROUBLE " + record.getMessage());
                record.getThrown().printStackTrace(System.out);
            }
            return false;
        });
        for (Catalog demo : Catalog.values()) {
            long seed = SEED * 100 + demo.title().hashCode();
            try (Driver user = new Driver();
                    Chaos chaos = new Chaos(seed)) {
                System.out.println(demo.title() + ":" + run(demo, user, chaos, seed));
                chaos.violations.stream().limit(5).forEach(violation -> System.out.println("TROUBLE " + violation));
            }
        }
    }

    /** Returns the memory after each quarter of the run, and how many edits it applied. */
    private static String run(Catalog entry, Driver user, Chaos chaos, long seed) throws IOException {
        Monkey monkey = new Monkey(user, seed, Files.createDirectory(Path.of(entry.title())));
        Demo demo = entry.start(user.overlay());
        Set<String> seen = new HashSet<>();
        int[] edits = {0};
        user.model().dialogs().listen(new Dialogs.Listener() {
            @Override
            public void committed(EditCause cause, EditOutcome outcome) {
                edits[0] += outcome.applied().size();
            }
        });
        StringBuilder memory = new StringBuilder();
        for (int quarter = 1, acts = 0; quarter <= 4; acts++) {
            if (acts % 150 == 0) {
                chaos.open(user.overlay());
            }
            if (acts % 1000 == 999 || !update(demo)) {
                // A pinned row would keep the old demo's callbacks alive, beside the new one's dialogs.
                user.model().favourites().clear();
                user.model().dialogs().all().forEach(Dialog::close);
                demo = entry.start(user.overlay());
            }
            monkey.act();
            chaos.checkLimits();
            user.sight().texts(null).stream()
                    .filter(text -> text.matches("(?s).*\\w(Exception|Error)\\b.*")
                            && !EXPECTED.matcher(text).matches()
                            && seen.add(text.replaceAll("\\d+", "")))
                    .forEach(text -> System.out.println("TROUBLE shown: " + text));
            if (user.frameCount() >= (long) FRAMES * quarter / 4 / Catalog.values().length) {
                memory.append(memory());
                quarter++;
            }
        }
        return memory + " " + edits[0] + " edits";
    }

    /** The monkey edits the demos' insides too, and what it breaks there is no fault of the overlay. */
    private static boolean update(Demo demo) {
        if (demo instanceof SandboxDemo sandbox) {
            sandbox.sandbox.world.getSettings().reset(); // or a billion iterations could be asked for
        }
        try {
            demo.update(1 / 60.0);
            return true;
        } catch (RuntimeException broken) {
            if (Arrays.stream(broken.getStackTrace())
                    .limit(1)
                    .anyMatch(top -> top.getClassName().startsWith("dev.tweakframe.internal"))) {
                throw broken;
            }
            return false;
        }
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
