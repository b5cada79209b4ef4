package dev.tweakframe.internal.box;

import dev.tweakframe.Boxes;
import dev.tweakframe.internal.fault.FaultLog;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** The boxes, file dialogs and short notices that are showing. Safe from any thread. */
public final class OpenBoxes implements Boxes {
    private static final int MAX_ERRORS = 6;
    private static final int MAX_NOTICES = 4;
    private static final int MAX_TEXT_LENGTH = 4000;

    private final Faults faults =
            new FaultLog((identity, message) -> repeatable(MessageBox.Kind.ERROR, identity, message));
    private final Executor frameThread;
    private volatile List<MessageBox> boxes = List.of();
    private volatile List<FileChooser> choosers = List.of();
    private volatile List<String> notices = List.of();

    public OpenBoxes(Executor frameThread) {
        this.frameThread = frameThread;
    }

    /** The fault handler that logs each fault and shows it in an error box. */
    public Faults faults() {
        return faults;
    }

    /** The open boxes, oldest first. The same list object is returned until they change. */
    public List<MessageBox> boxes() {
        List<MessageBox> now = boxes;
        for (int i = 0; i < now.size(); i++) {
            if (now.get(i).isClosed()) {
                prune();
            }
        }
        return boxes;
    }

    public List<FileChooser> choosers() {
        List<FileChooser> now = choosers;
        for (int i = 0; i < now.size(); i++) {
            if (now.get(i).isClosed()) {
                prune();
            }
        }
        return choosers;
    }

    private synchronized void prune() {
        boxes = boxes.stream().filter(box -> !box.isClosed()).toList();
        choosers = choosers.stream().filter(chooser -> !chooser.isClosed()).toList();
    }

    public List<String> notices() {
        return notices;
    }

    /** Tells the user something that needs no answer. */
    public synchronized void notice(String text) {
        List<String> others =
                notices.stream().filter(each -> !each.equals(text)).toList();
        notices = plus(others.subList(Math.max(0, others.size() - MAX_NOTICES + 1), others.size()), text);
    }

    public synchronized void clearNotices() {
        notices = List.of();
    }

    public void showError(String message) {
        repeatable(MessageBox.Kind.ERROR, message, message);
    }

    /** Shows a text, in place of an earlier one with the same title. */
    public void showReport(String title, String text) {
        boxes().stream().filter(box -> box.is(MessageBox.Kind.ABOUT, title)).forEach(box -> box.close(false));
        add(MessageBox.Kind.ABOUT, title, title, text);
    }

    /** Asks a question, unless it is being asked already. */
    public synchronized void ifConfirmed(String question, Runnable action) {
        if (boxes.stream().noneMatch(box -> box.is(MessageBox.Kind.CONFIRM, question))) {
            CompletableFuture<Void> unused = confirm(question).thenAccept(yes -> {
                if (yes) {
                    action.run();
                }
            });
        }
    }

    @Override
    public CompletableFuture<Void> about(String title, String text) {
        return add(MessageBox.Kind.ABOUT, "", title, text).dismissal();
    }

    @Override
    public CompletableFuture<Boolean> confirm(String question) {
        return add(MessageBox.Kind.CONFIRM, question, "Confirm", question).answer();
    }

    @Override
    public CompletableFuture<Void> error(String message) {
        return repeatable(MessageBox.Kind.ERROR, message, message).dismissal();
    }

    @Override
    public CompletableFuture<Void> blockingError(String message) {
        return repeatable(MessageBox.Kind.BLOCKING_ERROR, message, message).dismissal();
    }

    @Override
    public boolean isHolding() {
        List<MessageBox> now = boxes;
        for (int i = 0; i < now.size(); i++) {
            if (now.get(i).kind() == MessageBox.Kind.BLOCKING_ERROR
                    && !now.get(i).isClosed()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public CompletableFuture<Optional<Path>> openFile(String description, String pattern, String defaultName) {
        return choose(new FileChooser(false, description, pattern, defaultName, frameThread, faults));
    }

    @Override
    public CompletableFuture<Optional<Path>> saveFile(String description, String pattern, String defaultName) {
        return choose(new FileChooser(true, description, pattern, defaultName, frameThread, faults));
    }

    private synchronized CompletableFuture<Optional<Path>> choose(FileChooser chooser) {
        choosers = plus(choosers, chooser);
        chooser.start();
        return chooser.answer();
    }

    private synchronized MessageBox repeatable(MessageBox.Kind kind, String identity, String message) {
        List<MessageBox> alike = boxes.stream()
                .filter(box -> box.kind() == kind && !box.isClosed())
                .toList();
        // Beyond the limit, errors share the last box. Otherwise a message with a changing number fills the screen.
        MessageBox box = alike.stream()
                .filter(each -> each.is(kind, identity))
                .findFirst()
                .orElseGet(() -> alike.size() < MAX_ERRORS
                        ? add(kind, identity, "Error", message)
                        : alike.get(alike.size() - 1));
        box.repeat(Texts.cut(message, MAX_TEXT_LENGTH));
        return box;
    }

    private synchronized MessageBox add(MessageBox.Kind kind, String identity, String title, String text) {
        MessageBox box =
                new MessageBox(kind, identity, Objects.requireNonNull(title), Texts.cut(text, MAX_TEXT_LENGTH), faults);
        boxes = plus(boxes, box);
        return box;
    }

    /** Closes all boxes and file dialogs as if the user had cancelled them. */
    public void close() {
        boxes.forEach(box -> box.close(false));
        choosers.forEach(FileChooser::cancel);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
