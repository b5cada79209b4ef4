package dev.tweakframe.imgui.internal.host;

import static org.lwjgl.opengl.GL45.*;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Reads OpenGL's state, and sets it to what an untidy engine might leave. */
final class GlState {
    private GlState() {}

    /**
     * Everything that {@code glGet} answers, found by asking for every enumerant, so that the test does not share the
     * renderer's idea of what matters.
     */
    static Map<String, String> snapshot() {
        Map<String, String> state = new TreeMap<>();
        double[] value = new double[256];
        int[] indexed = new int[16];
        for (int name = GL_CURRENT_COLOR; name <= GL_CLIP_DEPTH_MODE; name = name == 0x3FFF ? 0x8000 : name + 1) {
            Arrays.fill(value, 0);
            glGetDoublev(name, value);
            if (glGetError() == GL_NO_ERROR && name != GL_TIMESTAMP && !isCounter(name)) {
                state.put(Integer.toHexString(name), Arrays.toString(Arrays.copyOf(value, 4)));
            }
            Arrays.fill(indexed, 0);
            glGetIntegeri_v(name, 1, indexed);
            if (glGetError() == GL_NO_ERROR) {
                state.put(Integer.toHexString(name) + "[1]", Arrays.toString(indexed));
            }
        }
        int unit = glGetInteger(GL_ACTIVE_TEXTURE);
        glActiveTexture(GL_TEXTURE0);
        state.put("unit 0", glGetInteger(GL_TEXTURE_BINDING_2D) + " " + glGetInteger(GL_SAMPLER_BINDING));
        glActiveTexture(unit);
        return state;
    }

    /** Asking for unknown names fills the debug log, and drivers report their free memory. */
    private static boolean isCounter(int name) {
        return name == GL_DEBUG_LOGGED_MESSAGES
                || name == GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH
                || (name >= 0x87FB && name <= 0x87FD)
                || (name >= 0x9047 && name <= 0x904B);
    }

    static void makeHostile(boolean compatibility) {
        bindEverything();
        for (int capability : new int[] {
            GL_CULL_FACE,
            GL_DEPTH_TEST,
            GL_STENCIL_TEST,
            GL_SCISSOR_TEST,
            GL_FRAMEBUFFER_SRGB,
            GL_PRIMITIVE_RESTART,
            GL_RASTERIZER_DISCARD,
            GL_COLOR_LOGIC_OP,
            GL_CLIP_DISTANCE0,
            GL_SAMPLE_ALPHA_TO_COVERAGE
        }) {
            glEnable(capability);
        }
        glCullFace(GL_FRONT_AND_BACK);
        glDepthFunc(GL_NEVER);
        glStencilFunc(GL_NEVER, 0, 0);
        glLogicOp(GL_INVERT);
        glPrimitiveRestartIndex(2);
        glViewport(3, 4, 5, 6);
        glViewportIndexedf(1, 9, 8, 7, 6);
        glScissor(1, 2, 3, 4);
        glScissorIndexed(1, 4, 3, 2, 1);
        glDisablei(GL_SCISSOR_TEST, 1);
        glEnablei(GL_BLEND, 1);
        glBlendFuncSeparate(GL_ZERO, GL_DST_COLOR, GL_DST_ALPHA, GL_ONE);
        glBlendFunci(1, GL_ONE, GL_ONE);
        glBlendEquationSeparate(GL_MIN, GL_FUNC_SUBTRACT);
        glColorMask(false, true, false, false);
        glColorMaski(1, true, false, false, true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
        if (compatibility) {
            glPolygonMode(GL_BACK, GL_POINT);
            glEnable(GL_ALPHA_TEST);
            glAlphaFunc(GL_NEVER, 0);
        }
    }

    private static void bindEverything() {
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, glGenBuffers());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, glGenFramebuffers());
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glBindSampler(0, glGenSamplers());
        glActiveTexture(GL_TEXTURE3);
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glUseProgram(glCreateShaderProgramv(GL_VERTEX_SHADER, "#version 150\nvoid main() { gl_Position = vec4(0); }"));
    }
}
