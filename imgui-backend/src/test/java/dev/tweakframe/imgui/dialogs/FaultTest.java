package dev.tweakframe.imgui.dialogs;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Bindings;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The program's code may throw anywhere. That is shown and logged once, and the frames go on. */
class FaultTest extends Driven {
    @SuppressWarnings("TypeParameterUnusedInFormals")
    private static <T> T fail() {
        throw new IllegalStateException("boom");
    }

    static Stream<Named<Field<?>>> faultyEdits() {
        return Stream.of(
                Named.of("setter", field("F", Bindings.ofBoolean(() -> false, on -> fail()))),
                Named.of("change callback", field("F", false).onChange(change -> fail())),
                Named.of("validator", field("F", false).validate(change -> fail())),
                Named.of("apply callback", field("F", false).onApply(change -> fail())),
                Named.of("button", button("F", FaultTest::fail)));
    }

    @ParameterizedTest
    @MethodSource("faultyEdits")
    void aFaultInAnEditIsOneBoxWithACount(Field<?> faulty) {
        overlay.open("D", Spec.of(faulty));
        user.in("D").click("F").click("F").click("F");
        assertThat(user.texts("Error"))
                .contains("3", "times")
                .anyMatch(text -> text.contains("IllegalStateException: boom"));
        assertThat(takeLog()).singleElement().asString().contains("\"F\" failed");
    }

    static Stream<Named<Field<?>>> faultyReads() {
        return Stream.of(
                Named.of("getter", field("F", Bindings.ofInt(FaultTest::fail, null))),
                Named.of("getter of an object", field("F", Bindings.ofObject(Vector3f.class, FaultTest::fail, null))),
                Named.of("limit", field("F", 1).range(() -> 0, FaultTest::fail)),
                Named.of("options", field("F", "a").options(FaultTest::<List<String>>fail)),
                Named.of("enabledWhen", field("F", 1).enabledWhen(FaultTest::fail)),
                Named.of("shownWhen", field("F", 1).shownWhen(FaultTest::fail)));
    }

    @ParameterizedTest
    @MethodSource("faultyReads")
    void aFaultInAReadIsShownInItsRow(Field<?> faulty) {
        Dialog dialog = overlay.open("D", Spec.of(faulty, field("Next", 1)));
        user.in("D").frames(10).type("Next", "2");
        assertThat(user.shown("F")).isEqualTo("IllegalStateException: boom");
        assertThat(dialog.get("Next")).isEqualTo(2);
        assertThat(takeLog()).containsExactly("Reading \"F\" failed");
    }

    @Test
    void aRowRecoversWithItsGetter() {
        AtomicBoolean broken = new AtomicBoolean(true);
        overlay.open(
                "D", Spec.of(field("F", Bindings.ofInt(() -> broken.get() ? FaultTest.<Integer>fail() : 7, null))));
        user.frames(3);
        assertThat(takeLog()).hasSize(1);
        user.screenshot("fault");
        broken.set(false);
        assertThat(user.shown("F")).isEqualTo("7");
    }

    @Test
    void handlersMenusAndBoxesAreGuardedToo() {
        overlay.menuBar(menu("M", item("Item", FaultTest::fail)));
        overlay.open("D", Spec.of(field("F", 1)).applyHandler(apply -> {
            throw new StackOverflowError();
        }));
        var unused = overlay.boxes().confirm("Sure?").thenAccept(yes -> fail());
        user.click("Yes").menu("M", "Item").click("Apply");
        assertThat(takeLog())
                .containsExactly(
                        "The callback of a box failed",
                        "The menu item \"Item\" failed",
                        "The apply handler of \"D\" failed");
    }

    @Test
    void aCallbackMayOpenAndCloseDialogs() {
        overlay.open("D", Spec.of(field("F", 0.0).onApply(change -> {
            overlay.dialog("D").ifPresent(Dialog::close);
            overlay.open("Next", Spec.of(text("here")));
        })));
        user.drag("F", 40);
        assertThat(user.windows()).contains("Next").doesNotContain("D");
    }
}
