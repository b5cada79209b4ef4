package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Sight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The result of some clicks and keys must not depend on how many frames are drawn between them. For a longer search, give
 * {@code -Dinput.seeds=200}.
 */
class RandomInputTest {
    private static final int ACTIONS_PER_SEED = 40;
    private static final int FRAMES_WHEN_FAST = 6;
    private static final int MAX_FRAMES_TO_CATCH_UP = 1000;

    private static final Map<String, Integer> KEYS = Map.ofEntries(
            Map.entry("1", GLFW_KEY_1),
            Map.entry("2", GLFW_KEY_2),
            Map.entry("Space", GLFW_KEY_SPACE),
            Map.entry("Enter", GLFW_KEY_ENTER),
            Map.entry("Tab", GLFW_KEY_TAB),
            Map.entry("Backspace", GLFW_KEY_BACKSPACE),
            Map.entry("Up", GLFW_KEY_UP),
            Map.entry("Down", GLFW_KEY_DOWN),
            Map.entry("Left", GLFW_KEY_LEFT),
            Map.entry("Right", GLFW_KEY_RIGHT),
            Map.entry("Ctrl+T", GLFW_KEY_T),
            Map.entry("End", GLFW_KEY_END));

    /** Each is a key, or else what to click. Some are here twice, to be chosen more often. */
    private static final List<String> ACTIONS = List.of(
            "1 2 1 2 Space Enter Enter Tab Backspace Up Down Left Right Ctrl+T Name Lives Flying scene".split(" "));

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("input.seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomInputHasTheSameResultAtAnyFrameRate(int seed) {
        Random random = new Random(seed);
        List<String> actions = Stream.generate(() -> ACTIONS.get(random.nextInt(ACTIONS.size())))
                .limit(ACTIONS_PER_SEED)
                .toList();
        assertSameResult(actions, () -> random.nextInt(3) == 0 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lives Down 2 1", "Lives Up Up Left 2", "Lives Down Down Name Ctrl+T Enter"})
    void sequencesThatOnceLostInputHaveTheSameResultToo(String actions) {
        assertSameResult(List.of(actions.split(" ")), () -> 0);
        assertSameResult(List.of(actions.split(" ")), () -> 1);
    }

    private static void assertSameResult(List<String> actions, IntSupplier fewFrames) {
        try (GlWindow window = GlWindow.offscreen(400, 200)) {
            assertThat(play(window, actions, fewFrames))
                    .as(String.join(" ", actions))
                    .isEqualTo(play(window, actions, () -> FRAMES_WHEN_FAST));
        }
    }

    /** Returns the key events that the game heard, and then the values. */
    private static List<String> play(GlWindow window, List<String> actions, IntSupplier framesBetween) {
        List<String> result = new ArrayList<>();
        Hero hero = new Hero();
        try (Sight sight = Sight.install();
                Overlay overlay = Overlay.attach(window.handle(), Embedding.FORWARDED_EVENTS)) {
            overlay.open("Hero", hero.spec());
            Input input = overlay.input();
            input.onKey((key, action, mods) -> result.add(key + " " + action));
            render(overlay, 3);
            Map<String, Area> targets = Map.of(
                    "Name", sight.control(null, "Name", 0),
                    "Lives", sight.control(null, "Lives", 0),
                    "Flying", sight.control(null, "Flying", 0),
                    "scene", new Area(380, 180, 0, 0));
            for (String action : actions) {
                if (KEYS.containsKey(action)) {
                    tap(input, KEYS.get(action));
                } else {
                    click(input, targets.get(action));
                }
                render(overlay, framesBetween.getAsInt());
            }

            // Once the game has heard this last key, no input is waiting.
            click(input, targets.get("scene"));
            tap(input, GLFW_KEY_END);
            String last = GLFW_KEY_END + " " + GLFW_RELEASE;
            for (int i = 0; i < MAX_FRAMES_TO_CATCH_UP && !result.contains(last); i++) {
                overlay.render();
            }
            assertThat(result).endsWith(last);
            assertThat(input.wantsKeyboard()).isFalse();
            result.add(List.of(hero.name, hero.speed, hero.lives, hero.flying).toString());
        }
        return result;
    }

    private static void click(Input input, Area area) {
        input.cursorPos(area.x() + 5, area.y() + 5);
        input.mouseButton(GLFW_MOUSE_BUTTON_LEFT, GLFW_PRESS, 0);
        input.mouseButton(GLFW_MOUSE_BUTTON_LEFT, GLFW_RELEASE, 0);
    }

    private static void tap(Input input, int key) {
        input.key(key, 0, GLFW_PRESS, key == GLFW_KEY_T ? GLFW_MOD_CONTROL : 0);
        if (key <= GLFW_KEY_9) {
            input.character(key);
        }
        input.key(key, 0, GLFW_RELEASE, 0);
    }

    private static void render(Overlay overlay, int frames) {
        for (int i = 0; i < frames; i++) {
            overlay.render();
        }
    }
}
