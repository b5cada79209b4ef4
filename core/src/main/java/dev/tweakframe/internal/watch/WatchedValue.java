package dev.tweakframe.internal.watch;

import dev.tweakframe.clock.Watch;
import dev.tweakframe.internal.fault.Faults;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A watched value: its channels and its breaks. */
public final class WatchedValue implements Watch {
    private record Armed(BreakCondition rule, AtomicBoolean fresh) {}

    private final String name;
    private final boolean flag;
    private final List<WatchChannel> channels;
    private final Consumer<WatchedValue> onClose;
    private volatile @Nullable WatchOrigin origin;
    private volatile List<Armed> armed = List.of();
    private volatile List<BreakCondition> breaks = List.of();

    WatchedValue(String name, WatchSource source, Faults faults, Consumer<WatchedValue> onClose) {
        this.name = name;
        this.onClose = onClose;
        flag = source.flag();
        origin = source.origin();
        channels = source.parts().stream()
                .map(part -> new WatchChannel(name + part.suffix(), part::read, faults))
                .toList();
    }

    public String name() {
        return name;
    }

    /** Whether the value is a boolean. */
    public boolean isFlag() {
        return flag;
    }

    public List<WatchChannel> channels() {
        return channels;
    }

    @Nullable
    WatchOrigin origin() {
        return origin;
    }

    public List<BreakCondition> breaks() {
        return breaks;
    }

    public WatchedValue add(BreakCondition rule) {
        replace(rule, Stream.of(new Armed(rule, new AtomicBoolean(true))));
        return this;
    }

    public void remove(BreakCondition rule) {
        replace(rule, Stream.empty());
    }

    private synchronized void replace(BreakCondition rule, Stream<Armed> replacement) {
        armed = Stream.concat(armed.stream().filter(each -> !each.rule().equals(rule)), replacement)
                .toList();
        breaks = armed.stream().map(Armed::rule).toList();
    }

    void beforeStep(boolean moved) {
        for (int i = 0; i < channels.size() && !armed.isEmpty(); i++) {
            channels.get(i).beforeStep(moved);
        }
    }

    void restart() {
        channels.forEach(channel -> channel.series().clear());
        armed.forEach(each -> each.fresh().set(true));
    }

    /** Takes a sample, and returns the first break that it sets off. */
    @Nullable
    BreakHit sample(long tick) {
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).sample(tick);
        }
        BreakHit first = null;
        List<Armed> tests = armed;
        for (int i = 0; i < tests.size(); i++) {
            BreakHit hit = test(tests.get(i), tick);
            first = first != null ? first : hit;
        }
        return first;
    }

    private @Nullable BreakHit test(Armed test, long tick) {
        boolean fresh = test.fresh().getAndSet(false);
        for (int i = 0; i < channels.size(); i++) {
            WatchChannel channel = channels.get(i);
            if (channel.fires(test.rule(), tick, fresh)) {
                return new BreakHit(
                        this, channel.name(), test.rule(), channel.series().at(tick), tick);
            }
        }
        return null;
    }

    @Override
    public Watch breakAbove(double limit) {
        return add(new BreakCondition(BreakCondition.Test.ABOVE, limit));
    }

    @Override
    public Watch breakBelow(double limit) {
        return add(new BreakCondition(BreakCondition.Test.BELOW, limit));
    }

    @Override
    public Watch breakOnEqual(double value) {
        return add(new BreakCondition(BreakCondition.Test.EQUAL, value));
    }

    @Override
    public Watch breakOnChange() {
        return add(new BreakCondition(BreakCondition.Test.CHANGED));
    }

    @Override
    public Watch breakOnNaN() {
        return add(new BreakCondition(BreakCondition.Test.NOT_FINITE));
    }

    /** Also lets go of the program's objects, since a plot or the program may still hold this watch. */
    @Override
    public void close() {
        onClose.accept(this);
        origin = null;
        channels.forEach(WatchChannel::release);
    }
}
