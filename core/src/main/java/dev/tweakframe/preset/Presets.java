package dev.tweakframe.preset;

import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Saves the tweaked values of all dialogs as JSON, and loads them again. Nothing is written to disk until the program
 * or the user asks for it.
 *
 * <pre>{@code
 * overlay.presets().autosave(Path.of("tweaks.json"));
 * }</pre>
 */
public interface Presets {
    /**
     * Writes the tweaked values, and those of earlier loads that could not be applied. The file is replaced atomically,
     * so a failure leaves the old one whole. It does its file work on the caller's thread.
     *
     * @param file where to write; missing folders are made
     * @throws UncheckedIOException if it cannot be written
     */
    void save(Path file);

    /**
     * Sets the values that a file names, validated like any edit and as one entry of the undo history. Other tweaks
     * stay. A file that
     * is missing or malformed changes nothing and does not throw: the report and the overlay say why. It does its file
     * work on the caller's thread.
     *
     * @param file what to read
     * @return what was applied, what was not, and why
     */
    LoadReport load(Path file);

    /**
     * Loads a file now if it exists, and from now on saves to it shortly after each tweak and when the overlay closes.
     * While the file is one that cannot be loaded, it is never overwritten.
     *
     * @param file the file
     */
    void autosave(Path file);

    /**
     * Loads a file again whenever something else changes it.
     *
     * @param file the file, which need not exist yet
     */
    void reloadOnChange(Path file);

    /**
     * Says where the Presets window keeps named presets. It is {@code presets} in the working directory at first.
     *
     * @param folder the folder, which is made when the first preset is saved
     */
    void folder(Path folder);

    /**
     * Restores window positions, and reopens the menu's dialogs that were open, from a file if it exists. From now on
     * it keeps the file up to date.
     *
     * @param file the file
     */
    void rememberLayout(Path file);
}
