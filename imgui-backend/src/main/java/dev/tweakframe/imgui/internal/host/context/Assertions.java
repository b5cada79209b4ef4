package dev.tweakframe.imgui.internal.host.context;

import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.assertion.ImAssertCallback;
import org.jspecify.annotations.Nullable;

/**
 * Turns a failed ImGui assertion into a reported fault, where imgui-java's own handler exits the JVM.
 *
 * <p>ImGui then carries on as its release builds do. It recovers from a missing {@code end()} or an empty label, but
 * not from everything: popping an empty stack can still crash.
 */
public final class Assertions extends ImAssertCallback {
    private static volatile @Nullable Faults target;

    static {
        ImGui.setAssertCallback(new Assertions());
    }

    private Assertions() {}

    /**
     * Sends failed assertions to {@code faults}, and returns where they went before. With null they end the JVM, as a
     * program that uses ImGui itself expects.
     */
    public static @Nullable Faults reportTo(@Nullable Faults faults) {
        Faults before = target;
        target = faults;
        return before;
    }

    @Override
    public void imAssert(String assertion, int line, String file) {
        Faults faults = target;
        if (faults == null) {
            super.imAssert(assertion, line, file);
        } else {
            faults.report("Dear ImGui", failure(assertion, line, file));
        }
    }

    @Override
    public void imAssertCallback(String assertion, int line, String file) {
        System.getLogger("dev.tweakframe")
                .log(System.Logger.Level.ERROR, "Dear ImGui ends the process", failure(assertion, line, file));
    }

    private static IllegalStateException failure(String assertion, int line, String file) {
        return new IllegalStateException("Assertion failed: " + assertion + " (" + file + ":" + line + ")");
    }
}
