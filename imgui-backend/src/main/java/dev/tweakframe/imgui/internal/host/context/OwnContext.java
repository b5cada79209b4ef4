package dev.tweakframe.imgui.internal.host.context;

import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.internal.ImGuiContext;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * An ImGui context that is current only between {@link #enter()} and {@link #leave()}.
 *
 * <p>ImGui has one current context per process, not per thread, so all overlays share one lock.
 */
public final class OwnContext {
    private static final ReentrantLock LOCK = new ReentrantLock();
    private static final long MAX_WAIT_MILLIS = 20;
    private static final NativePointerGetter CURRENT = NativePointerGetter.behind(ImGui.class, "nGetCurrentContext");

    private final Faults faults;
    private final ImGuiContext context;
    private final ImGuiContext previous = new ImGuiContext(0);
    private final SharedWrappers wrappers = new SharedWrappers();
    private final Thread owner = Thread.currentThread();
    private @Nullable Faults previousFaults;
    private boolean entered;
    private boolean destroyed;

    public OwnContext(Faults faults) {
        this.faults = faults;
        LOCK.lock();
        try {
            previous.ptr = CURRENT.get();
            context = ImGui.createContext();
            ImGui.setCurrentContext(previous);
        } finally {
            LOCK.unlock();
        }
    }

    /** Whether any context is current. Without one, nearly every ImGui call ends the process. */
    public static boolean anyCurrent() {
        return CURRENT.get() != 0;
    }

    @SuppressWarnings("LockNotBeforeTry") // Held until leave().
    public void enter() {
        LOCK.lock();
        switchIn();
    }

    /** Enters between two frames, from any thread, unless that is unsafe or would take long. */
    public boolean tryEnter() {
        try {
            if (!LOCK.tryLock(MAX_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        // A program that has its own context uses it on the render thread, and knows nothing of our lock.
        boolean contested = !Thread.currentThread().equals(owner) && anyCurrent();
        if (entered || destroyed || contested) {
            LOCK.unlock();
            return false;
        }
        switchIn();
        return true;
    }

    public void leave() {
        entered = false;
        Assertions.reportTo(previousFaults);
        ImGui.setCurrentContext(previous);
        wrappers.restore();
        LOCK.unlock();
    }

    public void destroy() {
        if (destroyed) {
            return;
        }
        enter();
        try {
            destroyed = true;
            ImGui.destroyContext(context);
        } finally {
            leave();
        }
    }

    private void switchIn() {
        entered = true;
        previous.ptr = CURRENT.get();
        wrappers.save();
        previousFaults = Assertions.reportTo(faults);
        ImGui.setCurrentContext(context);
    }
}
