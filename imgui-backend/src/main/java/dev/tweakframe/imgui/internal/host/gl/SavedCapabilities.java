package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_POLYGON_STIPPLE;
import static org.lwjgl.opengl.GL32C.*;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns off every capability that would change the overlay's pixels, and turns the host's back on. */
final class SavedCapabilities {
    private static final int[] CORE = {
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_FRAMEBUFFER_SRGB,
        GL_PRIMITIVE_RESTART,
        GL_RASTERIZER_DISCARD,
        GL_COLOR_LOGIC_OP,
        GL_POLYGON_SMOOTH,
        GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_ALPHA_TO_ONE,
        GL_SAMPLE_COVERAGE,
        GL_SAMPLE_MASK
    };
    private static final int[] COMPATIBILITY = {GL_ALPHA_TEST, GL_POLYGON_STIPPLE};

    private final int[] switches;
    private final boolean[] wasOn;

    /** {@code more} are further capabilities to turn off. */
    SavedCapabilities(GlFeatures features, int... more) {
        IntStream clipPlanes =
                IntStream.range(GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE0 + glGetInteger(GL_MAX_CLIP_DISTANCES));
        IntStream legacy = features.compatibility() ? IntStream.of(COMPATIBILITY) : IntStream.empty();
        switches = Stream.of(IntStream.of(CORE), clipPlanes, legacy, IntStream.of(more))
                .flatMapToInt(each -> each)
                .toArray();
        wasOn = new boolean[switches.length];
    }

    void saveAndSet() {
        for (int i = 0; i < switches.length; i++) {
            wasOn[i] = glIsEnabled(switches[i]);
            if (wasOn[i]) {
                glDisable(switches[i]);
            }
        }
    }

    void restore() {
        for (int i = 0; i < switches.length; i++) {
            if (wasOn[i]) {
                glEnable(switches[i]);
            }
        }
    }
}
