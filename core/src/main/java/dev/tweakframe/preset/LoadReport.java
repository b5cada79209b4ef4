package dev.tweakframe.preset;

import java.util.List;
import java.util.Optional;

/**
 * What loading a preset did. Its {@code toString} is the text that the overlay shows.
 *
 * <pre>{@code
 * LoadReport report = overlay.presets().load(file);
 * if (!report.isClean()) {
 *     System.err.println(report);
 * }
 * }</pre>
 *
 * @param refusal why the file as a whole was refused, with its name and, where it applies, the line and column
 * @param entries what became of each of its values
 */
public record LoadReport(Optional<String> refusal, List<Entry> entries) {
    private static final int MAX_LISTED = 20;

    /** What became of a value. */
    public enum Status {
        /** The field has it. */
        APPLIED,
        /** It is applied when its dialog opens, when its path appears, or when the dialog's executor gets to it. */
        WAITING,
        /** It could not be applied, and is kept for the next save. */
        SKIPPED
    }

    /**
     * One value of the file.
     *
     * @param dialog its dialog's key
     * @param path its path in that dialog
     * @param status what became of it
     * @param reason why it was skipped; else empty
     */
    public record Entry(String dialog, String path, Status status, String reason) {}

    /** Keeps a copy of the entries. */
    public LoadReport {
        entries = List.copyOf(entries);
    }

    /** {@return whether the file was read and no value was skipped} */
    public boolean isClean() {
        return refusal.isEmpty() && count(Status.SKIPPED) == 0;
    }

    private long count(Status status) {
        return entries.stream().filter(entry -> entry.status == status).count();
    }

    @Override
    public String toString() {
        if (refusal.isPresent()) {
            return refusal.get();
        }
        StringBuilder text = new StringBuilder().append(count(Status.APPLIED)).append(" applied");
        text.append(
                count(Status.WAITING) == 0 ? "" : ", " + count(Status.WAITING) + " waiting for their dialog or path");
        text.append(count(Status.SKIPPED) == 0 ? "" : ", " + count(Status.SKIPPED) + " skipped:");
        entries.stream()
                .filter(entry -> entry.status == Status.SKIPPED)
                .limit(MAX_LISTED)
                .forEach(entry -> text.append("\n" + entry.dialog + " / " + entry.path + ": " + entry.reason));
        return text.append(
                        count(Status.SKIPPED) > MAX_LISTED
                                ? "\nand " + (count(Status.SKIPPED) - MAX_LISTED) + " more"
                                : "")
                .toString();
    }
}
