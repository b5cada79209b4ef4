package dev.tweakframe.agent.overlay.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;

import dev.tweakframe.agent.overlay.input.InputEvent.CursorPos;
import dev.tweakframe.agent.overlay.input.InputEvent.MouseButton;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeldEventsTest {
    private final HeldEvents held = new HeldEvents();

    @Test
    void aClickKeepsItsPlaceAndTheRestOfTheMovesAndRepeatsGo() {
        InputEvent click = new MouseButton(0, GLFW_PRESS, 0);
        List.of(
                        new CursorPos(1, 1),
                        new CursorPos(2, 2),
                        click,
                        new InputEvent.Key('A', 0, GLFW_REPEAT, 0),
                        new CursorPos(3, 3))
                .forEach(held::add);

        assertThat(drain()).containsExactly(new CursorPos(2, 2), click, new CursorPos(3, 3));
    }

    @Test
    void afterAnyAmountOfTypingEveryKeyThatTheGameSawPressedIsReleasedOnce() {
        Random random = new Random(1);
        Set<Integer> down = new HashSet<>();
        for (int i = 0; i < 5000; i++) {
            int key = random.nextInt(20);
            held.add(new InputEvent.Key(
                    key, 0, down.remove(key) || !down.add(key) ? GLFW_RELEASE : GLFW_PRESS, random.nextInt(4)));
        }
        down.forEach(key -> held.add(new InputEvent.Key(key, 0, GLFW_RELEASE, 0)));

        Set<Integer> seenDown = new HashSet<>();
        List<InputEvent> events = drain();
        for (InputEvent event : events) {
            int key = ((InputEvent.Key) event).key();
            assertThat(event.isRelease() ? seenDown.remove(key) : seenDown.add(key))
                    .isTrue();
        }
        assertThat(seenDown).isEmpty();
        assertThat(events).hasSizeBetween(HeldEvents.CAPACITY, HeldEvents.CAPACITY + 20);
    }

    private List<InputEvent> drain() {
        return Stream.generate(held::next).takeWhile(Objects::nonNull).toList();
    }
}
