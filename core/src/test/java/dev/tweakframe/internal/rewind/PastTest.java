package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.clock.Timeline;
import dev.tweakframe.internal.watch.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Questions that the recording answers without a rewind. */
class PastTest {
    record Point(float x, float y) {}

    static final class Ship {
        final short[] cargo = new short[3];
        final List<String> log = new ArrayList<>();
        Point at = new Point(0, 0);
        double fuel = 100;
        boolean docked;
    }

    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final Ship ship = new Ship();

    private void fly(int steps) {
        rig.run(steps, () -> {
            ship.fuel--;
            ship.at = new Point(ship.at.x() + 2, 0);
        });
    }

    private PastValues pastOf(Slot slot) {
        List<PastValues> answers = new ArrayList<>();
        clock.timeline().readPast(List.of(slot), answers::add);
        return answers.get(0);
    }

    private Slot member(String name) {
        return MemberSlot.named(ValueSlot.constant(ship), name);
    }

    @Test
    void aNewWatchHasThePastAndTheOldFutureAlready() {
        clock.record(ship);
        fly(80);
        clock.rewind(30);
        Point shown = ship.at;
        clock.watch("At", ship, "at");

        Series x = clock.watches().all().get(0).channels().get(0).series();
        assertThat(LongStream.rangeClosed(0, 80)).allMatch(step -> x.at(step) == 2 * step);
        assertThat(clock.watches().secondsAt(60)).isCloseTo(1, within(1e-9));
        assertThat(ship.at).isSameAs(shown);
    }

    @Test
    void findsTheLastChangeAndTheFirstNaN() {
        clock.record(ship);
        fly(5);
        rig.run(1, () -> ship.cargo[1] = -7);
        rig.run(1, () -> ship.fuel = Double.NaN);
        fly(5);

        PastValues cargo = pastOf(ElementSlot.of(member("cargo"), 1));
        assertThat(cargo.lastChange(12)).hasValue(6);
        assertThat(cargo.at(0, 6)).isEqualTo(-7);
        assertThat(pastOf(member("fuel")).firstNotFinite()).hasValue(7);
        assertThat(pastOf(member("docked")).lastChange(12)).isEmpty();
    }

    @Test
    void anObjectHasNoValuesBeforeItsBirth() {
        List<Ship> fleet = new ArrayList<>();
        clock.record(fleet);
        fly(3);
        rig.run(1, () -> fleet.add(ship));
        fly(2);

        PastValues fuel = pastOf(member("fuel"));
        assertThat(LongStream.rangeClosed(0, 6).filter(step -> fuel.isKnown(0, step)))
                .containsExactly(4L, 5L, 6L);
    }

    @Test
    void listsWhatAStepChanged() {
        clock.record(ship);
        fly(1);
        rig.run(1, () -> {
            ship.at = new Point(3, 4);
            ship.docked = true;
            ship.cargo[2] = 9;
            ship.log.add("docked");
        });
        fly(40);

        List<StepChanges> answers = new ArrayList<>();
        clock.timeline().readChanges(2, answers::add);
        assertThat(answers.get(0).changes())
                .containsExactly(
                        new StepChanges.Change("at", "Point(2.0, 0.0)", "Point(3.0, 4.0)"),
                        new StepChanges.Change("docked", "false", "true"),
                        new StepChanges.Change("cargo[2]", "0", "9"),
                        new StepChanges.Change("log.size", "0", "1"),
                        new StepChanges.Change("log[0]", "", "\"docked\""));
    }

    @Test
    void anAttachmentStaysWithItsStepAndCountsInTheBudget() {
        List<Long> recycled = new ArrayList<>();
        Map<Long, Object> attached = new HashMap<>();
        clock.listen(new StepListener() {
            @Override
            public void stepFinished(long step) {
                attached.put(step, (Timeline.Recyclable) () -> recycled.add(step));
                clock.timeline().attach(attached.get(step), 100_000);
            }
        });
        Recording recording = clock.record(ship, keep -> keep.budget(1_000_000));
        fly(20);

        assertThat(recording.steps()).isBetween(7, 8);
        assertThat(clock.timeline().attachment(15)).isSameAs(attached.get(15L));
        assertThat(recycled).startsWith(1L, 2L).doesNotContain(15L);
    }

    static final class Island {
        final float[] heights = new float[1 << 19];
        final byte[] shadows = new byte[1 << 19];
        int palms;
    }

    @Test
    void aRefusalNamesTheLargestMembersAndTheLinesThatLeaveThemOut() {
        record Sea(Island island, Ship ship) {}
        Sea sea = new Sea(new Island(), ship);

        assertThat(clock.record(sea, keep -> keep.budget(2 << 20)).refusal())
                .get(STRING)
                .startsWith("One state takes 2.5 MB")
                .endsWith("""
                        Island.heights, 2.0 MB: keep.without(Island.class, "heights")
                        Island.shadows, 512.0 KB: keep.without(Island.class, "shadows")""");
        assertThat(clock.record(sea, keep -> keep.budget(2 << 20).without(Island.class, "heights"))
                        .refusal())
                .isEmpty();
    }
}
