package dev.tweakframe.agent.overlay;

import dev.tweakframe.agent.AgentContext;
import dev.tweakframe.agent.game.LoopObjects;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.internal.constant.LiveConstants;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Fills one overlay with the game's dialogs, a hint and the preset, and keeps them up to date. */
final class OverlayContent {
    /** Reading a stack allocates, so it is done seldom, and only while the overlay is shown. */
    private static final long STACK_READING_NANOS = 1_000_000_000;

    private final Overlay overlay;
    private final AgentContext context;
    private final StaticsMenu statics;
    private final LoopObjects objects;
    private final String howToHide;
    private final String howToFreeCursor;
    private @Nullable GameDialogs dialogs;
    private long lastStackReading;
    private volatile boolean eventStackWanted;
    private volatile boolean cursorCaptured;

    /** On the event thread. */
    OverlayContent(Overlay overlay, AgentContext context, StaticsMenu statics) {
        this.overlay = overlay;
        this.context = context;
        this.statics = statics;
        ToggleKey key = ToggleKey.named(context.options().key(), context.messages());
        overlay.display().toggleKey(key.code());
        howToHide = key.name() + " hides the overlay";
        howToFreeCursor = "Press " + key.name() + " twice to free the mouse";
        objects = new LoopObjects(
                context.gameClasses(),
                context.messages(),
                type -> context.gameClasses().open(type, getClass().getModule()));
        objects.readStack();
    }

    /** On the event thread, after it has processed events. */
    void eventsProcessed(boolean cursorCaptured) {
        this.cursorCaptured = cursorCaptured;
        if (eventStackWanted) {
            eventStackWanted = false;
            objects.readStack();
        }
    }

    /** On the render thread, before the overlay draws. */
    void update(boolean singleThreaded) {
        long now = System.nanoTime();
        if (dialogs == null
                || (now - lastStackReading > STACK_READING_NANOS
                        && overlay.display().isVisible())) {
            lastStackReading = now;
            eventStackWanted = !singleThreaded;
            objects.readStack();
        }
        if (dialogs == null) {
            dialogs = open();
        }
        dialogs.update();
        overlay.status(
                cursorCaptured ? howToFreeCursor : dialogs.hasUnreadMessages() ? "See Game > Messages" : howToHide);
    }

    private GameDialogs open() {
        statics.update();
        GameDialogs opened = new GameDialogs(overlay, objects, statics, context.messages());
        Path preset = context.options().preset();
        // Every overlay takes the preset from the live constants, unless those have failed to start.
        if (preset != null && LiveConstants.preset() == null) {
            overlay.presets().autosave(preset);
        }
        return opened;
    }
}
