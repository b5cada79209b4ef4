package dev.tweakframe;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Ready-made message boxes and file dialogs. None blocks: each answers through a future that is completed on the
 * frame's thread, so never wait for one there. Cancelling a future closes its box. Safe from any thread.
 *
 * <pre>{@code
 * overlay.boxes().openFile("Levels", "*.json", "").thenAccept(file -> file.ifPresent(game::load));
 * }</pre>
 */
public interface Boxes {
    /**
     * Shows a text.
     *
     * @param title the box's title
     * @param text what it says
     * @return completed when the box is dismissed
     */
    CompletableFuture<Void> about(String title, String text);

    /**
     * Asks a question.
     *
     * @param question one that can be answered with yes or no
     * @return true for Yes; false for No, or if the box is closed
     */
    CompletableFuture<Boolean> confirm(String question);

    /**
     * Shows an error. If the same one is already shown, its count goes up.
     *
     * @param message what went wrong
     * @return completed when the box is dismissed
     */
    CompletableFuture<Void> error(String message);

    /**
     * Shows a modal error, and holds the simulation until it is dismissed. Frames go on.
     *
     * @param message what went wrong
     * @return completed when the box is dismissed
     */
    CompletableFuture<Void> blockingError(String message);

    /** {@return whether a blocking error holds the simulation; the clock obeys this by itself} */
    boolean isHolding();

    /**
     * Asks for a file that exists.
     *
     * @param description what the files are
     * @param pattern the names to list, as a glob such as {@code *.json} or {@code *.{png,jpg}}
     * @param defaultName the name that is offered, with its folder if that is not the working directory
     * @return the file, or empty if the user cancels
     */
    CompletableFuture<Optional<Path>> openFile(String description, String pattern, String defaultName);

    /**
     * Asks for a file to write, and asks again before one is overwritten.
     *
     * @param description what the files are
     * @param pattern the names to list, as a glob such as {@code *.json}
     * @param defaultName the name that is offered, with its folder if that is not the working directory
     * @return the file, or empty if the user cancels
     */
    CompletableFuture<Optional<Path>> saveFile(String description, String pattern, String defaultName);
}
