package dev.tweakframe.internal.constant.dialog;

import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.constant.SourceChange;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The diff that Write to source shows, and the writing of exactly that. Its methods are for the frame's thread, and never wait. */
public final class SourceDiff {
    /** One line of the diff. In a changed line, the characters from {@code start} to just before {@code end} differ. */
    public record Line(Kind kind, String number, String text, int start, int end) {
        public enum Kind {
            FILE,
            REFUSAL,
            BEFORE,
            AFTER
        }
    }

    private static final int NEVER = -1;

    private final Executor frameThread;
    private final Executor fileThread;
    private final Consumer<String> notices;
    private final Consumer<ConstantSlot> onWritten;
    private final IntSupplier edits = LiveConstants.edits();
    private final Map<Path, String> failures = new HashMap<>();
    private List<SourceChange> writable = List.of();
    private List<Line> lines = List.of();
    private int plannedAt = NEVER;
    private boolean busy;

    /** {@code onWritten} hears of each constant whose present value the source has got. */
    SourceDiff(Executor frameThread, Executor fileThread, Consumer<String> notices, Consumer<ConstantSlot> onWritten) {
        this.frameThread = frameThread;
        this.fileThread = fileThread;
        this.notices = notices;
        this.onWritten = onWritten;
    }

    public List<Line> lines() {
        return lines;
    }

    /** How many files {@link #write} would change. */
    public int writableFiles() {
        return writable.size();
    }

    /** Whether the diff is that of the present values. */
    public boolean isCurrent() {
        return !busy && plannedAt == edits.getAsInt();
    }

    /** Has the next {@link #update} read the files again. */
    public void outdate() {
        plannedAt = NEVER;
        failures.clear();
    }

    /** Call it in each frame in which the diff is shown. */
    public void update() {
        if (!busy && !isCurrent()) {
            plannedAt = edits.getAsInt();
            inBackground(LiveConstants::changes, this::show);
        }
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        busy = true;
        fileThread.execute(() -> {
            try {
                T result = work.get();
                frameThread.execute(() -> then.accept(result));
            } finally {
                frameThread.execute(() -> busy = false);
            }
        });
    }

    private void show(List<SourceChange> changes) {
        List<Line> shown = new ArrayList<>();
        for (SourceChange change : changes) {
            shown.add(new Line(Line.Kind.FILE, "", shortened(change.file()), 0, 0));
            String refusal = change.refusal().isEmpty() ? failures.getOrDefault(change.file(), "") : change.refusal();
            if (!refusal.isEmpty()) {
                shown.add(new Line(Line.Kind.REFUSAL, "", refusal, 0, 0));
            }
            change.lines().forEach(line -> addPair(line, shown));
        }
        lines = shown;
        writable = changes.stream().filter(change -> change.refusal().isEmpty()).toList();
    }

    /** A file in the working directory goes by its relative path. */
    private static String shortened(Path file) {
        Path working = Path.of("").toAbsolutePath();
        return (file.startsWith(working) ? working.relativize(file) : file).toString();
    }

    private static void addPair(SourceChange.Line line, List<Line> shown) {
        String before = line.before().strip().replaceAll("\\s+", " ");
        String after = line.after().strip().replaceAll("\\s+", " ");
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        while (start > 0 && isPartOfNumber(before.charAt(start - 1))) {
            start--;
        }
        int tail = 0;
        while (tail < shorter - start
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        while (tail > 0 && isPartOfNumber(before.charAt(before.length() - tail))) {
            tail--;
        }
        shown.add(new Line(Line.Kind.BEFORE, String.valueOf(line.number()), before, start, before.length() - tail));
        shown.add(new Line(Line.Kind.AFTER, "", after, start, after.length() - tail));
    }

    private static boolean isPartOfNumber(char character) {
        return Character.isLetterOrDigit(character) || character == '.' || character == '_';
    }

    /** Writes the files that the diff shows and does not refuse. {@code done} hears whether nothing is left to write. */
    public void write(Consumer<Boolean> done) {
        if (!isCurrent() || writable.isEmpty()) {
            return;
        }
        List<SourceChange> changes = writable;
        boolean complete =
                lines.stream().filter(line -> line.kind == Line.Kind.FILE).count() == changes.size();
        inBackground(() -> writeEach(changes), failed -> {
            outdate();
            failures.putAll(failed);
            announce(changes.stream()
                    .filter(change -> !failed.containsKey(change.file()))
                    .toList());
            done.accept(complete && failed.isEmpty());
        });
    }

    private static Map<Path, String> writeEach(List<SourceChange> changes) {
        Map<Path, String> failed = new HashMap<>();
        for (SourceChange change : changes) {
            try {
                change.write().call();
            } catch (Exception e) {
                failed.put(change.file(), "It was not written: " + Failures.describe(e));
            }
        }
        return failed;
    }

    private void announce(List<SourceChange> written) {
        int values = 0;
        for (SourceChange change : written) {
            values += change.values().size();
            change.values().forEach((slot, value) -> {
                if (slot.read().equals(value)) {
                    onWritten.accept(slot);
                }
            });
        }
        if (!written.isEmpty()) {
            notices.accept("Wrote " + Texts.count(values, "value", "values") + " to "
                    + Texts.count(written.size(), "file", "files") + ". Compile the game before its next start.");
        }
    }
}
