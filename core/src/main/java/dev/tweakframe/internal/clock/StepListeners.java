package dev.tweakframe.internal.clock;

import dev.tweakframe.internal.fault.Faults;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ObjLongConsumer;

/** Passes each event on to all listeners, without allocating. One that throws is reported, and stops nothing. */
final class StepListeners implements StepListener {
    private final List<StepListener> all = new CopyOnWriteArrayList<>();
    private final Faults faults;

    StepListeners(Faults faults) {
        this.faults = faults;
    }

    void add(StepListener listener) {
        all.add(listener);
    }

    @Override
    public void stepStarting(long step) {
        tell(StepListener::stepStarting, step);
    }

    @Override
    public void stepFinished(long step) {
        tell(StepListener::stepFinished, step);
    }

    @Override
    public void restored(long step) {
        tell(StepListener::restored, step);
    }

    private void tell(ObjLongConsumer<StepListener> event, long step) {
        for (int i = 0; i < all.size(); i++) {
            try {
                event.accept(all.get(i), step);
            } catch (RuntimeException fault) {
                faults.report("The clock", fault);
            }
        }
    }
}
