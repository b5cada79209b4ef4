package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;

import dev.tweakframe.imgui.host.Input.KeyListener;
import dev.tweakframe.internal.fault.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Hands each key and character to the {@link KeyboardRouter}, at once or when it is known who has the keyboard. An event
 * that has to wait counts as used. If it then turns out to be the program's, the given {@link HostKeyboard} gets it.
 */
final class KeyDispatcher {
    private final KeyboardRouter router;
    private final DeferredInput deferred;
    private final Faults faults;
    private volatile @Nullable KeyListener listener;

    KeyDispatcher(KeyboardRouter router, DeferredInput deferred, Faults faults) {
        this.router = router;
        this.deferred = deferred;
        this.faults = faults;
    }

    void setListener(@Nullable KeyListener listener) {
        this.listener = listener;
    }

    boolean key(int key, int scancode, int action, int mods, HostKeyboard host) {
        int id = KeyboardRouter.idOf(key, scancode);
        boolean press = action == GLFW_PRESS;
        // A release need not wait unless its press does. The player would run on meanwhile.
        if (!deferred.mustWait(press) || (action == GLFW_RELEASE && !deferred.holds(id))) {
            return route(key, scancode, action, mods);
        }
        deferred.addKey(id, press, () -> {
            if (!route(key, scancode, action, mods)) {
                faults.guard("Key callback", () -> host.key(key, scancode, action, mods));
            }
        });
        return true;
    }

    boolean character(int codePoint, HostKeyboard host) {
        if (!deferred.mustWait(router.characterNeedsFocus())) {
            return router.character(codePoint);
        }
        deferred.add(deferred.isEmpty(), () -> {
            if (!router.character(codePoint)) {
                faults.guard("Character callback", () -> host.character(codePoint));
            }
        });
        return true;
    }

    /** Runs an action, now or later, if the character that GLFW is about to report is the program's. */
    void unlessCharacterIsUsed(Runnable action) {
        Runnable check = () -> {
            if (!router.usesCharacter()) {
                action.run();
            }
        };
        if (deferred.mustWait(router.characterNeedsFocus())) {
            deferred.add(deferred.isEmpty(), () -> faults.guard("Character callback", check));
        } else {
            check.run();
        }
    }

    private boolean route(int key, int scancode, int action, int mods) {
        boolean used = router.key(key, scancode, action, mods);
        KeyListener hearing = listener;
        if (!used && hearing != null) {
            faults.guard("Key listener", () -> hearing.key(key, action, mods));
        }
        return used;
    }
}
