package dev.tweakframe.internal.watch;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A copy of all samples, which another thread can write out while the simulation goes on. */
public final class CsvSamples {
    /** A spreadsheet runs a cell that starts with one of these, or with their full-width forms. */
    private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

    private final List<Column> columns = new ArrayList<>();
    private final String tickName;
    private final long first;
    private final long end;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box.
    private record Column(String name, long first, double[] samples) {}

    /** {@code tickName} heads the first column. */
    public CsvSamples(Watches watches, String tickName) {
        this.tickName = tickName;
        for (WatchedValue watched : watches.all()) {
            watched.channels().forEach(channel -> copy(channel.name(), channel.series()));
        }
        first = columns.stream()
                .filter(column -> column.samples.length > 0)
                .mapToLong(column -> column.first)
                .min()
                .orElse(0);
        end = columns.stream()
                .mapToLong(column -> column.first + column.samples.length)
                .max()
                .orElse(0);
        double[] seconds =
                LongStream.range(first, end).mapToDouble(watches::secondsAt).toArray();
        columns.add(0, new Column("seconds", first, seconds));
    }

    private void copy(String name, Series series) {
        long start = series.first();
        double[] samples = new double[(int) Math.max(0, Math.min(series.end() - start, Series.CAPACITY))];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = series.at(start + i);
        }
        columns.add(new Column(name, start, samples));
    }

    /** A cell is empty where a watch has no sample. */
    public void writeTo(Writer out) throws IOException {
        out.write(tickName);
        for (Column column : columns) {
            out.append(',').write(quoted(column.name));
        }
        out.write("\r\n");
        for (long tick = first; tick < end; tick++) {
            out.write(Long.toString(tick));
            for (Column column : columns) {
                long index = tick - column.first;
                boolean sampled = index >= 0 && index < column.samples.length;
                out.append(',').write(sampled ? cell(column.samples[(int) index]) : "");
            }
            out.write("\r\n");
        }
    }

    /** Minus infinity would be taken for a formula. */
    private static String cell(double value) {
        return value == Double.NEGATIVE_INFINITY ? "'-Infinity" : Double.toString(value);
    }

    /** A spreadsheet that splits at semicolons or tabs would start a new cell inside a name, so those are guarded too. */
    private static String quoted(String name) {
        StringBuilder text = new StringBuilder("\"");
        boolean cellStart = true;
        for (int i = 0; i < name.length(); i++) {
            char next = name.charAt(i);
            if (cellStart && FORMULA_STARTS.indexOf(next) >= 0) {
                text.append('\'');
            }
            text.append(next == '"' ? "\"\"" : next);
            cellStart = ";\t\r\n".indexOf(next) >= 0 || (cellStart && (next == '"' || Character.isWhitespace(next)));
        }
        return text.append('"').toString();
    }
}
