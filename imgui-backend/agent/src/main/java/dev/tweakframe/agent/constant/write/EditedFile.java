package dev.tweakframe.agent.constant.write;

import dev.tweakframe.agent.constant.live.LiveValue;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.file.AtomicFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A source file that values are written into. The analysis has its offsets from the text at the start of the run, so that
 * text is kept, and each write makes the whole file from it and all replacements so far.
 */
final class EditedFile {
    private static final Comparator<LiveValue> IN_SOURCE_ORDER = Comparator.comparingInt(
                    (LiveValue value) -> span(value).start())
            .thenComparingInt(value -> -span(value).end());

    private final FileAnalysis analysis;
    private final Path path;
    private final List<Path> sourceFolders;
    private final Map<LiveValue, Object> written = new HashMap<>();
    private String expectedHash;
    private @Nullable String originalText;

    EditedFile(FileAnalysis analysis, List<Path> sourceFolders) {
        this.analysis = analysis;
        this.sourceFolders = sourceFolders;
        path = Path.of(analysis.path());
        expectedHash = analysis.hash();
    }

    private static Declaration.Span span(LiveValue value) {
        return value.declaration().span();
    }

    FileChange plan(Map<LiveValue, Object> values) {
        try {
            return new FileChange(path, values, changedLines(checkedOriginal(), values), "");
        } catch (IOException e) {
            return new FileChange(path, values, List.of(), Failures.describe(e));
        }
    }

    void write(Map<LiveValue, Object> values) throws IOException {
        String original = checkedOriginal();
        byte[] bytes = render(original, 0, original.length(), withWritten(values))
                .getBytes(Charset.forName(analysis.charset()));
        AtomicFile.write(path, out -> {
            out.write(bytes);
            checkedOriginal(); // once more, as late as can be
        });
        expectedHash = Hashes.of(bytes);
        written.putAll(values);
    }

    /** Throws unless the file may be written, and still is as it was read or last written. */
    private String checkedOriginal() throws IOException {
        if (!isInSourceFolders(path.toRealPath())) {
            throw new IOException(
                    "It lies outside the source folders, behind a link. Add its folder with sources=DIR.");
        }
        byte[] bytes = Files.readAllBytes(path);
        if (!Hashes.of(bytes).equals(expectedHash)) {
            throw new IOException(
                    "It has changed since it was read. Save a preset, compile the game and start it again.");
        }
        if (!Files.isWritable(path)) {
            throw new IOException("It is read-only. Make it writable, or check it out.");
        }
        if (originalText == null) {
            originalText = new String(bytes, Charset.forName(analysis.charset()));
        }
        return originalText;
    }

    private boolean isInSourceFolders(Path real) throws IOException {
        for (Path folder : sourceFolders) {
            if (Files.exists(folder) && real.startsWith(folder.toRealPath())) {
                return true;
            }
        }
        return false;
    }

    private Map<LiveValue, Object> withWritten(Map<LiveValue, Object> values) {
        Map<LiveValue, Object> all = new HashMap<>(written);
        all.putAll(values);
        return all;
    }

    private List<FileChange.ChangedLine> changedLines(String original, Map<LiveValue, Object> values) {
        List<FileChange.ChangedLine> lines = new ArrayList<>();
        Map<LiveValue, Object> after = withWritten(values);
        List<LiveValue> sorted = after.keySet().stream().sorted(IN_SOURCE_ORDER).toList();
        for (int i = 0; i < sorted.size(); ) {
            Declaration.Span first = span(sorted.get(i));
            int start =
                    Math.max(original.lastIndexOf('\n', first.start()), original.lastIndexOf('\r', first.start())) + 1;
            int end = first.start();
            for (; i < sorted.size() && span(sorted.get(i)).start() <= end; i++) {
                end = endOfLine(original, Math.max(end, span(sorted.get(i)).end()));
            }
            FileChange.ChangedLine line = new FileChange.ChangedLine(
                    first.line(), render(original, start, end, written), render(original, start, end, after));
            if (!line.before().equals(line.after())) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** A part of the original text with some values in it. A literal inside a formula that is replaced goes with it. */
    private static String render(String original, int start, int end, Map<LiveValue, Object> values) {
        StringBuilder text = new StringBuilder();
        int copied = start;
        for (LiveValue value : values.keySet().stream().sorted(IN_SOURCE_ORDER).toList()) {
            Declaration.Span span = span(value);
            Object number = Objects.requireNonNull(values.get(value));
            boolean asItWas = value.declaration().formula() == null
                    && number.equals(value.declaration().compiled());
            if (span.start() >= copied && span.end() <= end && !asItWas) {
                String literal = LiteralText.of(number, original.substring(span.start(), span.end()));
                text.append(original, copied, span.start())
                        .append(LiteralText.fitted(
                                literal, original.charAt(span.start() - 1), span.afterReferenceCast()));
                copied = span.end();
            }
        }
        return text.append(original, copied, end).toString();
    }
}
