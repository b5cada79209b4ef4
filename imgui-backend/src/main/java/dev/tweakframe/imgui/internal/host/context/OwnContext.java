package dev.tweakframe.imgui.internal.host.context;

import static java.lang.invoke.MethodType.methodType;

import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.internal.ImGuiContext;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * An ImGui context that is current only between {@link #enter()} and {@link #leave()}.
 *
 * <p>ImGui has one current context per process, not per thread, so all overlays take turns under one lock.
 */
public final class OwnContext {
    private static final ReentrantLock TURN = new ReentrantLock();
    private static final long PATIENCE_MILLIS = 20;
    private static final MethodHandle CURRENT = findCurrent();

    private final Faults faults;
    private final ImGuiContext context;
    private final ImGuiContext previous = new ImGuiContext(0);
    private final Thread owner = Thread.currentThread();
    private @Nullable Faults previousFaults;
    private boolean entered;
    private boolean destroyed;

    public OwnContext(Faults faults) {
        this.faults = faults;
        TURN.lock();
        try {
            previous.ptr = current();
            context = ImGui.createContext();
            ImGui.setCurrentContext(previous);
        } finally {
            TURN.unlock();
        }
    }

    /** Whether any context is current. Without one, nearly every ImGui call ends the process. */
    public static boolean anyCurrent() {
        return current() != 0;
    }

    @SuppressWarnings("LockNotBeforeTry") // Held until leave().
    public void enter() {
        TURN.lock();
        switchIn();
    }

    /** Enters between two frames, from any thread, unless that is unsafe or would take long. */
    public boolean tryEnter() {
        try {
            if (!TURN.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        // A program that has its own context uses it on the render thread, and knows nothing of our lock.
        boolean contested = !Thread.currentThread().equals(owner) && anyCurrent();
        if (entered || destroyed || contested) {
            TURN.unlock();
            return false;
        }
        switchIn();
        return true;
    }

    public void leave() {
        entered = false;
        Assertions.reportTo(previousFaults);
        ImGui.setCurrentContext(previous);
        TURN.unlock();
    }

    public void destroy() {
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
        previous.ptr = current();
        previousFaults = Assertions.reportTo(faults);
        ImGui.setCurrentContext(context);
    }

    private static long current() {
        try {
            return (long) CURRENT.invokeExact();
        } catch (Throwable e) {
            throw new LinkageError("Cannot ask ImGui for its current context", e);
        }
    }

    /** {@code ImGui.getCurrentContext()} allocates a wrapper on each call, so we call the native method behind it. */
    private static MethodHandle findCurrent() {
        try {
            return MethodHandles.privateLookupIn(ImGui.class, MethodHandles.lookup())
                    .findStatic(ImGui.class, "nGetCurrentContext", methodType(long.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of imgui-java is not supported", e);
        }
    }
}
