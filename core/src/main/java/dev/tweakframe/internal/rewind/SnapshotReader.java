package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.fault.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one snapshot back into the objects that it was taken from. */
final class SnapshotReader {
    /** An object that does not show the past after all. */
    record Miss(Object target, String reason) {}

    private final Snapshot snapshot;
    private final Faults faults;
    private final List<ContainerRefill> refills = new ArrayList<>();
    private final List<Miss> misses = new ArrayList<>();
    private int at;
    private int link;
    private int value;

    SnapshotReader(Snapshot snapshot, Faults faults) {
        this.snapshot = snapshot;
        this.faults = faults;
    }

    /** {@code grown} are the hash tables that were smaller at that step. */
    List<Miss> run(List<Object> grown) {
        restoreObjects();
        refillContainers();
        if (refills.stream().anyMatch(ContainerRefill::callsProgram)) {
            // A subclass's add or put may have counted what it was given.
            new SnapshotReader(snapshot, faults).restoreObjects();
        }
        Set<Object> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        misses.forEach(miss -> listed.add(miss.target()));
        grown.stream()
                .filter(listed::add)
                .forEach(table -> gap(
                        table, "has grown since, so what is added may come in another order" + ContainerRefill.LINKED));
        return misses;
    }

    private void restoreObjects() {
        for (GraphShape.Group group : snapshot.shape.groups) {
            for (Object target : group.objects()) {
                group.codec().restore(target, this);
            }
        }
    }

    /**
     * Sets and maps file their keys by the keys' state, so they come after all fields. A key may itself hold a
     * container that is refilled later than the set, so a second round files those again, and has the last word.
     */
    private void refillContainers() {
        Collections.reverse(refills);
        refills.sort(Comparator.comparing(ContainerRefill::isView));
        refills.forEach(ContainerRefill::run);
        for (ContainerRefill refill : refills) {
            refill.run().ifPresent(reason -> gap(refill.container(), reason));
        }
    }

    byte[] bits() {
        return snapshot.bits;
    }

    int claim(int size) {
        at += size;
        return at - size;
    }

    int count() {
        return (int) SnapshotWriter.COUNTS.get(snapshot.bits, claim(Integer.BYTES));
    }

    @Nullable
    Object reference() {
        Object linked = snapshot.shape.links[link++];
        return linked != null ? linked : value();
    }

    @Nullable
    Object value() {
        return snapshot.values[value++];
    }

    void refillLater(ContainerRefill refill) {
        refills.add(refill);
    }

    void gap(Object target, String reason) {
        misses.add(new Miss(target, target.getClass().getName() + " " + reason));
    }

    void failed(Object target, Throwable fault) {
        gap(target, "threw " + fault.getClass().getSimpleName() + " when it was restored");
        faults.report("Restoring " + MemberLookup.label(target.getClass()), fault);
    }
}
