package dev.tweakframe.agent.constant;

import dev.tweakframe.agent.constant.analysis.GameAnalysis;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.internal.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells the user what the analysis could not do: one message for each cause, with its cure. */
final class AnalysisMessages {
    private static final int MAX_NAMED = 3;

    private AnalysisMessages() {}

    static List<String> of(GameAnalysis analysis, List<Path> folders) {
        List<String> messages = new ArrayList<>();
        if (analysis.sourceCount() == 0) {
            messages.add("No constants are live, because there are no Java files in " + list(folders.stream())
                    + ". Name the folder of the game's sources with sources=DIR.");
        } else if (!analysis.withoutCompiler().isEmpty()) {
            messages.add("Constants are not live, because this Java (" + System.getProperty("java.home")
                    + ") has no compiler. Run the game on a JDK, with its module jdk.compiler.");
        } else if (analysis.files().isEmpty() && analysis.duplicates().isEmpty()) {
            messages.add("No constants are live, because the class path has none of the classes in "
                    + list(folders.stream()) + ". Name the folder of this game's sources with sources=DIR.");
        }
        if (!analysis.duplicates().isEmpty()) {
            messages.add("Several source files declare the same class, so its constants are not live: "
                    + list(analysis.duplicates().stream())
                    + ". Name only the folders that the game is built from with sources=DIR.");
        }
        List<FileAnalysis> files = analysis.files();
        add(
                messages,
                files,
                file -> file.has(Obstacle.DIFFERS),
                "Some constants of %s are not live, because the source is not what the class was compiled from. "
                        + "Compile the game again; if that does not help, compile it with this JDK's javac.");
        add(
                messages,
                files,
                file -> file.has(Obstacle.OLD_CLASS),
                "The classes of %s cannot be rewritten, so their constants are not live. Compile them for Java 7 or later.");
        add(
                messages,
                files,
                file -> file.has(Obstacle.TOO_LARGE),
                "A method of %s is too large to be rewritten, so its constants are not live. Split it into smaller ones.");
        files.stream()
                .filter(file -> !file.error().isEmpty())
                .findFirst()
                .ifPresent(first -> add(
                        messages,
                        files,
                        file -> !file.error().isEmpty(),
                        "Some constants of %s are not live, because the source does not compile ("
                                + (first.fileName() + ", " + Texts.cut(first.error(), 200)).replace("%", "%%")
                                + "). Mend the source, or put the libraries that it needs on the game's class path."));
        return messages;
    }

    private static void add(
            List<String> messages, List<FileAnalysis> files, Predicate<FileAnalysis> affected, String format) {
        if (files.stream().anyMatch(affected)) {
            messages.add(format.formatted(list(files.stream().filter(affected).map(FileAnalysis::fileName))));
        }
    }

    private static String list(Stream<?> items) {
        List<String> all = items.map(String::valueOf).toList();
        return String.join(", ", all.subList(0, Math.min(MAX_NAMED, all.size())))
                + (all.size() > MAX_NAMED ? " and " + (all.size() - MAX_NAMED) + " more" : "");
    }
}
