package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.file.AtomicFile;
import dev.tweakframe.internal.watch.CsvSamples;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Asks for a file, and writes the samples to it on the thread for file work. */
public final class CsvExport {
    private CsvExport() {}

    /** The samples are those of this moment, however long the user takes to choose. */
    public static void start(Workspace workspace) {
        SimulationClock clock = workspace.clock();
        CsvSamples samples = new CsvSamples(clock.watches(), clock.isDriven() ? "step" : "frame");
        var unused = workspace
                .boxes()
                .saveFile("Samples", "*.csv", "samples.csv")
                .thenAcceptAsync(
                        chosen -> chosen.ifPresent(file -> write(workspace, samples, file)), workspace.fileThread());
    }

    private static void write(Workspace workspace, CsvSamples samples, Path file) {
        try {
            AtomicFile.write(file, bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                samples.writeTo(out);
                out.flush();
            });
            workspace.boxes().notice("Exported the samples to " + file);
        } catch (IOException | RuntimeException e) {
            workspace.faults().report("Exporting the samples", e);
        }
    }
}
