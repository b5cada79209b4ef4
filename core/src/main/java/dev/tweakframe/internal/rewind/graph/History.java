package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.MemorySizes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The recorded steps, within a number of steps and a budget of memory. It moves the table from one to another. */
public final class History {
    private static final long BYTES_PER_STEP = MemorySizes.ofInstance(RecordedStep.class)
            + 2 * MemorySizes.ofInstance(Delta.class)
            + MemorySizes.REFERENCE;

    private static final int MOST_STEPS_SET_ASIDE = 1 << 12;

    /** The part of the budget that the copies for a span may take. */
    private static final int BUDGET_PER_SPAN_BYTE = 8;

    /** A span is large if it takes more than this part of what its steps take. */
    private static final int STEP_WORDS_PER_SPAN_WORD = 6;

    private final ChangeTracker tracker;
    private final ObjectTable table;
    private final DeltaLog log;
    private final DeltaLog.Cursor cursor;
    private final int maxSteps;
    private final long budget;
    private final Consumer<Object> onAttachmentDropped;

    /** Each step is at its number modulo the size. */
    private List<RecordedStep> ring = new ArrayList<>();

    private long oldest;
    private long newest;
    private long position;
    private long nextSpanFrom;

    /** The memory of dead objects and of attachments. */
    private long heldBytes;

    /** The most that one step has lately added to the log. It fades, so that one large step is forgotten. */
    private long largestStepBytes;

    private int deathsSincePagesReleased;

    /** Captures the first step. */
    public History(ChangeTracker tracker, long step, int maxSteps, long budget, Consumer<Object> onAttachmentDropped) {
        this.tracker = tracker;
        this.maxSteps = maxSteps;
        this.budget = budget;
        this.onAttachmentDropped = onAttachmentDropped;
        table = tracker.table;
        log = tracker.log;
        cursor = log.new Cursor();
        oldest = step;
        newest = step;
        position = step;
        growRing((int) Math.min(Math.min(maxSteps, MOST_STEPS_SET_ASIDE), budget / BYTES_PER_STEP / 16) + 2);
        tracker.capture(at(step).delta);
        if (usedBytes() > budget) {
            throw new StateTooLarge();
        }
    }

    public long oldest() {
        return oldest;
    }

    public long newest() {
        return newest;
    }

    /** The step that the table is at. */
    public long position() {
        return position;
    }

    /** A step from the oldest to the newest. */
    public RecordedStep at(long step) {
        return ring.get((int) (step % ring.size()));
    }

    /** Captures the step after the table's, in place of any that were kept after that. */
    public RecordedStep append() {
        dropFuture();
        if (newest - oldest + 2 > ring.size()) {
            growRing(2 * ring.size());
        }
        SpanRecorder span = tracker.span;
        if (span.isOpen() ? span.firstStep() < oldest : position >= nextSpanFrom) {
            span.start(position, budget / BUDGET_PER_SPAN_BYTE);
        }
        RecordedStep step = at(newest + 1);
        step.spanFrom = RecordedStep.NO_SPAN;
        step.spanTo = RecordedStep.NO_SPAN;
        heldBytes += tracker.capture(step.delta).deadBytes;
        position = ++newest;
        if (span.isOpen() && newest - span.firstStep() >= SpanRecorder.STEPS) {
            finishSpan(step);
        }
        largestStepBytes = Math.max(
                (step.logEnd() - step.delta.start) * Integer.BYTES, largestStepBytes - largestStepBytes / 1024);
        trim();
        setMemoryAside(step);
        return step;
    }

    /** Where objects change once and die, a span saves little and takes much room. Then every other one is left out. */
    private void finishSpan(RecordedStep last) {
        tracker.span.finish(log);
        last.span.set(last.delta.end, log.end(), log.end(), 0);
        last.spanFrom = tracker.span.firstStep();
        at(last.spanFrom).spanTo = newest;
        long wordsOfSteps = last.delta.end - at(last.spanFrom).logEnd();
        boolean large = (last.span.end - last.span.start) * STEP_WORDS_PER_SPAN_WORD > wordsOfSteps;
        nextSpanFrom = large ? newest + SpanRecorder.STEPS : newest;
    }

    /** Keeps an object with the table's step, in place of any other. */
    public void attach(Object attachment, long bytes) {
        RecordedStep step = at(position);
        dropAttachment(step);
        step.attachment = attachment;
        step.attachmentBytes = bytes;
        heldBytes += bytes;
        trim();
        if (bytes() > budget) {
            dropAttachment(step);
        }
    }

    private void trim() {
        while (newest - oldest > maxSteps && oldest < position) {
            dropOldest();
        }
        // Leaving room for the next step lets it write to chunks that are there already.
        long room = Math.min(largestStepBytes + log.chunkBytes(), budget / 4);
        while (usedBytes() + room > budget && position - oldest > 1) {
            dropOldest();
        }
        if (deathsSincePagesReleased > table.pageCount() || usedBytes() > budget) {
            deathsSincePagesReleased = 0;
            table.releaseEmptyPages();
        }
        if (bytes() > budget) {
            log.setSpareBytes(budget - usedBytes());
        }
    }

    /** If this step had to allocate, allocates for the rest of the history at the same rate, so that those do not. */
    private void setMemoryAside(RecordedStep step) {
        if (usedBytes() > budget) {
            throw new StateTooLarge();
        }
        long stepsToFill = Math.min(maxSteps - (newest - oldest), MOST_STEPS_SET_ASIDE);
        long wanted = step.delta.logBytes() * stepsToFill * 9 / 8 + 2 * (largestStepBytes + log.chunkBytes());
        if (log.takeRanOutOfSpares() || newest == oldest + 1) {
            long typical = Math.min(step.delta.logBytes(), at(newest - 1).delta.logBytes());
            log.setSpareBytes(Math.min(wanted - (step.delta.logBytes() - typical) * stepsToFill, budget - usedBytes()));
        }
    }

    private void dropOldest() {
        dropAttachment(at(oldest));
        RecordedStep first = at(++oldest);
        release(first.delta, DeltaLog.DIED);
        heldBytes -= first.delta.deadBytes;
        log.dropBefore(first.logEnd());
    }

    private void dropFuture() {
        if (position == newest) {
            return;
        }
        tracker.span.cancel();
        nextSpanFrom = position;
        for (; newest > position; newest--) {
            RecordedStep step = at(newest);
            release(step.delta, DeltaLog.BORN);
            heldBytes -= step.delta.deadBytes;
            dropAttachment(step);
            if (step.spanFrom >= oldest) {
                at(step.spanFrom).spanTo = RecordedStep.NO_SPAN;
            }
        }
        log.dropFrom(at(newest).logEnd());
    }

    /** Lets go of the objects that were born in a delta, or of those that died in it. */
    void release(Delta delta, int event) {
        for (cursor.over(delta.birthsAndDeathsAt, delta.end); cursor.advance(); ) {
            for (int left = cursor.address() == event ? cursor.mask() : 0; left != 0; left &= left - 1) {
                table.release(Page.firstId(cursor.start(), left));
                deathsSincePagesReleased++;
            }
        }
    }

    private void dropAttachment(RecordedStep step) {
        Object attachment = step.attachment;
        if (attachment != null) {
            step.attachment = null;
            heldBytes -= step.attachmentBytes;
            onAttachmentDropped.accept(attachment);
        }
    }

    /** Moves the table to a step. It takes a whole span wherever that brings it nearer, even if it overshoots. */
    public void moveTo(long target) {
        long from = position;
        long boundary = nearestSpanBoundary();
        if (Math.abs(target - position) > SpanRecorder.STEPS && boundary != RecordedStep.NO_SPAN) {
            moveStepByStep(boundary);
        }
        while (position != target) {
            RecordedStep here = at(position);
            long across = target < position ? here.spanFrom : here.spanTo;
            if (across >= oldest && Math.abs(target - across) + 1 < Math.abs(target - position)) {
                apply(at(Math.max(position, across)).span);
                position = across;
            } else {
                moveStepByStep(position + Long.signum(target - position));
            }
        }
        if (position != from) {
            tracker.tableMoved();
        }
    }

    private long nearestSpanBoundary() {
        for (int distance = 0; distance <= SpanRecorder.STEPS / 2; distance++) {
            if (position - distance >= oldest && at(position - distance).spanTo != RecordedStep.NO_SPAN) {
                return position - distance;
            } else if (position + distance <= newest && at(position + distance).spanFrom >= oldest) {
                return position + distance;
            }
        }
        return RecordedStep.NO_SPAN;
    }

    private void moveStepByStep(long target) {
        while (position != target) {
            apply(at(target < position ? position-- : ++position).delta);
        }
    }

    /** Takes the table from one end of a delta to the other. */
    void apply(Delta delta) {
        for (cursor.over(delta.start, delta.end); cursor.advance(); ) {
            if (cursor.isChange()) {
                cursor.applyTo(table.block(cursor.address()));
            } else {
                table.flipLive(cursor.start(), cursor.mask());
            }
        }
    }

    private void growRing(int size) {
        List<RecordedStep> larger =
                new ArrayList<>(Stream.generate(RecordedStep::new).limit(size).toList());
        for (long step = oldest; step <= newest && !ring.isEmpty(); step++) {
            larger.set((int) (step % size), at(step));
        }
        ring = larger;
    }

    private long usedBytes() {
        return tracker.bytes() + log.usedBytes() + heldBytes + ring.size() * BYTES_PER_STEP;
    }

    /** All the memory that the recording holds, with what is set aside for the next steps. */
    public long bytes() {
        return usedBytes() + log.spareBytes();
    }
}
