package dev.tweakframe.internal.box;

import dev.tweakframe.internal.fault.Faults;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** A message box that is waiting for an answer. */
public final class MessageBox {
    public enum Kind {
        ABOUT,
        CONFIRM,
        ERROR,
        BLOCKING_ERROR
    }

    private final Kind kind;
    private final String identity;
    private final String title;
    private final BoxFuture<Boolean> answer;
    private final BoxFuture<Void> dismissal;
    private final AtomicInteger count = new AtomicInteger();
    private volatile String text;
    private volatile boolean closed;

    MessageBox(Kind kind, String identity, String title, String text, Faults faults) {
        this.kind = kind;
        this.identity = identity;
        this.title = title;
        this.text = text;
        answer = new BoxFuture<>(faults);
        dismissal = new BoxFuture<>(faults);
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    public String text() {
        return text;
    }

    /** How often this error has come up. */
    public int count() {
        return count.get();
    }

    boolean is(Kind kind, String identity) {
        return this.kind == kind && this.identity.equals(identity) && !isClosed();
    }

    void repeat(String text) {
        this.text = text;
        count.incrementAndGet();
    }

    CompletableFuture<Boolean> answer() {
        return answer;
    }

    CompletableFuture<Void> dismissal() {
        return dismissal;
    }

    boolean isClosed() {
        return closed || answer.isDone() || dismissal.isDone();
    }

    /** On the frame's thread. */
    public void close(boolean yes) {
        closed = true;
        answer.give(yes);
        dismissal.give(null);
    }
}
