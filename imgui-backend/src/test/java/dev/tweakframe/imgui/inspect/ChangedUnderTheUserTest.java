package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The game changes what a row shows after the user has begun an action on it, and before that has ended. */
class ChangedUnderTheUserTest extends Driven {
    static final class Crate {
        String name = "crate";
        Object payload;
    }

    private final Crate crate = new Crate();

    private static List<Object> oneOfEachKind() {
        return List.of("text", 1.5, true, TimeUnit.DAYS, new Vector2f(1, 2), new Crate(), new int[2]);
    }

    /** A value that can be typed, and one of another kind that takes its place. */
    static Stream<Arguments> replacements() {
        return Stream.of("text", 1.5, new Vector2f(1, 2))
                .flatMap(before -> oneOfEachKind().stream()
                        .filter(after -> after.getClass() != before.getClass())
                        .map(after -> Arguments.of(before instanceof Vector2f v ? new Vector2f(v) : before, after)));
    }

    private void replaceBy(Object after) {
        crate.payload = after;
        user.frames(2);
    }

    private void assertHolds(Object expected) {
        assertThat(user.frames(3).texts(null)).noneMatch(text -> text.contains("Exception"));
        assertThat(crate.payload).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("replacements")
    void aValueOfAnotherKindIsLeftAlone(Object before, Object after) {
        overlay.inspect("Crate", crate);
        user.clipboard(before instanceof Vector2f ? "7, 7" : "7");
        for (String item : List.of("Clear (set to null)", "Paste")) {
            replaceBy(before);
            user.rightClick("payload");
            replaceBy(after);
            if (user.texts("popup").contains(item)) {
                user.pick(item);
            }
            assertHolds(after);
            user.clickScene();
        }

        replaceBy(before);
        user.enter("payload", "8");
        replaceBy(after);
        user.press("Enter");
        assertHolds(after);
    }

    /** A whole value can be put back, but the component of a vector that is no longer there cannot. */
    @ParameterizedTest
    @MethodSource("replacements")
    void undoPutsBackWhatItCan(Object before, Object after) {
        crate.payload = before;
        overlay.inspect("Crate", crate);
        user.type("payload", "8");
        replaceBy(after);

        user.clickScene().press("Ctrl+Z");

        assertHolds(before instanceof Vector2f ? after : before);
    }

    @ParameterizedTest
    @MethodSource("replacements")
    void aStagedEditIsDropped(Object before, Object after) {
        crate.payload = before;
        overlay.open("Crate", Spec.inspect(crate).staged());
        user.enter("payload", "8").clickScene();
        replaceBy(after);

        user.click("Apply");

        assertThat(user.texts(null)).anyMatch(text -> text.contains("the edit was dropped"));
        assertHolds(after);
    }

    @Test
    void clearDoesNotLandOnTheElementThatHasMovedUp() {
        Crate next = new Crate();
        List<Crate> crates = new ArrayList<>(List.of(crate, next));
        overlay.inspect("Crates", crates);
        user.click("[0]").rightClick("name");
        crates.remove(0);

        user.frames(2).pick("Clear (set to null)");

        assertThat(next.name).isEqualTo("crate");
    }
}
