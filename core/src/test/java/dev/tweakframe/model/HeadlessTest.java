package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.headless.Headless;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program with no window loads what was tuned, and runs the clock. */
class HeadlessTest {
    static final class World {
        float speed = 1;
        float x;
        Curve jump = Curve.of(0, 0);
    }

    @Test
    void aPresetIsLoadedIntoEachLevelAndTheClockRewinds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tweaks.json"), """
                {"format": 1, "values": {"World": {"speed": 60, "jump": "0 0; 1 4"}}}""");
        World first = new World();
        World second = new World();
        try (Headless tweakframe = new Headless()) {
            tweakframe.inspect("World", first);
            assertThat(tweakframe.presets().load(file)).hasToString("2 applied");
            assertThat(first.jump.at(0.5f)).isEqualTo(2);

            tweakframe.clock().record(first);
            tweakframe.clock().advance(0.1, seconds -> first.x += first.speed / 60);
            tweakframe.clock().rewind(2);
            assertThat(first.x).isEqualTo(4);

            tweakframe.inspect("World", second);
            tweakframe.update();
        }
        assertThat(second.speed).isEqualTo(60);
    }

    @Test
    void aClosedOneSaysSo() {
        Headless tweakframe = new Headless();
        tweakframe.close();
        assertThatThrownBy(tweakframe::presets).hasMessageContaining("closed");
    }
}
