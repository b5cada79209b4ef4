package dev.tweakframe.internal.box;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.file.FileThread;
import dev.tweakframe.internal.text.Texts;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An open or save dialog. Each access to the disk runs on a thread of its own, so a folder that hangs blocks neither
 * the frame nor a move to another folder. Its methods are for the frame's thread.
 */
public final class FileChooser {
    private static final int MAX_LISTED = 100_000;

    public record Item(String name, boolean isFolder) {}

    /** What is shown. {@code problem} is empty if there is none; {@code toReplace} is a file that exists, while the user is asked. */
    public record State(
            Path folder,
            List<Item> items,
            boolean busy,
            String problem,
            @Nullable Path toReplace) {}

    private final boolean saving;
    private final String description;
    private final String pattern;
    private final PathMatcher matcher;
    private final String defaultName;
    private final Executor frameThread;
    private final BoxFuture<Optional<Path>> answer;

    /** Only the latest request may change the state. */
    private final AtomicInteger requests = new AtomicInteger();

    private volatile State state;

    FileChooser(
            boolean saving,
            String description,
            String pattern,
            String defaultName,
            Executor frameThread,
            Faults faults) {
        this.saving = saving;
        this.description = description;
        this.pattern = pattern;
        this.frameThread = frameThread;
        matcher = FileSystems.getDefault()
                .getPathMatcher("glob:" + (pattern.isEmpty() ? "*" : pattern.toLowerCase(Locale.ROOT)));
        answer = new BoxFuture<>(faults);
        Path offered = Path.of(defaultName).toAbsolutePath().normalize();
        boolean folderOnly = defaultName.isEmpty()
                || defaultName.endsWith("/")
                || defaultName.endsWith(File.separator)
                || offered.getParent() == null;
        this.defaultName = folderOnly ? "" : offered.getFileName().toString();
        state = new State(
                folderOnly ? offered : Objects.requireNonNull(offered.getParent()), List.of(), true, "", null);
    }

    public boolean isSaving() {
        return saving;
    }

    public String title() {
        return (saving ? "Save: " : "Open: ") + description + (pattern.isEmpty() ? "" : " (" + pattern + ")");
    }

    public String defaultName() {
        return defaultName;
    }

    public State state() {
        return state;
    }

    CompletableFuture<Optional<Path>> answer() {
        return answer;
    }

    boolean isClosed() {
        return answer.isDone();
    }

    void start() {
        goTo(state.folder);
    }

    public void goTo(Path folder) {
        state = new State(folder, List.of(), true, "", null);
        request(number -> list(folder, number));
    }

    /** Takes a typed or picked name: a folder is entered, and a file is the answer. */
    public void choose(String name) {
        State from = state;
        request(number -> {
            if (name.isBlank()) {
                return with(from, "Enter a file name.", null);
            }
            Path typed = from.folder.resolve(name.strip()).normalize();
            return Files.isDirectory(typed) ? list(typed, number) : chooseFile(from, typed, number);
        });
    }

    private State chooseFile(State from, Path typed, int number) {
        boolean bare = pattern.matches("\\*\\.\\w+")
                && !typed.getFileName().toString().contains(".")
                && (saving || !Files.exists(typed));
        Path file = bare ? typed.resolveSibling(typed.getFileName() + pattern.substring(1)) : typed;
        if (saving && !Files.isDirectory(file.resolveSibling(""))) {
            return with(from, "There is no folder " + file.getParent() + ".", null);
        }
        if (saving == Files.exists(file)) {
            return saving
                    ? with(from, "", file)
                    : with(
                            from,
                            "There is no file " + Texts.quote(file.getFileName().toString()) + ".",
                            null);
        }
        frameThread.execute(() -> {
            if (number == requests.get()) {
                answer.give(Optional.of(file));
            }
        });
        return with(from, "", null);
    }

    /** Answers the question whether to overwrite. */
    public void replace(boolean yes) {
        Path file = state.toReplace;
        state = with(state, "", null);
        if (yes && file != null) {
            answer.give(Optional.of(file));
        }
    }

    public void cancel() {
        answer.give(Optional.empty());
    }

    private static State with(State from, String problem, @Nullable Path toReplace) {
        return new State(from.folder, from.items, false, problem, toReplace);
    }

    private void request(IntFunction<State> work) {
        int number = requests.incrementAndGet();
        FileThread.daemon(() -> {
                    State result = attempt(work, number);
                    frameThread.execute(() -> state = number == requests.get() ? result : state);
                })
                .start();
    }

    private State attempt(IntFunction<State> work, int number) {
        try {
            return work.apply(number);
        } catch (InvalidPathException e) {
            return with(state, "That is not a file name: " + e.getReason() + ".", null);
        }
    }

    private State list(Path folder, int number) {
        List<Item> items = new ArrayList<>();
        String problem = "";
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (items.size() == MAX_LISTED || number != requests.get() || isClosed()) {
                    problem = "Only " + MAX_LISTED + " entries are listed. Type the name of any other.";
                    break;
                }
                String name = entry.getFileName().toString();
                boolean isFolder = Files.isDirectory(entry);
                if (!name.startsWith(".") && (isFolder || matches(name))) {
                    items.add(new Item(name, isFolder));
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            problem = "Cannot read " + Failures.describe(e);
        }
        items.sort(Comparator.comparing((Item item) -> !item.isFolder)
                .thenComparing(Item::name, String.CASE_INSENSITIVE_ORDER));
        return new State(folder, List.copyOf(items), false, problem, null);
    }

    private boolean matches(String name) {
        try {
            return matcher.matches(Path.of(name.toLowerCase(Locale.ROOT)));
        } catch (InvalidPathException notInThisLocalesEncoding) {
            return false;
        }
    }
}
