package dev.tweakframe.internal.box;

import dev.tweakframe.internal.fault.Faults;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The future of a box. An exception in a stage that the program chained to it would vanish into that stage's own
 * future, so each stage is known here, and those at the end of a chain report what they fail with.
 */
final class Answer<T> extends CompletableFuture<T> {
    private final Faults faults;
    private final Queue<Answer<?>> stages = new ConcurrentLinkedQueue<>();

    Answer(Faults faults) {
        this.faults = faults;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        Answer<U> stage = new Answer<>(faults);
        stages.add(stage);
        return stage;
    }

    void give(@Nullable T answer) {
        if (complete(answer)) {
            reportFailures();
        }
    }

    private void reportFailures() {
        stages.forEach(Answer::reportFailures);
        if (stages.isEmpty() && isCompletedExceptionally() && !isCancelled()) {
            faults.guard("The callback of a box", this::join);
        }
    }
}
