package dev.tweakframe.internal.box;

import dev.tweakframe.internal.fault.Faults;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The future of a box. When a stage that the program chained to it throws, the exception only completes that stage's
 * future, where nobody sees it. So this keeps track of the stages, and reports a failure of the last one of each chain.
 */
final class BoxFuture<T> extends CompletableFuture<T> {
    private final Faults faults;
    private final Queue<BoxFuture<?>> stages = new ConcurrentLinkedQueue<>();

    BoxFuture(Faults faults) {
        this.faults = faults;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        BoxFuture<U> stage = new BoxFuture<>(faults);
        stages.add(stage);
        return stage;
    }

    void give(@Nullable T answer) {
        if (complete(answer)) {
            reportFailures();
        }
    }

    private void reportFailures() {
        stages.forEach(BoxFuture::reportFailures);
        if (stages.isEmpty() && isCompletedExceptionally() && !isCancelled()) {
            faults.guard("The callback of a box", this::join);
        }
    }
}
