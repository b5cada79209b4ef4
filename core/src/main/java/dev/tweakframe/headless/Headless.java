package dev.tweakframe.headless;

import dev.tweakframe.Dialog;
import dev.tweakframe.clock.Clock;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.box.MessageBox;
import dev.tweakframe.internal.box.OpenBoxes;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.preset.Presets;
import dev.tweakframe.spec.Spec;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Tweakframe without a window: presets, the clock and rewind, with no native code. Its dialogs are never drawn, but they
 * give a preset's values their fields. What an overlay would show in a box is logged as a warning.
 *
 * <pre>{@code
 * try (Headless tweakframe = new Headless()) {
 *     tweakframe.inspect("World", world);
 *     tweakframe.presets().load(Path.of("tweaks.json"));
 * }
 * }</pre>
 *
 * <p>Values are written on the thread that made it, or that last called {@link #update()}. A load from any other thread
 * takes effect in the next update.
 */
public final class Headless implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("dev.tweakframe");

    private final Workspace workspace = new Workspace();
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Starts with no dialogs. */
    public Headless() {}

    /** {@return an auto dialog on any object} A later call with the same key moves the dialog, and its tweaks, to the new object. */
    public Dialog inspect(String key, Object target) {
        return open(key, Spec.inspect(target));
    }

    /** {@return a dialog under the key that presets know it by} */
    public Dialog open(String key, Spec spec) {
        return workspace().open(key, spec);
    }

    /**
     * {@return the editors of the program's types} Register the same ones as in the overlay that saved the preset.
     */
    public Editors editors() {
        return workspace().editors();
    }

    /** {@return the saving and loading of what was tuned} */
    public Presets presets() {
        return workspace().presets();
    }

    /** {@return the simulation's clock, with its watches, breaks and rewind} */
    public Clock clock() {
        return workspace().clock();
    }

    /**
     * Does what an overlay does after each frame: it applies reloaded files, and gives tweaks to the objects that have
     * appeared since. A program whose objects all exist when it loads its preset need not call it.
     */
    public void update() {
        workspace().act();
        logMessages();
    }

    /** Saves what autosave has not yet, and lets go of the program's objects. It may be called again. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            logMessages();
            workspace.close();
        }
    }

    private void logMessages() {
        OpenBoxes boxes = workspace.boxes();
        if (!boxes.notices().isEmpty()) {
            boxes.notices().forEach(notice -> LOG.log(System.Logger.Level.DEBUG, notice));
            boxes.clearNotices();
        }
        if (!boxes.boxes().isEmpty()) {
            for (MessageBox box : boxes.boxes()) {
                LOG.log(System.Logger.Level.WARNING, box.title() + ": " + box.text());
                box.close(false);
            }
        }
    }

    private Workspace workspace() {
        if (closed.get()) {
            throw new IllegalStateException("This Headless is closed. Make a new one.");
        }
        return workspace;
    }
}
