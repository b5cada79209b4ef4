package dev.tweakframe.imgui.clock;

import static dev.tweakframe.spec.Bindings.ofInt;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What edits, undo, presets and breaks do to a rewind, and it to them. */
class TweakAndRewindTest extends Driven {
    record Gear(int teeth, int turns) {}

    static final class Walker {
        int x;
        int speed = 1;
        int limit = 10;
        Walker selected = this;
        final List<Integer> ids = new ArrayList<>(List.of(10, 20, 30));
        final List<Gear> gears = new ArrayList<>(List.of(new Gear(1, 0)));
    }

    private final Walker walker = new Walker();
    private Clock clock;

    @BeforeEach
    void record() {
        clock = overlay.clock();
        clock.record(walker);
    }

    private void run(int steps) {
        clock.resume();
        for (int i = 0; i < steps; i++) {
            clock.advance(1 / 60.0, seconds -> walker.x += walker.speed);
        }
    }

    private void bindSpeed(IntSupplier getter, Consumer<Integer> setter) {
        overlay.open("W", Spec.of(field("Speed", ofInt(getter, setter))));
    }

    @Test
    void anEditThatWasUndoneHasNoClaimOnThePast() {
        overlay.inspect("W", walker);
        run(100);
        user.type("x", "7").press("Ctrl+Z");
        clock.rewind(50);
        assertThat(walker.x).isEqualTo(50);
    }

    @Test
    void whatAnUndoPutsBackOfTheSimulationsIsNoTweak() {
        overlay.inspect("W", walker);
        run(100);
        user.type("x", "7");
        run(10);
        clock.rewind(60);
        user.press("Ctrl+Z");
        clock.rewind(40);
        assertThat(walker.x).isEqualTo(10);
    }

    @Test
    void aRedoneTweakIsKeptAgain() {
        bindSpeed(() -> walker.speed, speed -> walker.speed = speed);
        run(10);
        user.type("Speed", "5");
        run(10);
        user.type("Speed", "6").press("Ctrl+Z").press("Ctrl+Z").press("Ctrl+Y");
        clock.rewind(15);
        assertThat(walker.speed).isEqualTo(5);
    }

    @Test
    void aLoadedValueIsKeptEvenIfItChangedNothing(@TempDir Path folder) throws IOException {
        overlay.inspect("W", walker);
        run(10);
        walker.speed = 5;
        run(10);
        overlay.presets()
                .load(Files.writeString(
                        folder.resolve("p.json"), "{\"format\": 1, \"values\": {\"W\": {\"speed\": 5}}}"));
        clock.rewind(15);
        assertThat(walker.speed).isEqualTo(5);
    }

    @Test
    void aTweakOfARecordInAListIsKept() {
        overlay.inspect("W", walker.gears);
        run(5);
        user.click("[0]").type("teeth", "9");
        run(5);
        clock.rewind(8);
        assertThat(walker.gears).containsExactly(new Gear(9, 0));
    }

    @Test
    void aTweakOfAnElementIsKeptThoughTheListGrewLater() {
        overlay.inspect("W", walker.ids);
        run(5);
        user.type("[1]", "21");
        walker.ids.add(40);
        run(5);
        clock.rewind(8);
        assertThat(walker.ids).containsExactly(10, 21, 30);
    }

    @Test
    void aTweakDoesNotLandOnTheElementThatHadItsIndex() {
        overlay.inspect("W", walker.ids);
        run(5);
        Collections.rotate(walker.ids, 1);
        run(1);
        user.type("[0]", "31");
        clock.rewind(4);
        assertThat(walker.ids).containsExactly(10, 20, 30);
    }

    @Test
    void aSetterThatNowLeadsToAnotherObjectIsNotCalled() {
        bindSpeed(() -> walker.selected.speed, speed -> walker.selected.speed = speed);
        run(5);
        walker.selected = new Walker();
        walker.selected.speed = 2;
        run(1);
        user.type("Speed", "99");
        run(5);
        clock.rewind(8);
        assertThat(walker.speed).isEqualTo(1);
        assertThat(user.frame().texts("notices")).anyMatch(text -> text.startsWith("The tweak of Speed was not kept"));
    }

    @Test
    void aGetterAndASetterStayOnTheirThread() {
        Set<Thread> callers = ConcurrentHashMap.newKeySet();
        bindSpeed(
                () -> {
                    callers.add(Thread.currentThread());
                    return walker.speed;
                },
                speed -> {
                    callers.add(Thread.currentThread());
                    walker.speed = speed;
                });
        user.type("Speed", "5");
        CompletableFuture.runAsync(() -> {
                    run(5);
                    clock.rewind(5);
                })
                .join();
        assertThat(walker.x).isZero();
        assertThat(callers).containsExactly(Thread.currentThread());
    }

    @Test
    void aSetterThatAssertsLeavesRewindWorking() {
        bindSpeed(() -> walker.speed, speed -> {
            assertThat(speed).isLessThan(walker.limit);
            walker.speed = speed;
        });
        run(10);
        walker.limit = 100;
        run(1);
        user.type("Speed", "50");
        clock.rewind(5);
        assertThat(user.frame().texts("notices")).anyMatch(text -> text.contains("not kept: AssertionError"));
        clock.rewind(2);
        assertThat(walker.x).isEqualTo(4);
    }

    @Test
    void undoDoesNotPutBackWhatARewindHasPutBack() {
        overlay.inspect("W", walker.ids);
        run(5);
        user.context("[1]", "Remove");
        run(5);
        clock.rewind(8);
        user.press("Ctrl+Z");
        assertThat(walker.ids).containsExactly(10, 20, 30);
        assertThat(user.texts("notices")).anyMatch(text -> text.endsWith("that element is back already"));
    }

    @Test
    void anEditOutOfABreaksConditionArmsItAgain() {
        overlay.inspect("W", walker);
        clock.watch("X", walker, "x").breakAbove(7);
        run(20);
        user.in("W").type("x", "0").type("speed", "50");
        run(3);
        assertThat(walker.x).isEqualTo(50);
    }

    @Test
    void aTweakThatARewindKeepsIsNoChangeByTheNextStep() {
        overlay.inspect("W", walker);
        clock.watch("Speed", walker, "speed").breakOnChange();
        run(10);
        user.in("W").type("speed", "5");
        clock.rewind(5);
        run(2);
        assertThat(walker.x).isEqualTo(15);
    }
}
