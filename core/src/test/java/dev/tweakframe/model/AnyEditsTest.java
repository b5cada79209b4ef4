package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.history.UndoHistory;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.preset.Presets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

/** What holds for any edits. */
class AnyEditsTest {
    @Provide
    Arbitrary<List<Edits.Pasted>> edits() {
        return Edits.any();
    }

    @Property(seed = "1", tries = 200)
    void allUndoneGiveTheStartAndAllRedoneTheEnd(@ForAll("edits") List<Edits.Pasted> edits) {
        Everything world = new Everything();
        UndoHistory history = Edits.made(world, edits).history();
        List<Object> end = world.state();
        history.goTo(0);
        assertThat(world.state()).isEqualTo(new Everything().state());
        history.goTo(edits.size());
        assertThat(world.state()).isEqualTo(end);
    }

    @Property(seed = "2", tries = 200)
    void resettingAllGivesTheStart(@ForAll("edits") List<Edits.Pasted> edits) {
        Everything world = new Everything();
        Tweaks tweaks = Edits.made(world, edits).tweaks();
        tweaks.reset(tweaks.all(), "Reset");
        assertThat(world.state()).isEqualTo(new Everything().state());
        assertThat(tweaks.all()).isEmpty();
    }

    @Property(seed = "3", tries = 150)
    void saveThenLoadIsTheIdentity(@ForAll("edits") List<Edits.Pasted> edits) throws IOException {
        Everything tuned = new Everything();
        Everything fresh = new Everything();
        Path file = Files.createTempFile("preset", ".json");
        Edits.made(tuned, edits).presets().save(file);
        String saved = Files.readString(file);

        Presets presets = Edits.made(fresh, List.of()).presets();
        assertThat(presets.load(file).entries()).allMatch(entry -> entry.status() == LoadReport.Status.APPLIED);
        assertThat(fresh.state()).isEqualTo(tuned.state());
        presets.save(file);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(saved);
        Files.delete(file);
    }

    @Property(seed = "4", tries = 400)
    void aDamagedPresetIsRefusedCleanlyOrLoaded(@ForAll("edits") List<Edits.Pasted> edits, @ForAll long seed)
            throws IOException {
        Path file = Files.createTempFile("preset", ".json");
        Edits.made(new Everything(), edits).presets().save(file);
        byte[] bytes = Files.readAllBytes(file);
        Random random = new Random(seed);
        byte[] likely = "{}[]\",:\\-e.09#/\0".getBytes(StandardCharsets.UTF_8);
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
        }
        Files.write(file, random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);

        Everything world = new Everything();
        LoadReport report = Edits.made(world, List.of()).presets().load(file);
        Files.delete(file);
        if (report.refusal().isPresent()) {
            assertThat(report.refusal().get())
                    .startsWith(file.toString())
                    .doesNotContain("Exception", "Source:", "Feature");
            assertThat(world.state()).isEqualTo(new Everything().state());
        }
        assertThat(report.entries()).noneMatch(entry -> entry.reason().contains("Exception"));
    }

    @Property(seed = "5", tries = 12)
    void theJavaCompilesAndMakesTheSameValues(@ForAll("edits") @Size(min = 30) List<Edits.Pasted> edits)
            throws Exception {
        Everything tuned = new Everything();
        String statements = Tweaks.java(Edits.made(tuned, edits).tweaks().all());
        Everything fresh = new Everything();
        Statements.run(statements, fresh);
        assertThat(fresh.state()).as(statements).isEqualTo(tuned.state());
    }
}
